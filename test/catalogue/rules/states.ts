// Categories as the pure rules see them, made with no server.
import { categoryState } from "../../../src/catalogue/rules/category-state.js";
import { compareVersions, inferMaturity, versionKey } from "../../../src/joomla/version.js";

const identity = { type: "package", element: "pkg_example", folder: null, client: "site" };
const stream = { id: 1, categoryId: 1, alias: "example", enabled: true, pattern: null, ...identity };

export const FEED_URL = "https://updates.example.com/streams/example.xml";
export const DLID = { downloadKey: { prefix: "dlid=", suffix: "&dummy=my.zip" } };
export const PAID = { accessLevel: "pro", manifest: DLID };

export const servers = {
  feedUrlOf: () => FEED_URL,
  targetsOf: ({ updateServers }) =>
    updateServers.map((server) => ({
      server,
      kind: "extension",
      stream: server.url === FEED_URL ? stream : undefined,
    })),
};

/** A faultless public package in the one stream, and its published release. The options change either. */
export function file(version: string, { manifest = {}, release = {}, ...item } = {}) {
  const updateServers = [{ url: FEED_URL, type: "extension", name: null }];
  return {
    release: {
      ...{ categoryId: 1, version, versionKey: versionKey(version), maturity: inferMaturity(version) },
      ...{ rollout: 100, required: false, audience: null },
      ...{ status: "published", accessLevel: "public", releasedAt: null, createdAt: new Date(0), ...release },
    },
    item: {
      ...{ categoryId: 1, filename: `pkg_example-${version}.zip`, url: null, stored: true, sha256: version },
      ...{ environments: ["joomla/5"], published: true, yanked: false, streamId: 1, excludedFromStreams: false },
      ...{ accessLevel: "public", givenAway: false, freeFromNowOn: false, ...item },
      manifest: { ...identity, version, updateServers, downloadKey: null, ...manifest },
    },
  };
}

/** A category with these files, each in a release of its own. Ids follow the order of the list. */
export function stateWith(files: ReturnType<typeof file>[], category = {}) {
  const releases = files.map(({ release }, index) => ({ id: index + 1, ...release }));
  return categoryState(
    { id: 1, alias: "example", accessLevel: "public", published: true, bleedingEdge: false, ...category },
    [stream],
    releases.sort((a, b) => compareVersions(b.version, a.version)),
    files.map(({ item }, index) => ({ id: index + 1, releaseId: index + 1, ...item })),
  );
}
