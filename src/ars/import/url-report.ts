import type { Category, Item, Release, UpdateStream } from "../../catalogue/rows.js";
import { streamOfPathUrl } from "../../feeds/stream-paths.js";
import { extensionTypes, pluralOf } from "../../joomla/identity.js";
import { arsMenuItems } from "../../db/tables/ars.js";
import { parseLegacyUrl, type LegacyTarget } from "../urls/legacy-url.js";
import { Menu, type MenuItem } from "../urls/menu.js";
import type { Run } from "./run.js";

/** By their ids in ARS. */
export interface ImportedRecords {
  categories: Map<number, Category>;
  releases: Map<number, Release>;
  items: Map<number, Item>;
  streams: Map<number, UpdateStream>;
}

/** What a URL answers with and the aliases that may follow it, or why it can't answer. */
type Outcome = { answer: string; below?: string[] } | { fault: string };

const FORMAT_NAMES = { xml: "XML", ini: "INI", json: "JSON", download: "download link" };
const STREAM_URL = "/index.php?option=com_ars&view=update&task=stream&format=xml&id=";

function outcomeOf(target: LegacyTarget | undefined, records: ImportedRecords): Outcome {
  switch (target?.kind) {
    case "master":
      return { answer: "the collection of all streams" };
    case "collection":
      return extensionTypes.some((type) => pluralOf(type) === target.pluralType)
        ? { answer: `the collection of ${target.pluralType}` }
        : { fault: `"${target.pluralType}" is no type of extension, so the collection is empty` };
    case "overview":
      return target.path === "/"
        ? { answer: "the front page", below: ["CATEGORY", "RELEASE", "ITEM"] }
        : { answer: "the customer's account" };
    case "stream": {
      const stream = records.streams.get(target.id);
      if (stream?.enabled) return { answer: `the ${FORMAT_NAMES[target.format]} of the stream ${stream.alias}` };
      if (!target.id) return { fault: "it names no stream, so it only answers with an id in the query" };
      return { fault: `stream ${target.id} is ${stream ? "disabled" : "not in the import"}, so the feed is empty` };
    }
    case "category": {
      const category = records.categories.get(target.id);
      if (category?.published) return { answer: `the category ${category.alias}`, below: ["RELEASE", "ITEM"] };
      return { fault: `category ${target.id} is ${category ? "not published" : "not in the import"}` };
    }
    case "release": {
      const release = records.releases.get(target.id);
      if (release?.status === "published") return { answer: `the release ${release.version}`, below: ["ITEM"] };
      return { fault: `release ${target.id} is ${release ? "not published" : "not in the import"}` };
    }
    case "item": {
      const item = records.items.get(target.id);
      if (item?.published) return { answer: `the download of ${item.filename}` };
      return { fault: `item ${target.id} is ${item ? "not published" : "not in the import"}` };
    }
    default:
      return { fault: "it names no record, or a view that has no counterpart here" };
  }
}

/** Most routes give way to an old URL when they have no record of that name. The others never do. */
function isTaken(path: string, outcome: { answer: string }, records: ImportedRecords, hasRoute: HasRoute): boolean {
  const [, folder = "", name, ending] = /^\/([^/]+)\/([^/.]+)(\.\w+)?$/.exec(path) ?? [];
  const isOther = (all: Map<number, { alias: string }>, noun: string) =>
    [...all.values()].some(({ alias }) => alias === name) && !outcome.answer.endsWith(`the ${noun} ${name}`);
  if (folder === "releases") return !ending && isOther(records.categories, "category");
  if (folder === "streams") return Boolean(ending) && isOther(records.streams, "stream");
  return !/^\/(assets|download|files|releases)\//.test(path) && hasRoute(path);
}

export type HasRoute = (path: string) => boolean;

function pathOf({ language, path }: Pick<MenuItem, "language" | "path">): string {
  return language ? `/${language}/${path}` : `/${path}`;
}

