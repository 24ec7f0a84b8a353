import fc from "fast-check";
import { beforeAll, describe, expect, it } from "vitest";
import { inferMaturity } from "../../../src/joomla/version.js";
import { createCustomer, createLevel, createProduct } from "../../support/catalogue.js";
import { offersOfCollection, offersOfStream } from "../../support/php-readers.js";
import { skipPhp } from "../../support/requirements.js";
import { useServer } from "../../support/server.js";
import { judge } from "./judge.js";

const server = useServer({ SLIPWAY_MAX_REFUSALS_PER_MINUTE: "100000" });
const VERSIONS = "1.0.0 1.4.0 1.5.0-beta1 1.5.0 1.5.1 1.9.1 1.10.0 2.0.0-alpha1 2.0.0-rc1 2.0.0 2.0.1 3.0.0".split(" ");
const often = (usual, ...others) => fc.constantFrom(usual, usual, usual, ...others);

const release = fc.record({
  version: fc.constantFrom(...VERSIONS),
  status: often("published", "published", "yanked", "draft"),
  rollout: often(100, 0, 40, 70),
  required: often(false, true),
  closed: often(false, false, true),
  forLapsed: fc.boolean(),
  joomlas: often([4, 5], [4], [5], [5, 6]),
  php: often("7.4", "8.2"),
});
const scenario = fc.record({
  isPaid: often(true, false),
  releases: fc.uniqueArray(release, { selector: ({ version }) => version, minLength: 5, maxLength: 10 }),
  sites: fc.array(
    fc.record({
      installed: fc.constantFrom(null, null, "0.9", "0.9", "1.4.5", ...VERSIONS.slice(0, 9)),
      host: fc.constantFrom(null, "a.example.com", "b.example.org", "c.example.net"),
      holder: fc.constantFrom(null, "stranger", "customer", "tester", "lapsed", "lapsed"),
    }),
    { minLength: 8, maxLength: 8 },
  ),
  platforms: fc.array(
    fc.record({
      joomla: fc.constantFrom("4.4.9", "5.2.1", "5.4.0", "6.0.0"),
      php: fc.constantFrom("8.1.0", "8.3.0"),
      stability: often("stable", "rc", "beta", "dev"),
    }),
    { minLength: 2, maxLength: 2 },
  ),
});

const keys: Record<string, string> = { stranger: "0".repeat(32) };
let paid, testers;
beforeAll(async () => {
  [paid, testers] = [await createLevel(server), await createLevel(server)];
  keys.customer = (await createCustomer(server, paid)).key;
  keys.tester = (await createCustomer(server, await createLevel(server, [paid, testers]))).key;
  keys.lapsed = (await createCustomer(server, paid, { expiresAt: "2020-01-01T00:00:00Z" })).key;
});

async function build({ isPaid, releases }) {
  const product = await createProduct(server);
  const stored = [];
  for (const each of releases) {
    const { version, rollout, required } = each;
    const input = {
      version,
      rollout,
      required,
      audience: each.closed ? testers : null,
      availableToLapsed: each.forLapsed,
    };
    const { id } = await server.create("release", {
      categoryId: product.category.id,
      ...input,
      changelog: [{ kind: "FIX", text: "A" }],
    });
    const environments = [...each.joomlas.map((major) => `joomla/${major}`), `php/${each.php}`];
    const url = `https://cdn.example.com/${version}/${product.alias}.zip`;
    await server.create("item", { releaseId: id, url, environments, accessLevel: isPaid ? paid : "public" });
    if (each.status !== "draft") await server.act("releasePublish", { id });
    if (each.status === "yanked") await server.act("releaseYank", { id, confirm: true });
    stored.push({ ...each, id, maturity: inferMaturity(version) });
  }
  const { arsId } = (await server.query(`{ updateStream(alias: "${product.alias}") { arsId } }`)).updateStream;
  return { alias: product.alias, stored, ars: `/index.php?option=com_ars&view=update&id=${arsId}&task=` };
}

const versionsIn = (xml: string) => [...xml.matchAll(/<version>(.*?)</g)].map(([, version]) => version);
const queryOf = (values: object) => new URLSearchParams(Object.entries(values).filter(([, value]) => value));
const CHECK =
  "query ($input: UpdateCheckInput!) { updateCheck(input: $input) { offered { version } skipped { reason } } }";

describe.skipIf(skipPhp)("random catalogues and sites", () => {
  it("get from every format and from updateCheck what PHP says that they should", { timeout: 240_000 }, async () => {
    const reasons = new Set<string>();
    for (const { isPaid, releases, platforms, ...drawn } of fc.sample(scenario, {
      seed: 16,
      numRuns: Number(process.env.OFFER_RUNS ?? 10),
    })) {
      const { alias, stored, ars } = await build({ isPaid, releases });
      const sites = drawn.sites.map((site) => ({ ...site, key: keys[site.holder] ?? null }));
      const ask = (sites) => judge({ isPaid, releases: stored, sites, platforms });
      const [verdicts, ofCollections] = [ask(sites), ask(sites.map((site) => ({ ...site, installed: null })))];

      for (const [index, site] of sites.entries()) {
        const { listed, platforms: expected } = verdicts[index];
        const about = JSON.stringify({ site, platforms, stored });
        const said = { installed: site.installed, site: site.host, dlid: site.key };
        const read = (url: string, more = {}) =>
          server.text(`${url}${url.includes("?") ? "&" : "?"}${queryOf({ ...said, ...more })}`);
        const xml = await read(`/streams/${alias}.xml`);
        for (const url of [`/streams/${alias}.xml`, `/streams/${alias}/changelog.xml`, `${ars}stream`])
          expect(versionsIn(await read(url)), about).toEqual(listed);
        for (const url of [`/streams/${alias}.json`, `${ars}json`])
          expect(
            JSON.parse(await read(url)).map(({ version }) => version),
            about,
          ).toEqual(listed);
        expect(offersOfStream(xml, platforms), about).toEqual(expected.map(({ latest }) => latest));
        const rows = offersOfCollection(
          await read("/updates.xml"),
          `pkg_${alias}`,
          platforms.map(({ joomla }) => joomla),
        );
        expect(rows, about).toEqual(ofCollections[index].platforms.map(({ row }) => (row ? [row] : [])));

        for (const [place, { joomla, php, stability }] of platforms.entries()) {
          const { latest, update, download } = expected[place];
          const runsOn = { joomla, php, "min-maturity": stability };
          for (const url of [`/streams/${alias}.ini`, `${ars}ini`])
            expect(/^version="(.*)"/m.exec(await read(url, runsOn))?.[1] ?? null, about).toBe(latest);
          for (const url of [`/streams/${alias}/download?`, `${ars}download&`]) {
            const { status, headers } = await server.request(url + queryOf({ ...said, ...runsOn }));
            expect(headers.get("location")?.split("/")[3] ?? status, about).toBe(download ?? (latest ? 403 : 404));
          }
          const input = { stream: alias, joomla, php, minMaturity: stability.toUpperCase(), ...said };
          const { offered, skipped } = (await server.query(CHECK, { input })).updateCheck;
          expect(offered?.version ?? null, about).toBe(update);
          for (const { reason } of skipped) reasons.add(reason);
        }
      }
    }
    // The draw must reach every rule, and no published release may be explained as if it weren't in the feed.
    const all = "AUDIENCE DRAFT JOOMLA_VERSION LAPSED MATURITY PHP_VERSION REQUIRED_RELEASE ROLLOUT YANKED";
    expect([...reasons].sort()).toEqual(all.split(" "));
  });
});
