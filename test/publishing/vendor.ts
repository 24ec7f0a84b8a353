import { expect } from "vitest";
import { buildPackage } from "../support/packages.js";

const PAYLOAD = `release { id status maturity notes securityLevel changelog { kind text } }
  report { category categoryCreated version status changed prunedVersions
    files { filename sha256 effect stream { alias source } environments environmentsSource accessLevel accessLevelSource inheritedFrom public } }`;

export const J5 = { environments: ["joomla/5"] };
export const FREE = { ...J5, accessLevel: "public" };
/** For a server that has the level `pro`. */
export const PAID = { ...J5, accessLevel: "pro" };
export const PRO = { edition: "-pro", dlid: true };

export const codesOf = (findings) => findings.map(({ code }) => code);

let count = 0;

/** Builds and publishes one extension, under a name that no other test has. */
export function newExtension(client, type = "package") {
  const name = `ext${++count}x`;
  const feedUrl = (alias = name) => `${client.url}/streams/${alias}.xml`;

  /** Its manifest names the stream of its edition, unless `server` names another, or is null. */
  async function build(version, { edition = "", server = feedUrl(name + edition), ...options } = {}) {
    const updateServer = typeof server === "string" ? { url: server } : server;
    const built = await buildPackage({ type, name, version, updateServer, ...options });
    return { ...built, filename: built.filename.replace(".zip", `${edition}.zip`) };
  }

  async function attempt(files, { confirm = false, ...input } = {}, by = client) {
    const uploads = [];
    for (const { filename, bytes, url, sha256, accessLevel } of await Promise.all([files].flat())) {
      uploads.push({ uploadId: (await by.upload(filename, bytes)).id, url, sha256, accessLevel });
    }
    return by.mutate("packagePublish", { input: { files: uploads, ...input }, confirm }, PAYLOAD);
  }

  async function publish(files, input = {}, by = client) {
    const payload = await attempt(files, input, by);
    expect(payload.userErrors).toEqual([]);
    return payload;
  }

  /** The file names in a feed, in its order. */
  async function offered(alias = name) {
    return [...(await client.text(feedUrl(alias))).matchAll(/\/([^/<]+)<\/downloadurl>/g)].map(([, file]) => file);
  }

  const category = async () =>
    (
      await client.query(
        `{ category(alias: "${name}") { id title releases { nodes { id version status items { id filename } } } } }`,
      )
    ).category;

  const fileName = (version, edition = "") => `pkg_${name}-${version}${edition}.zip`;

  const release = async (version) => (await category()).releases.nodes.find((one) => one.version === version);

  const itemId = async (version, edition = "") =>
    (await release(version)).items.find(({ filename }) => filename === fileName(version, edition)).id;

  const streamId = async (edition = "") =>
    (await client.query(`{ updateStream(alias: "${name}${edition}") { id } }`)).updateStream.id;

  /** Whether a stranger can download the file. */
  async function isFree(version, edition = "") {
    const { status } = await client.request(`/download/${name}/${version}/${fileName(version, edition)}`);
    expect([302, 403]).toContain(status);
    return status === 302;
  }

  /** Core and Pro 1.0.0, each in its own stream. */
  async function publishEditions() {
    await publish([build("1.0.0"), { ...(await build("1.0.0", PRO)), accessLevel: "pro" }], FREE);
  }

  return {
    fileName,
    release,
    itemId,
    streamId,
    isFree,
    publishEditions,
    name,
    feedUrl,
    build,
    attempt,
    publish,
    offered,
    category,
  };
}