/** For nginx and Apache alike, of which one sees a path encoded and the other doesn't. */
function webServerPattern(items: MenuItem[], prefixes: string[]): string {
  const anyOf = (words: string[]) => {
    const spellings = new Set(words.filter(Boolean).flatMap((word) => [word, encodeURI(word)]));
    return [...spellings].map((word) => word.replace(/[^\p{L}\p{N}%/_-]/gu, ".")).join("|");
  };
  const languages = anyOf([...prefixes, ...items.map((item) => item.language)]);
  const paths = anyOf([...items.map((item) => item.path), "component/ars"]);
  const ids = items.flatMap((item) => item.menuId ?? []).join("|");
  const byPath = `^/(index\\.php/)?${languages && `((${languages})/)?`}(${paths})([/.?]|$)`;
  return ids ? `${byPath}|^/(index\\.php)?\\?Itemid=(${ids})(&|$)` : byPath;
}

/** Reads each menu item's URL as the server will, and says what it leads to. */
export async function reportOldUrls(run: Run, records: ImportedRecords, hasRoute: HasRoute): Promise<void> {
  const { write, bundle, report } = run;
  const items = await write.tx.select().from(arsMenuItems).orderBy(arsMenuItems.menuId, arsMenuItems.language);
  const menu = new Menu(items);
  const unanswered = (url: string, fault: string) => report.unansweredUrls.push(`${url}: ${fault}.`);

  for (const item of items) {
    const path = pathOf(item);
    const target = parseLegacyUrl(encodeURI(path), menu)?.target;
    const outcome = outcomeOf(target, records);
    const isFeed = target?.kind === "stream" || target?.kind === "master" || target?.kind === "collection";
    const format = isFeed ? (target.kind === "stream" ? target.format.replace("download", "raw") : "xml") : "";
    const name = `${path}${format && `?format=${format}`} (${item.menuId === null ? "a former path" : `Itemid ${item.menuId}`})`;
    if ("fault" in outcome) {
      unanswered(name, outcome.fault);
      continue;
    }
    const below = (outcome.below ?? []).map((_, index, all) => [path, ...all.slice(0, index + 1)].join("/"));
    const taken = new Set<string>();
    for (const form of [path, ...(format ? [`${path}.${format}`] : []), ...below]) {
      const attachedTo = await streamOfPathUrl(form, write.tx);
      const isSameStream =
        target?.kind === "stream" && format === "xml" && attachedTo === records.streams.get(target.id)?.id;
      if (attachedTo !== undefined && !isSameStream) {
        unanswered(form, `it is attached to a stream, which answers in place of ${outcome.answer}`);
      } else if (isTaken(form, outcome, records, hasRoute)) {
        unanswered(
          form,
          `it is one of the server's own addresses. Have your web server pass it on as /index.php${form}`,
        );
      } else continue;
      taken.add(form);
    }
    const downloads = below.at(-1);
    const more = downloads && !taken.has(downloads) ? `, with downloads at ${downloads}` : "";
    report.answeredUrls.push(`${taken.has(path) ? "/index.php" : ""}${name}: ${outcome.answer}${more}.`);
    if (item.home && downloads) {
      const url = downloads.slice(path.length);
      report.answeredUrls.push(`${url}, below the old front page. The web server's pattern lacks these, so add them.`);
    }
  }

  const stored = new Set(items.map(pathOf));
  for (const item of bundle.menu.filter((row) => !stored.has(pathOf(row)))) {
    unanswered(
      `${pathOf(item)} (Itemid ${item.id})`,
      "the menu item is not published, so it didn't answer in ARS either",
    );
  }
  if (!bundle.site.hasMenu && items.length === 0) {
    unanswered("The URLs of menu items for a stream, a category or a release", "the dump lacks the table menu");
  }
  for (const { id } of bundle.ars_updatestreams) {
    const outcome = outcomeOf({ kind: "stream", id, format: "xml" }, records);
    if ("fault" in outcome) unanswered(STREAM_URL + id, outcome.fault);
    else report.answeredUrls.push(`${STREAM_URL}${id}: ${outcome.answer}.`);
  }
  if (items.length > 0) report.webServerPattern = webServerPattern(items, bundle.site.languagePrefixes);
}
