import { readFile, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { expect } from "vitest";
import type { Identity } from "../../../src/joomla/identity.js";
import { buildPackage, zip } from "../../support/packages.js";
import { newFolder } from "../../support/places.js";
import type { TestServer } from "../../support/server.js";

/** What `slipway connector` writes. */
export async function buildConnector(server: TestServer, vendor = "Acme & Söhne", flags: string[] = []) {
  const [cwd, filename] = [await newFolder(), "connector.zip"];
  const run = await server.cli(["connector", "--vendor", vendor, "--output", filename, "--json", ...flags], { cwd });
  expect(run.code, run.stderr).toBe(0);
  const { element, packageLine } = JSON.parse(run.stdout);
  const identity: Identity = { type: "plugin", element, folder: "system", client: "site" };
  return { filename, bytes: await readFile(join(cwd, filename)), identity, packageLine };
}

interface ProductOptions {
  connector?: Awaited<ReturnType<typeof buildConnector>>;
  /** Whether the manifest's URL ends in `?installed=` and its version. */
  namesVersion?: boolean;
  /** The feeds in the manifest, in place of its stream's. */
  feeds?: (version: string) => string[];
}

/** A paid package, whose stream, category and access level all have the alias `name`. */
export async function paidProduct(server: TestServer, name: string, options: ProductOptions = {}) {
  const { connector, namesVersion } = options;
  const feedUrl = `${server.url}/streams/${name}.xml`;
  const { feeds = (version) => [feedUrl + (namesVersion ? `?installed=${version}` : "")] } = options;
  await server.create("accessLevel", { alias: name, title: name });

  async function build(version: string) {
    const servers = feeds(version).map((url) => `<server type="extension" name="${name}">${url}</server>`);
    const extraXml = `<updateservers>${servers.join("")}</updateservers>`;
    const built = await buildPackage({ type: "package", name, version, dlid: true, extraXml });
    if (!connector) return built;
    const manifest = built.manifest.replace("</files>", `${connector.packageLine}</files>`);
    const files = { ...built.files, [`pkg_${name}.xml`]: manifest, [connector.filename]: connector.bytes };
    return { ...built, bytes: await zip(files) };
  }

  /** `changes` are made to the release afterwards. */
  async function publish(version: string, changes?: object) {
    const [cwd, { filename, bytes }] = await Promise.all([newFolder(), build(version)]);
    await writeFile(join(cwd, filename), bytes);
    const places = ["--category", name, "--stream", name, "--access-level", name];
    const run = await server.cli(["publish", filename, ...places, "--env", "joomla/5"], { cwd });
    expect(run.code, run.stderr).toBe(0);
    const { category } = await server.query(`{ category(alias: "${name}") { releases { nodes { id version } } } }`);
    const { id } = category.releases.nodes.find((release) => release.version === version);
    if (changes) await server.updateConfirmed("release", id, changes);
    return id;
  }

  let buyers = 0;
  async function sell(terms: object = {}) {
    const email = `buyer${++buyers}@${name}.example.com`;
    const customer = await server.create("customer", { email }, "primaryDownloadId { key }");
    const entitlement = await server.create("entitlement", { customerId: customer.id, accessLevel: name, ...terms });
    return { email, key: customer.primaryDownloadId.key, customerId: customer.id, entitlementId: entitlement.id };
  }

  return { feedUrl, build, publish, sell };
}
