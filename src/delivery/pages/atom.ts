import type { Category } from "../../catalogue/rows.js";
import type { LiveRelease } from "../read-model/category-source.js";
import { textElement, writeDocument, type XmlElement } from "../feeds/formats/xml.js";
import type { Links } from "../links.js";
import type { ChangelogKind } from "../../joomla/changelog/changelog-section.js";
import { escapeText } from "../../runtime/xml-text.js";
import { Document, joinPieces } from "../feeds/document.js";
import { isCategoryShown } from "../offers/offers.js";
import type { Presenter } from "./presenter.js";

const MAX_ENTRIES = 50;

const kindNames: Record<ChangelogKind, string> = {
  security: "Security",
  fix: "Fixed",
  addition: "Added",
  change: "Changed",
  remove: "Removed",
  language: "Language",
  note: "Note",
};

const dateOf = (release: LiveRelease) => release.releasedAt ?? new Date(0);

function contentOf({ notes, changelog }: LiveRelease): string {
  const changes = changelog.map(({ kind, text }) => `<li>${kindNames[kind]}: ${escapeText(text)}</li>`).join("");
  // XML text is written on one line, which would run the lines of a code block together.
  const html = (notes ?? "").replace(/<pre>.*?<\/pre>/gs, (block) => block.replaceAll("\n", "&#10;"));
  return html + (changes && `<ul>${changes}</ul>`);
}

function entry(category: Category, release: LiveRelease, links: Links): XmlElement {
  const isSecurity = release.securityLevel > 0;
  const content = contentOf(release);
  return {
    name: "entry",
    content: [
      // It is made from the id, so that a new alias doesn't bring every entry back as unread.
      textElement("id", `${links.base}/#release-${release.id}`),
      textElement("title", `${category.title} ${release.version}${isSecurity ? " (security release)" : ""}`),
      textElement("updated", dateOf(release).toISOString()),
      { name: "link", attributes: { rel: "alternate", type: "text/html", href: links.releasePage(category, release) } },
      { name: "category", attributes: { term: release.maturity } },
      isSecurity && { name: "category", attributes: { term: "security" } },
      content !== "" && { name: "content", attributes: { type: "html" }, content },
    ],
  };
}

/** A category's most recent releases. They go by date, so that a backport is news too. */
export async function atomFeed(presenter: Presenter, alias: string): Promise<Document | undefined> {
  const view = await presenter.read(alias);
  if (!view || !isCategoryShown(view.category)) return undefined;
  const [{ category }, { links, facts }] = [view, presenter];
  const releases = presenter.releasesOf(view).map(({ release }) => release);
  const recent = releases.toSorted((a, b) => dateOf(b).getTime() - dateOf(a).getTime()).slice(0, MAX_ENTRIES);
  const head: (XmlElement | null)[] = [
    textElement("id", `${links.base}/#category-${category.id}`),
    textElement("title", category.title),
    textElement("subtitle", category.description),
    textElement("updated", (recent[0] ? dateOf(recent[0]) : category.createdAt).toISOString()),
    { name: "author", content: [textElement("name", facts.settings.name)] },
    { name: "link", attributes: { rel: "self", type: "application/atom+xml", href: links.atom(category) } },
    { name: "link", attributes: { rel: "alternate", type: "text/html", href: links.categoryPage(category) } },
  ];
  function* children() {
    yield* head.filter((element) => element !== null);
    for (const release of recent) yield entry(category, release, links);
  }
  const pieces = writeDocument({ name: "feed", attributes: { xmlns: "http://www.w3.org/2005/Atom" } }, children());
  return new Document(await joinPieces(pieces), "application/atom+xml; charset=utf-8");
}
