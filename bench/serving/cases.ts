import type { Slipway } from "../slipway.js";
import { keyOf, streamsOf, times, type Size } from "./catalogue.js";
import { answerOf } from "./references.js";

export interface Case {
  name: string;
  paths: (size: Size, server: Slipway) => string[] | Promise<string[]>;
  /** What each right answer has in its body, or in a redirect's location. */
  expected: RegExp;
  /** A server that sends the same bytes, or Slipway itself at `plainPaths`. */
  reference: "bare" | "nginx" | "plain";
  plainPaths?: (size: Size) => string[];
  /** The whole feeds, where the references send those and Slipway sends less. */
  wholePaths?: (size: Size) => string[];
  target?: number;
  /** Each answer is a redirect that must be logged. */
  isDownload?: boolean;
  closesConnections?: boolean;
}

async function arsIds(server: Slipway, list: string, filter = "", after?: string): Promise<number[]> {
  const operation = `query ($after: String) { ${list}(first: 500, after: $after ${filter}) { nodes { arsId } pageInfo { hasNextPage endCursor } } }`;
  const { nodes, pageInfo } = (await server.graphql(operation, { after }))[list];
  const ids = nodes.map(({ arsId }) => arsId);
  return pageInfo.hasNextPage ? [...ids, ...(await arsIds(server, list, filter, pageInfo.endCursor))] : ids;
}

const arsPaths = async (server: Slipway, query: string) =>
  (await arsIds(server, "updateStreams")).map((id) => `/index.php?option=com_ars&view=update&${query}&id=${id}`);

export const streamPaths = (size: Size, format = "xml") =>
  streamsOf(size).map(({ alias }) => `/streams/${alias}.${format}`);

/** One path for each customer's key. The customers take the `paths` in turn. */
function withKeys({ customers }: Size, paths: string[], ending: string) {
  return times(customers, (index) => {
    const path = paths[index % paths.length] ?? "";
    return `${path}${path.includes("?") ? "&" : "?"}dlid=${keyOf(index)}&dummy=my.${ending}`;
  });
}

const SITES = 10_000;

/** The checks of sites that are up to date, each with a host of its own. They take the streams in turn. */
export function sitePaths(size: Size) {
  const paths = streamPaths(size);
  return times(SITES, (index) => `${paths[index % paths.length]}?installed=5.9.0&site=site-${index}.example.com`);
}

export const downloadPaths = (size: Size) =>
  withKeys(
    size,
    streamsOf(size).map(({ newestPath }) => newestPath),
    "zip",
  );

async function arsDownloadPaths(size: Size, server: Slipway) {
  const ids = await arsIds(server, "items", 'filter: { search: "-5.9.0.zip" }');
  return withKeys(
    size,
    ids.map((id) => `/index.php?option=com_ars&view=item&task=download&format=raw&id=${id}`),
    "zip",
  );
}

const feed = { reference: "bare", target: 0.85 } as const;
const [xml, ini, collection] = [/<version>5\.9\.0<[^]+<version>1\.0\.0</, /^version="5\.9\.0"$/m, /version="5\.9\.0"/];

export const siteCase: Case = {
  name: "A site that is up to date",
  expected: /<updates>\n<update>.+<version>5\.9\.0<.+\?site=site-\d+\.example\.com&amp;.+\n<\/updates>/,
  reference: "nginx",
  target: 0.6,
  paths: sitePaths,
  wholePaths: streamPaths,
};

export const feedCases: Case[] = [
  { ...feed, name: "Stream XML", expected: xml, paths: (size) => streamPaths(size) },
  { ...feed, name: "INI", expected: ini, paths: (size) => streamPaths(size, "ini") },
  { ...feed, name: "Collections", expected: collection, paths: () => ["/updates.xml", "/updates/packages.xml"] },
  {
    ...feed,
    name: "Stream XML, ARS URL",
    expected: xml,
    paths: (_, server) => arsPaths(server, "task=stream&format=xml"),
  },
  { ...feed, name: "INI, ARS URL", expected: ini, paths: (_, server) => arsPaths(server, "format=ini") },
  {
    ...feed,
    name: "Collections, ARS URL",
    expected: collection,
    paths: () =>
      ["task=all", "task=category&id=packages"].map(
        (task) => `/index.php?option=com_ars&view=update&format=xml&${task}`,
      ),
  },
  {
    name: "Stream XML with a key",
    expected: /<version>5\.9\.0<[^]+\?dlid=[0-9a-f]{32}&amp;/,
    reference: "plain",
    target: 0.7,
    paths: (size) => withKeys(size, streamPaths(size), "xml"),
    plainPaths: streamPaths,
  },
  {
    name: "Stream XML, new connections",
    expected: xml,
    reference: "nginx",
    closesConnections: true,
    paths: (size) => streamPaths(size),
  },
];

const download = { expected: /\/files\/.+-5\.9\.0\.zip\?/, reference: "bare", target: 0.35, isDownload: true } as const;

export const downloadCases: Case[] = [
  { ...download, name: "Download with an ID", paths: downloadPaths },
  { ...download, name: "Download with an ID, ARS URL", paths: arsDownloadPaths },
  {
    ...download,
    name: "Download from a known site",
    reference: "plain",
    target: 0.9,
    paths: (size) => downloadPaths(size).map((path, index) => path.replace("?", `?site=site-${index}.example.com&`)),
    plainPaths: downloadPaths,
  },
];

export const fileCase: Case = {
  name: "1 MiB file",
  expected: /^[^]{1048576}$/,
  reference: "nginx",
  target: 0.5,
  async paths(_, { url }) {
    const { headers } = await answerOf(url, "/download/manuals/1.0/manual.pdf");
    return [headers.location?.slice(url.length) ?? ""];
  },
};
