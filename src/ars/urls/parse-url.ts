import type { Query } from "../../delivery/offers/site-query.js";
import type { Menu } from "./menu.js";

type StreamFormat = "xml" | "ini" | "json" | "download";

/** What an ARS URL asks for, by ARS's ids and aliases. */
export type ArsTarget =
  | { kind: "master" }
  | { kind: "collection"; pluralType: string }
  | { kind: "stream"; id: number; format: StreamFormat }
  | { kind: "item" | "release" | "category"; id: number }
  /** A page that is about no one record, by its path here. */
  | { kind: "overview"; path: "/" | "/account" }
  /** A search-engine-friendly URL. Its first segments are a menu item's path, so only its last ones can be looked up. */
  | { kind: "path"; segments: string[]; namesCategory?: boolean }
  /** The aliases that follow the menu item of a category (a release's, then an item's) or of a release (an item's). */
  | { kind: "below"; parent: "category" | "release"; id: number; segments: string[] };

const STREAM_TASKS = new Map<string, StreamFormat>([
  ["stream", "xml"],
  ["ini", "ini"],
  ["json", "json"],
  ["download", "download"],
]);
const STREAM_FORMATS = new Map<string, StreamFormat>([...STREAM_TASKS, ["xml", "xml"], ["raw", "download"]]);

/** Gives the value of the first of these parameters that has one, in lower case. */
type Lookup = (...names: string[]) => string;

/** What a path says: the parameters that its menu item supplies, and the segments that are left. */
interface Place {
  supplied: Query;
  rest: string[];
}

/** In `/component/ars/{view}/{alias}`, the alias is looked up in the parent of that view. */
const PARENT_VIEWS = new Map([
  ["item", "items"],
  ["items", "releases"],
  ["releases", "categories"],
]);

/**
 * Reads a path with its query, and repairs the query. Null where it can't be one of ARS's. Where one of the server's
 * routes matches the path too (`hasRoute`), it counts as a menu item's only if it starts with that item's path.
 */
export function parseArsUrl(url: string, menu: Menu, { hasRoute = false } = {}) {
  // Joomla tries a URL that failed again with this at its very end, even after a query.
  const [path = "", ...queries] = url.replace(/\/extension\.xml$/, "").split("?");
  // Some sites add their key after a second "?", and ARS itself wrote "&amp;" where it meant "&".
  const query = readQuery(queries.join("&").replace(/&(amp(;|%3B))+/gi, "&"));
  const given = lookupIn(query);
  if (given("option") !== "" && given("option") !== "com_ars") return null;

  const { segments, suffix } = readPath(path);
  const place = findPlace(segments, given, menu, hasRoute);
  if (place && suffix) place.supplied.format = suffix;
  const lookup = place ? lookupIn(query, place.supplied) : given;
  const named = place?.rest.length
    ? (targetOfQuery(viewOf(given), given) ?? targetBelow(place, segments, lookup))
    : targetOfQuery(viewOf(given) || viewOf(lookup), lookup);
  const target: ArsTarget | null = named ?? (segments.length > 1 ? { kind: "path", segments } : null);
  return target && { target, query };
}

const readQuery = (text?: string): Query => Object.fromEntries(new URLSearchParams(text));

function lookupIn(...sources: Query[]): Lookup {
  return (...names) => {
    for (const source of sources) {
      for (const name of names) {
        const value = source[name]?.trim().toLowerCase();
        // To ARS, an id of 0 and the task "main" are the same as none.
        if (value && value !== "0" && value !== "main") return value;
      }
    }
    return "";
  };
}

const viewOf = (lookup: Lookup) => lookup("view") || (/^(\w+)\./.exec(lookup("task"))?.[1] ?? "");

function readPath(path: string): { segments: string[]; suffix: string } {
  const segments = path
    .split("/")
    .filter((segment) => segment && segment !== "index.php")
    .map(readSegment);
  // With Joomla's "add suffix to URL", the format ends the path. An alias never has a dot.
  const [last, ...endings] = segments.pop()?.split(".") ?? [];
  return { segments: last === undefined ? [] : [...segments, last], suffix: endings.at(-1) ?? "" };
}

function findPlace(segments: string[], given: Lookup, menu: Menu, hasRoute: boolean): Place | undefined {
  const byId = menu.withId(Number(given("Itemid", "itemid")));
  const component = segments.findIndex((segment, index) => segment === "ars" && segments[index - 1] === "component");
  if (component >= 0) {
    const [view, ...rest] = segments.slice(component + 1);
    const supplied = readQuery(byId?.query);
    if (view) supplied.view = (rest.length > 0 && PARENT_VIEWS.get(view)) || view;
    return { supplied, rest };
  }
  const found =
    menu.find(segments, given("lang"), { atStartOnly: hasRoute }) ??
    (byId && (!hasRoute || segments.length === 0) ? { item: byId, rest: [] } : undefined) ??
    (hasRoute ? undefined : menu.findHome(segments, given("lang")));
  return found && { supplied: readQuery(found.item.query), rest: found.rest };
}

function targetOfQuery(view: string, lookup: Lookup): ArsTarget | null {
  const record = (kind: "item" | "release" | "category", ...names: string[]) => {
    const id = parseInt(lookup(...names, "id"), 10);
    return id ? { kind, id } : null;
  };
  switch (view) {
    case "update":
    case "updates":
      return updateTarget(lookup("task").replace(/^\w+\.(main$)?/, "") || lookup("layout"), lookup);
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

function updateTarget(task: string, lookup: Lookup): ArsTarget {
  if (task === "category") return { kind: "collection", pluralType: lookup("id", "category") || "components" };
  const byFormat = lookup("format") === "xml" ? undefined : STREAM_FORMATS.get(lookup("format"));
  // The format wins over task=stream, which older versions wrote for INI too.
  const format = task === "stream" ? (byFormat === "download" ? "xml" : (byFormat ?? "xml")) : STREAM_TASKS.get(task);
  const chosen = format ?? (task === "all" ? undefined : byFormat);
  const id = parseInt(lookup("id", "stream_id", "streamid"), 10) || 0;
  return chosen ? { kind: "stream", id, format: chosen } : { kind: "master" };
}

function targetBelow({ supplied, rest }: Place, segments: string[], lookup: Lookup): ArsTarget | null {
  const parent = targetOfQuery(lookupIn(supplied)("view"), lookup);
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
