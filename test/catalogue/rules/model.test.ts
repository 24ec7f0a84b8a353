// Random writes through every door. After each, what a stranger and a site can see is held against a plain model.
import fc from "fast-check";
import { beforeAll, expect, it } from "vitest";
import { entriesIn } from "../../support/php-readers.js";
import { codesOf, newExtension, PRO } from "../../publishing/vendor.js";
import { findProgram, skipWithout } from "../../support/requirements.js";
import { useServer } from "../../support/server.js";
import { tryImport } from "../../transfer/transfers.js";
import { callArs, emptyRelease, linkDoors, linkTo } from "./doors.js";

const server = useServer();
const SEEDS = Array.from({ length: Number(process.env.MODEL_SEEDS ?? 3) }, (_, index) => index + 1);
const STEPS = 45;

beforeAll(() => server.create("accessLevel", { alias: "pro", title: "Professional" }));

async function stateOf(x) {
  const { category } = await server.query(`{ category(alias: "${x.name}") { id revision accessLevel { alias }
    updateStreams { nodes { id revision alias element enabled } } itemDefaults { nodes { id } }
    releases { nodes { id revision version status accessLevel { alias }
      items { id revision filename published givenAway downloadUrl accessLevel { alias } updateStreams { id } manifest { element version } } } } } }`);
  const releases = category.releases.nodes;
  const files = releases.flatMap(({ items, ...release }) =>
    items.map((item) => ({
      ...item,
      release,
      line: item.filename.replace(release.version, "*"),
      isFree: [category, release, item].every(({ accessLevel }) => accessLevel.alias === "public"),
    })),
  );
  return { category, releases, files, streams: category.updateStreams.nodes };
}

const refusalsOf = async (mutation, variables) => codesOf((await server.mutate(mutation, variables)).userErrors);

function feedOf(x, { version, filename }) {
  return `<updates><update><name>${x.name}</name><element>pkg_${x.name}</element><type>package</type><client>site</client>
    <version>${version}</version><downloads><downloadurl>${linkTo(filename)}</downloadurl></downloads>
    <targetplatform name="joomla" version="5\\."/></update></updates>`;
}

/** Each write takes a random step, and answers with the codes of its refusals. */
const writes = {
  async publish({ x, version, edition, accessLevel, confirm, flip }) {
    const file = x.build(version, edition ? PRO : {});
    return codesOf((await x.attempt(file, { accessLevel, confirm, draft: flip && !accessLevel })).userErrors);
  },
  async upload({ x, release, version, edition, accessLevel, confirm, flip }) {
    const { bytes } = await x.build(flip ? version : release.version, edition ? PRO : {});
    const uploadId = (await server.upload(x.fileName(release.version, edition), bytes)).id;
    return refusalsOf("itemCreate", { input: { releaseId: release.id, uploadId, accessLevel }, confirm });
  },
  ...Object.fromEntries(
    Object.entries(linkDoors(server)).map(([door, addLink]) => [
      `link by ${door}`,
      async ({ x, version, edition, accessLevel, confirm }) => {
        const releaseId = (await x.release(version)).id;
        return addLink({
          releaseId,
          category: x.name,
          version,
          filename: x.fileName(version, edition),
          accessLevel,
          confirm,
        });
      },
    ]),
  ),
  async "feed import"({ x, version, edition, accessLevel, confirm }) {
    const upload = await server.upload("feed.xml", feedOf(x, { version, filename: x.fileName(version, edition) }));
    return refusalsOf("joomlaFeedImport", { input: { uploadIds: [upload.id], accessLevel }, confirm });
  },
  async "level by a table import"({ x, file, accessLevel = "NULL", confirm }) {
    const rows = `category,version,filename,access_level\n${x.name},${file.release.version},${file.filename},${accessLevel}\n`;
    return codesOf((await tryImport(server, "ITEMS", rows, {}, { confirm })).userErrors);
  },
  async "element by a table import"({ x, stream, flip }) {
    const rows = `alias,element\n${stream.alias},pkg_${flip ? "other" : x.name}\n`;
    return codesOf((await tryImport(server, "STREAMS", rows, {}, { confirm: true })).userErrors);
  },
  "public by ARS's API": ({ file }) => callArs(server, "PATCH", `items/${file.id}`, { access: 1 }),
  "item level": ({ file, accessLevel = null, confirm }) =>
    refusalsOf("itemUpdate", { id: file.id, input: { accessLevel }, confirm }),
  "release level": ({ release, accessLevel = null, confirm }) =>
    refusalsOf("releaseUpdate", { id: release.id, input: { accessLevel }, confirm }),
  "category level": ({ category, accessLevel = null, confirm }) =>
    refusalsOf("categoryUpdate", { id: category.id, input: { accessLevel }, confirm }),
  rename: ({ x, file, edition, confirm }) =>
    refusalsOf("itemUpdate", { id: file.id, input: { filename: x.fileName(file.release.version, edition) }, confirm }),
  move: ({ file, stream, flip, confirm }) =>
    refusalsOf("itemUpdate", { id: file.id, input: { streamId: flip ? null : stream.id }, confirm }),
  version: ({ release, version, confirm }) =>
    refusalsOf("releaseUpdate", { id: release.id, input: { version: `${version}.1` }, confirm }),
  element: ({ x, stream, flip, confirm }) =>
    refusalsOf("updateStreamUpdate", { id: stream.id, input: { element: `pkg_${flip ? "other" : x.name}` }, confirm }),
  pattern: ({ stream, flip, confirm }) =>
    refusalsOf("updateStreamUpdate", { id: stream.id, input: { pattern: flip ? "*.zip" : "*-pro.zip" }, confirm }),
  "public default": ({ category }) =>
    refusalsOf("itemDefaultCreate", { input: { categoryId: category.id, pattern: "*.zip", accessLevel: "public" } }),
  status: ({ release, flip, confirm }) =>
    refusalsOf(flip ? "releaseYank" : "releasePublish", { id: release.id, confirm }),
  "delete item": ({ file, confirm }) => refusalsOf("itemDelete", { id: file.id, confirm }),
  "delete stream": ({ stream, confirm, flip }) =>
    refusalsOf("updateStreamDelete", { id: stream.id, cascade: flip, confirm }),
};

