import type { Menu } from "./menu.js";

export type StreamFormat = "xml" | "ini" | "json" | "download";

/** What an old URL asks for, by ARS's ids and aliases. */
export type LegacyTarget =
  | { kind: "master" }
  | { kind: "collection"; pluralType: string }
  | { kind: "stream"; id: number; format: StreamFormat }
  | { kind: "item" | "release" | "category"; id: number }
  /** A page that is about no one record, by its path here. */
  | { kind: "overview"; path: "/" | "/account" }
  /** A search-engine-friendly URL. Its first segments are a menu's, so only its last ones can be looked up. */
  | { kind: "path"; segments: string[]; namesCategory?: boolean }
  /** The aliases that follow the menu item of a category (a release's, then an item's) or of a release (an item's). */
  | { kind: "below"; parent: "category" | "release"; id: number; segments: string[] };

export interface LegacyUrl {
  target: LegacyTarget;
  /** The query, with the damage that it took on its way undone. */
  query: URLSearchParams;
}

const STREAM_TASKS = new Map<string, StreamFormat>([
  ["stream", "xml"],
  ["ini", "ini"],
  ["json", "json"],
  ["download", "download"],
]);
const STREAM_FORMATS = new Map<string, StreamFormat>([...STREAM_TASKS, ["xml", "xml"], ["raw", "download"]]);

/** The first of these parameters that has a value, in lower case. */
type Word = (...names: string[]) => string;

/** What a path says: the parameters that its menu item supplies, and the segments that are left. */
interface Place {
  supplied: URLSearchParams;
  rest: string[];
}

/** The view that holds the one which `/component/ars/{view}/{alias}` names. */
const PARENT_VIEWS = new Map([
  ["item", "items"],
  ["items", "releases"],
  ["releases", "categories"],
]);

/**
 * Reads a path with its query. Null where it can't be one of ARS's. A path that `isOwn`, as one of the server's routes
 * matches it, is only a menu item's if it starts with that item's path.
 */
export function parseLegacyUrl(url: string, menu: Menu, { isOwn = false } = {}): LegacyUrl | null {
  // Joomla tries a URL that failed again with this at its very end, even after a query.
  const [path = "", ...queries] = url.replace(/\/extension\.xml$/, "").split("?");
  // Some sites add their key after a second "?", and ARS itself wrote "&amp;" where it meant "&".
  const query = new URLSearchParams(queries.join("&").replace(/&(amp(;|%3B))+/gi, "&"));
  const given = wordsOf(query);
  if (given("option") !== "" && given("option") !== "com_ars") return null;

  const { segments, suffix } = readPath(path);
  const place = findPlace(segments, given, menu, isOwn);
  if (place && suffix) place.supplied.set("format", suffix);
  const word = place ? wordsOf(query, place.supplied) : given;
  const named = place?.rest.length
    ? (targetOfQuery(viewOf(given), given) ?? targetBelow(place, segments, word))
    : targetOfQuery(viewOf(given) || viewOf(word), word);
  const target = named ?? (segments.length > 1 ? { kind: "path" as const, segments } : null);
  return target && { target, query };
}

function wordsOf(...sources: URLSearchParams[]): Word {
  // To ARS, an id of 0 and the task "main" are the same as none.
  const isSet = (value: string) => !["", "0", "main"].includes(value);
  return (...names) =>
    sources
      .flatMap((source) => names.map((name) => source.getAll(name).at(-1)?.trim().toLowerCase() ?? ""))
      .find(isSet) ?? "";
}

const viewOf = (word: Word) => word("view") || (/^(\w+)\./.exec(word("task"))?.[1] ?? "");

function readPath(path: string): { segments: string[]; suffix: string } {
  const segments = path
    .split("/")
    .filter((segment) => segment && segment !== "index.php")
    .map(readSegment);
  // With Joomla's "add suffix to URL", the format ends the path. An alias never has a dot.
  const [last, ...endings] = segments.pop()?.split(".") ?? [];
  return { segments: last === undefined ? [] : [...segments, last], suffix: endings.at(-1) ?? "" };
}

function findPlace(segments: string[], given: Word, menu: Menu, isOwn: boolean): Place | undefined {
  const byId = menu.withId(Number(given("Itemid", "itemid")));
  const component = segments.findIndex((segment, index) => segment === "ars" && segments[index - 1] === "component");
  if (component >= 0) {
    const [view, ...rest] = segments.slice(component + 1);
    const supplied = new URLSearchParams(byId?.query);
    if (view) supplied.set("view", (rest.length > 0 && PARENT_VIEWS.get(view)) || view);
    return { supplied, rest };
  }
  const found =
    menu.find(segments, given("lang"), { atStartOnly: isOwn }) ??
    (byId && (!isOwn || segments.length === 0) ? { item: byId, rest: [] } : undefined) ??
    (isOwn ? undefined : menu.findHome(segments, given("lang")));
  return found && { supplied: new URLSearchParams(found.item.query), rest: found.rest };
}

function targetOfQuery(view: string, word: Word): LegacyTarget | null {
  const record = (kind: "item" | "release" | "category", ...names: string[]) => {
    const id = parseInt(word(...names, "id"), 10);
    return id ? { kind, id } : null;
  };
  switch (view) {
    case "update":
    case "updates":
      return updateTarget(word("task").replace(/^\w+\.(main$)?/, "") || word("layout"), word);
    case "item":
    case "download":
      return record("item", "item_id");
    case "items":
    case "release":
      return record("release", "release_id", "relid");
    case "releases":
    case "category":
      return record("category", "category_id", "catid");
    case "categories":
    case "browse":
    case "latest":
    case "latests":
      return { kind: "overview", path: "/" };
    case "dlidlabel":
    case "dlidlabels":
    case "newdlidlabel":
    case "downloadidlabel":
    case "downloadidlabels":
      return { kind: "overview", path: "/account" };
    default:
      return null;
  }
}

function updateTarget(task: string, word: Word): LegacyTarget {
  if (task === "category") return { kind: "collection", pluralType: word("id", "category") || "components" };
  const byFormat = word("format") === "xml" ? undefined : STREAM_FORMATS.get(word("format"));
  // The format wins over task=stream, which older versions wrote for INI too.
  const format = task === "stream" ? (byFormat === "download" ? "xml" : (byFormat ?? "xml")) : STREAM_TASKS.get(task);
  const chosen = format ?? (task === "all" ? undefined : byFormat);
  const id = parseInt(word("id", "stream_id", "streamid"), 10) || 0;
  return chosen ? { kind: "stream", id, format: chosen } : { kind: "master" };
}

function targetBelow({ supplied, rest }: Place, segments: string[], word: Word): LegacyTarget | null {
  const parent = targetOfQuery(wordsOf(supplied)("view"), word);
  if (parent?.kind === "overview")
    return parent.path === "/" ? { kind: "path", segments, namesCategory: rest.length === 1 } : parent;
  if (parent?.kind !== "category" && parent?.kind !== "release") return null;
  const fits = rest.length <= (parent.kind === "category" ? 2 : 1);
  return fits ? { kind: "below", parent: parent.kind, id: parent.id, segments: rest } : null;
}

function readSegment(segment: string): string {
  try {
    return decodeURIComponent(segment).toLowerCase();
  } catch {
    return segment;
  }
}
