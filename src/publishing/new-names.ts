import { aliasFromTitle } from "../catalogue/aliases.js";
import { oneLine } from "../joomla/changelog/changelog-section.js";
import { sameIdentity } from "../joomla/identity.js";
import type { Manifest } from "../joomla/manifest.js";
import { cutTo } from "../runtime/text.js";

const PREFIXES = {
  component: "com",
  library: "lib",
  module: "mod",
  package: "pkg",
  plugin: "plg",
  file: "file",
  template: "tpl",
};
/** Leaves room in an alias for a number, and in Joomla's 100 characters for an edition. */
const MAX_NAME = 70;

export function titleOf({ name, element }: Manifest): string {
  return cutTo(oneLine(name) || element, MAX_NAME);
}

/** A product's title is what its editions' names begin with: "Example" for Example Core and Example Pro. */
export function productTitleOf(first: Manifest, all: Manifest[]): string {
  const names = all.filter((other) => sameIdentity(other, first)).map((edition) => titleOf(edition).split(" "));
  const words = titleOf(first).split(" ");
  const end = words.findIndex((word, index) => names.some((name) => name[index] !== word));
  return (
    (end > 0 &&
      words
        .slice(0, end)
        .join(" ")
        .replace(/[\s:,–-]+$/, "")) ||
    titleOf(first)
  );
}

/** Aliases to try, such as `example` and then `plg-system-example`. They use the element, which never changes. */
export function aliasesOf({ type, element, folder }: Manifest, edition = ""): [string, string] {
  const bare = element.replace(/^(com|mod|pkg|lib|tpl|files?)_(?=.)/, "");
  const aliasOf = (...words: (string | null)[]) => aliasFromTitle(words.join(" ").slice(0, MAX_NAME)) || type;
  return [aliasOf(bare, edition), aliasOf(PREFIXES[type], folder, bare, edition)];
}
