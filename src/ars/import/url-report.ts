import type { Category, UpdateStream } from "../../catalogue/rows.js";
import { findStreamPath } from "../../delivery/feeds/stream-path-kind.js";
import { extensionTypes, pluralOf } from "../../joomla/identity.js";
import { arsMenuItems } from "../../platform/db/tables/ars.js";
import { Menu, type MenuItem } from "../urls/menu.js";
import { parseArsUrl, type ArsTarget } from "../urls/parse-url.js";
import type { ImportedRecords, Run } from "./run.js";

export type HasRoute = (path: string) => boolean;

interface Context {
  run: Run;
  records: ImportedRecords;
  hasRoute: HasRoute;
}

interface Answer {
  answer: string;
  /** The stream or the category that it is about. */
  recordId?: number;
  /** A feed's. */
  format?: string;
  /** The aliases that may follow. */
  below?: string[];
}

type Outcome = Answer | { fault: string };

const FORMAT_NAMES = { xml: "XML", ini: "INI", json: "JSON", download: "download link" };
const STREAM_URL = "/index.php?option=com_ars&view=update&task=stream&format=xml&id=";

function outcomeOf(target: ArsTarget | undefined, records: ImportedRecords): Outcome {
  switch (target?.kind) {
    case "master":
      return { answer: "the collection of all streams", format: "xml" };
    case "collection":
      return extensionTypes.some((type) => pluralOf(type) === target.pluralType)
        ? { answer: `the collection of ${target.pluralType}`, format: "xml" }
        : { fault: `"${target.pluralType}" is no type of extension, so the collection is empty` };
    case "overview":
      return target.path === "/"
        ? { answer: "the front page", below: ["CATEGORY", "RELEASE", "ITEM"] }
        : { answer: "the customer's account" };
    case "stream": {
      const stream = records.streams.get(target.id);
      if (stream?.enabled)
        return {
          answer: `the ${FORMAT_NAMES[target.format]} of the stream ${stream.alias}`,
          recordId: stream.id,
          format: target.format.replace("download", "raw"),
        };
      if (!target.id) return { fault: "it names no stream, so it only answers with an id in the query" };
      return { fault: `stream ${target.id} is ${stream ? "disabled" : "not in the import"}, so the feed is empty` };
    }
    case "category": {
      const category = records.categories.get(target.id);
      if (category?.published)
        return { answer: `the category ${category.alias}`, recordId: category.id, below: ["RELEASE", "ITEM"] };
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

/** Whether one of our own routes answers at the path. Most pass it on to ARS's URLs if they have no record of that name. */
function isOwnAddress(path: string, { recordId }: Answer, { records, hasRoute }: Context): boolean {
  const [, folder = "", name, ending] = /^\/([^/]+)\/([^/.]+)(\.\w+)?$/.exec(path) ?? [];
  const namesAnother = (all: Map<number, Category | UpdateStream>) =>
    [...all.values()].some(({ id, alias }) => alias === name && id !== recordId);
  if (folder === "releases") return !ending && namesAnother(records.categories);
  if (folder === "streams") return Boolean(ending) && namesAnother(records.streams);
  return !/^\/(assets|download|files|releases)\//.test(path) && hasRoute(path);
}

/** What keeps a path from giving its answer. */
async function findObstacleAt(path: string, answer: Answer, context: Context): Promise<string | undefined> {
  const attachedTo = (await findStreamPath(context.run.write.tx, path))?.streamId;
  if (attachedTo !== undefined && (attachedTo !== answer.recordId || answer.format !== "xml")) {
    return `it is attached to a stream, which answers in place of ${answer.answer}`;
  }
  if (!isOwnAddress(path, answer, context)) return undefined;
  return `it is one of the server's own addresses. Have your web server pass it on as /index.php${path}`;
}

function pathOf({ language, path }: Pick<MenuItem, "language" | "path">): string {
  return language ? `/${language}/${path}` : `/${path}`;
}

/** The pattern has both spellings of each path, because nginx and Apache differ in whether they see it encoded. */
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

/** Reads the menu item's URL as the server will. */
async function reportMenuItem(item: MenuItem, menu: Menu, context: Context): Promise<void> {
  const { answeredUrls, unansweredUrls } = context.run.report;
  const path = pathOf(item);
  const which = item.menuId === null ? "a former path" : `Itemid ${item.menuId}`;
  const outcome = outcomeOf(parseArsUrl(encodeURI(path), menu)?.target, context.records);
  if ("fault" in outcome) return void unansweredUrls.push(`${path} (${which}): ${outcome.fault}.`);

  const { answer, format, below = [] } = outcome;
  const deeper = below.map((_, index) => [path, ...below.slice(0, index + 1)].join("/"));
  const blocked = new Set<string>();
  for (const form of [path, ...(format ? [`${path}.${format}`] : []), ...deeper]) {
    const obstacle = await findObstacleAt(form, outcome, context);
    if (!obstacle) continue;
    blocked.add(form);
    unansweredUrls.push(`${form}: ${obstacle}.`);
  }
  const reachable = (form: string) => (blocked.has(form) ? `/index.php${form}` : form);
  const downloads = deeper.at(-1);
  const url = reachable(path) + (format ? `?format=${format}` : "");
  answeredUrls.push(`${url} (${which}): ${answer}${downloads ? `, with downloads at ${reachable(downloads)}` : ""}.`);
  if (item.home && downloads) {
    answeredUrls.push(
      `/${below.join("/")}, below the old front page. The web server's pattern lacks these, so add them.`,
    );
  }
}

/** Says what each menu item and each stream's own URL leads to. */
export async function reportArsUrls(run: Run, records: ImportedRecords, hasRoute: HasRoute): Promise<void> {
  const { write, extract, report } = run;
  const items = await write.tx.select().from(arsMenuItems).orderBy(arsMenuItems.menuId, arsMenuItems.language);
  const menu = new Menu(items);
  for (const item of items) await reportMenuItem(item, menu, { run, records, hasRoute });

  const unanswered = (url: string, fault: string) => report.unansweredUrls.push(`${url}: ${fault}.`);
  const stored = new Set(items.map(pathOf));
  for (const item of extract.menu.filter((row) => !stored.has(pathOf(row)))) {
    unanswered(
      `${pathOf(item)} (Itemid ${item.id})`,
      "the menu item is not published, so it didn't answer in ARS either",
    );
  }
  if (!extract.site.hasMenu && items.length === 0) {
    unanswered("The URLs of menu items for a stream, a category or a release", "the dump lacks the table menu");
  }
  for (const { id } of extract.ars_updatestreams) {
    const outcome = outcomeOf({ kind: "stream", id, format: "xml" }, records);
    if ("fault" in outcome) unanswered(STREAM_URL + id, outcome.fault);
    else report.answeredUrls.push(`${STREAM_URL}${id}: ${outcome.answer}.`);
  }
  if (items.length > 0) report.webServerPattern = webServerPattern(items, extract.site.languagePrefixes);
}
