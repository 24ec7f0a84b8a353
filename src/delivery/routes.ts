import { extensionTypes, pluralOf, type ExtensionType } from "../joomla/identity.js";

/** Every route of the server. The router refuses to start with one that lies outside this table. */
export const routes = {
  streamFeed: "/streams/:file",
  changelog: "/streams/:alias/changelog.xml",
  latestDownload: "/streams/:alias/download",
  downloadStatus: "/streams/:alias/status",
  download: "/download/:category/:version/:filename",
  file: "/files/:sha256/:filename",
  homePage: "/",
  categoryList: "/releases",
  categoryPage: "/releases/:category",
  releasePage: "/releases/:category/:version",
  graphql: "/graphql",
  upload: "/uploads/:filename",
  export: "/exports/:id",
  backup: "/backup",
  health: "/healthz",
  readiness: "/readyz",
  metrics: "/metrics",
  shopEvents: "/shops/:alias/events",
  client: "/cli/slipway.mjs",
  clientChecksum: "/cli/slipway.mjs.sha256",
  publishToken: "/oidc/token",
  shopSignIn: "/shops/:alias/sign-in",
  arsImport: "/imports/ars",
  // Each of these has several routes below it.
  assets: "/assets/",
  account: "/account",
  console: "/admin",
  arsApi: "/api",
  arsUrls: "/index.php",
} as const;

export const collectionPath = (type: ExtensionType | null) =>
  type ? `/updates/${pluralOf(type)}.xml` : "/updates.xml";

/** The type of the collection at each path, which is null for the master. Other paths under /updates are the vendor's. */
export const collectionRoutes = new Map([null, ...extensionTypes].map((type) => [collectionPath(type), type]));

const firstSegment = (path: string) => path.split("/")[1] ?? "";
// Shops only post, so the addresses of a vendor's old feeds under /shops stay free.
const isShopRoute = (path: string) => path.startsWith("/shops/:alias/");
const reservedSegments = new Set(
  Object.values(routes).flatMap((path) => (isShopRoute(path) ? [] : firstSegment(path))),
);

/** Whether a path is the server's own, so that it can't be attached to a stream. */
export function isReservedPath(path: string): boolean {
  return reservedSegments.has(firstSegment(path)) || collectionRoutes.has(path) || isShopRoute(path);
}

/** The path of a URL or a request, decoded, and without its query or a final slash. */
export function normalisePath(url: string): string {
  const path = url.replace(/^https?:\/\/[^/?#]*|[?#].*$/gis, "").replace(/\/$/, "");
  try {
    return path.includes("%") ? decodeURI(path) : path;
  } catch {
    return path;
  }
}