const adding = Object.keys(writes).filter((name) => /^(publish|upload|link|feed)/.test(name));
const steps = fc.record({
  write: fc.oneof(
    { arbitrary: fc.constantFrom(...adding), weight: 8 },
    { arbitrary: fc.constantFrom(...Object.keys(writes)), weight: 11 },
    // The one write that stores a mismatch.
    { arbitrary: fc.constant("element by a table import"), weight: 1 },
  ),
  version: fc.tuple(fc.integer({ min: 1, max: 3 }), fc.nat(5)).map(([major, minor]) => `${major}.${minor}.0`),
  edition: fc.constantFrom("", "-pro"),
  accessLevel: fc.constantFrom(undefined, undefined, "public", "pro"),
  confirm: fc.constantFrom(false, false, false, true),
  flip: fc.boolean(),
  pick: fc.nat(1000),
});

const sharesStream = (a, b) => a.updateStreams.some(({ id }) => b.updateStreams.some((other) => other.id === id));

function expectNothingFreedUnasked(before, after, step) {
  const isConfirmed = step.confirm && !step.write.includes("ARS");
  for (const file of after.files.filter(({ isFree }) => isFree)) {
    const was = before.files.find(({ id }) => id === file.id);
    if (was) {
      expect(was.isFree || isConfirmed, `${file.filename} was opened`).toBe(true);
      continue;
    }
    const line = before.files.filter((other) => other.line === file.line);
    const isPaidLine = line.some((other) => sharesStream(other, file) && (!other.isFree || other.givenAway));
    const wasSaid = step.accessLevel === "public";
    if (isPaidLine) expect(wasSaid && isConfirmed, `${file.filename} is public in a paid line`).toBe(true);
    if (file.line.includes("-pro"))
      expect(wasSaid || line.some(({ isFree }) => isFree), `${file.filename} is public`).toBe(true);
  }
}

async function expectDownloadsToAgree(before, after) {
  const isLive = ({ published, release }) => published && release.status === "PUBLISHED";
  const standing = (file) => JSON.stringify([file.id, file.downloadUrl, file.isFree, isLive(file)]);
  const known = new Set(before.files.map(standing));
  for (const file of after.files.filter((one) => isLive(one) && !known.has(standing(one)))) {
    expect((await server.request(file.downloadUrl)).status, file.filename).toBe(file.isFree ? 302 : 403);
  }
}

const judged = new Map();

async function expectFeedsToAgree(x, { streams, files }) {
  for (const { alias } of streams) {
    const xml = await server.text(x.feedUrl(alias));
    if (!judged.has(xml)) judged.set(xml, entriesIn(xml));
    for (const { element, version, downloadurl } of judged.get(xml)) {
      const file = files.find(({ downloadUrl }) => downloadUrl === downloadurl);
      expect(file, `${alias} offers ${downloadurl}`).toBeDefined();
      if (file.manifest) expect({ element, version }, `${alias} offers ${file.filename}`).toEqual(file.manifest);
    }
  }
}

it.skipIf(skipWithout(findProgram("php"))).each(SEEDS)(
  "frees no file unasked, offers only what agrees, and changes nothing when it refuses (seed %i)",
  async (seed) => {
    // Or the refused downloads of the seeds before would count against this one's address.
    server.passTime(60_000);
    const x = newExtension(server);
    await x.publishEditions();
    const outcomes = { accepted: 0, refused: 0 };
    const trail = [];
    for (const step of fc.sample(steps, { seed, numRuns: STEPS, unbiased: true })) {
      const needsRelease = step.write.startsWith("link") && !(await x.release(step.version));
      if (needsRelease) await emptyRelease(server, (await x.category()).id, step.version);
      const before = await stateOf(x);
      const one = (list) => list[step.pick % list.length];
      const targets = {
        category: before.category,
        release: one(before.releases),
        file: one(before.files),
        stream: one(before.streams),
      };
      if (!adding.includes(step.write) && Object.values(targets).includes(undefined)) continue;

      const refusals = await writes[step.write]({ ...step, ...targets, x });
      trail.push(`${JSON.stringify(step)} on ${targets.file?.filename}, ${targets.stream?.alias}: ${refusals}`);
      const after = await stateOf(x);
      outcomes[refusals.length > 0 ? "refused" : "accepted"]++;
      try {
        if (refusals.length > 0) expect(after).toEqual(before);
        expectNothingFreedUnasked(before, after, step);
        await expectDownloadsToAgree(before, after);
        await expectFeedsToAgree(x, after);
      } catch (error) {
        throw new Error(`${error.message}, after:\n${trail.join("\n")}`, { cause: error });
      }
    }
    // A server that refused everything would pass every check above.
    expect(Math.min(outcomes.accepted, outcomes.refused)).toBeGreaterThan(STEPS / 8);
  },
);
