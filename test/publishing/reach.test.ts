// A release's rollout, requirement and audience, through each door.
import { writeFile } from "node:fs/promises";
import { join } from "node:path";
import { beforeAll, describe, expect, it } from "vitest";
import { callArs } from "../catalogue/rules/doors.js";
import { newFolder } from "../support/places.js";
import { useServer } from "../support/server.js";
import { importRows, stored, tryImport } from "../transfer/transfers.js";
import { codesOf, FREE, newExtension, PRO } from "./vendor.js";

const server = useServer();
beforeAll(async () => {
  for (const alias of ["pro", "testers"]) await server.create("accessLevel", { alias, title: alias });
});

const reachOf = async ({ name }, version: string) =>
  (await stored(server, "RELEASES", "rollout required audience", { category: name, version }))[0];

describe("the command line", () => {
  it("publishes to a share, raises it, and says what a site gets", async () => {
    const x = newExtension(server);
    await x.publish(x.build("1.0.0"), FREE);
    const { filename, bytes } = await x.build("1.1.0");
    const path = join(await newFolder(), filename);
    await writeFile(path, bytes);
    const { stdout } = await server.cli(["publish", path, "--rollout", "0", "--required", "--audience", "testers"]);
    expect(stdout).toMatch(/only for keys that hold the level testers.\nIts rollout is at 0%.*\nIt is required/);
    expect(stdout).not.toContain("anyone can download it");
    expect(await reachOf(x, "1.1.0")).toEqual([0, true, "testers"]);

    await server.updateConfirmed("release", (await x.release("1.1.0")).id, { audience: null });
    const check = () =>
      server.cli(["check", x.name, "--joomla", "5.2", "--installed", "1.0.0", "--site", "https://example.com/"]);
    expect((await check()).stdout).toContain("Its rollout is paused.");
    expect((await server.cli(["release", "rollout", x.name, "1.1.0", "101"])).stderr).toContain("from 0 to 100");
    expect((await server.cli(["release", "rollout", x.name, "1.1.0", "100%"])).stdout).toContain(
      "offered to all sites",
    );
    expect((await check()).stdout).toContain("This site is offered 1.1.0");
  });
});

describe("a release's date and its lapsed customers", () => {
  async function commandFor(x, version: string) {
    const { filename, bytes } = await x.build(version);
    const path = join(await newFolder(), filename);
    await writeFile(path, bytes);
    return (...flags: string[]) => server.cli(["publish", path, ...flags]);
  }

  it("are set by publish, and a second run repeats them or needs --replace", async () => {
    const x = newExtension(server);
    await x.publish(x.build("1.0.0"), FREE);
    const publish = await commandFor(x, "1.0.1");
    const flags = ["--released-at", "2999-01-02T10:00+01:00", "--available-to-lapsed"];
    expect((await publish(...flags)).stdout).toMatch(
      /^Scheduled 1.0.1[^]*before 2999-01-02T09:00:00.000Z.\nCustomers whose/,
    );
    expect(await x.offered()).toEqual([x.fileName("1.0.0")]);
    for (const again of [flags, []]) expect((await publish(...again)).stdout).toContain("Nothing to change");
    expect((await publish("--released-at", "2020-01-02")).stderr).toMatch(/share its date.*--replace/);
    expect((await publish("--released-at", "2020-01-02", "--replace")).stdout).toMatch(/^Published/);
    expect(await x.offered()).toContain(x.fileName("1.0.1"));
    expect(
      await stored(server, "RELEASES", "releasedAt availableToLapsed", { category: x.name, version: "1.0.1" }),
    ).toEqual([["2020-01-02T00:00:00.000Z", true]]);
    expect((await x.publish(x.build("1.0.1"), { releasedAt: "2020-01-02" })).report.changed).toBe(false);
  });

  it("can't be changed for one edition by the run of another, but may be filled in on a draft", async () => {
    const x = newExtension(server);
    await x.publishEditions();
    const inputs = [{ availableToLapsed: true }, { releasedAt: "2999-01-01" }];
    await x.publish(x.build("1.0.1"));
    for (const input of inputs)
      expect(codesOf((await x.attempt(x.build("1.0.1", PRO), input)).userErrors)).toEqual(["NOT_APPLIED"]);
    await x.publish(x.build("1.0.2"), { draft: true });
    await x.publish(x.build("1.0.2", PRO), { ...inputs[0], ...inputs[1], draft: true });
    await server.act("releasePublish", { id: (await x.release("1.0.2")).id });
    expect(await x.offered()).not.toContain(x.fileName("1.0.2"));
  });

  it.each(["tomorrow", "", "03/12/2027", "2027-12-03T09:00", "2027-02-30", "2027-13-01", "2027-12-03T25:00Z"])(
    "refuses the time %j before it uploads anything",
    async (time) => {
      const { stderr } = await server.cli(["publish", "none.zip", "--released-at", time]);
      expect(stderr).toContain("a time with its zone");
    },
  );
});

describe("editions that are published in separate runs", () => {
  it("share the first run's values, and a later run can't change them unasked", async () => {
    const x = newExtension(server);
    await x.publishEditions();
    await x.publish(x.build("1.1.0"), { rollout: 0, audience: "testers", draft: true });
    for (const input of [{ rollout: 100 }, { audience: "public" }, { audience: "pro" }])
      expect(codesOf((await x.attempt(x.build("1.1.0", PRO), { ...input, draft: true })).userErrors)).toEqual([
        "NOT_APPLIED",
      ]);
    await x.publish(x.build("1.1.0", PRO), { required: true, audience: "testers", draft: true });
    expect(await reachOf(x, "1.1.0")).toEqual([0, true, "testers"]);
  });

  it("are warned of when one passes a required release by", async () => {
    const x = newExtension(server);
    await x.publishEditions();
    await x.publish(x.build("1.5.0"), { required: true });
    expect(codesOf((await x.publish(x.build("2.0.0", PRO))).warnings)).toEqual(["SKIPS_REQUIRED"]);
    expect(await server.text(`${x.feedUrl(`${x.name}-pro`)}?installed=1.0.0`)).toContain("2.0.0");
    await x.publish(x.build("1.5.0", PRO));
    expect(await server.text(`${x.feedUrl(`${x.name}-pro`)}?installed=1.0.0`)).not.toContain("2.0.0");
    await x.publish(x.build("2.0.1", PRO));
    const { warnings } = await server.act("itemDelete", { id: await x.itemId("1.5.0", "-pro") });
    expect(codesOf(warnings)).toEqual(["SKIPS_REQUIRED"]);
  });
});

it("asks before a beta that follows a closed one goes to everyone, and warns of one in an import", async () => {
  const x = newExtension(server);
  await x.publish(x.build("1.0.0-beta1"), { ...FREE, audience: "testers" });
  const input = { categoryId: (await x.category()).id, version: "1.0.0-beta2" };
  expect(codesOf((await x.attempt(x.build("1.0.0-beta2"))).userErrors)).toEqual(["CONFIRMATION_REQUIRED"]);
  expect(codesOf((await server.mutate("releaseCreate", { input })).userErrors)).toEqual(["CONFIRMATION_REQUIRED"]);
  expect(await server.text(x.feedUrl(x.name))).not.toContain("beta2");

  await x.publish(x.build("1.0.0-beta2"), { audience: "testers" });
  await x.publish(x.build("1.0.0-beta5"), { audience: "public" });
  expect(await server.text(x.feedUrl(x.name))).toContain("beta5");
  await server.act("releaseCreate", { input: { ...input, version: "1.0.0-beta4" }, confirm: true });
  const run = await importRows(server, "RELEASES", `category,version\n${x.name},1.0.0-beta3\n`);
  expect(JSON.stringify(run)).toContain("1.0.0-beta3 is for everyone");
});

it("takes the values from an import and from ARS's API, and neither opens a closed release by the way", async () => {
  const x = newExtension(server);
  const { release } = await x.publish(x.build("1.0.0"), FREE);
  const rows = (cells: string) => `category,version,rollout,required,audience\n${x.name},1.0.0,${cells}\n`;
  await importRows(server, "RELEASES", rows("20,yes,testers"));
  expect(codesOf((await tryImport(server, "RELEASES", rows("20,yes,public"))).userErrors)).toEqual([
    "CONFIRMATION_REQUIRED",
  ]);
  await tryImport(server, "RELEASES", rows("20,yes,"));
  await tryImport(server, "RELEASES", rows("120,yes,testers"));
  expect(
    await callArs(server, "PATCH", `releases/${release.id}`, { notes: "New", published: 1, audience: null }),
  ).toEqual([]);
  expect(await callArs(server, "PATCH", `releases/${release.id}`, { audience: "" })).toEqual(["CONFIRMATION_REQUIRED"]);
  expect(await reachOf(x, "1.0.0")).toEqual([20, true, "testers"]);
  await callArs(server, "PATCH", `releases/${release.id}`, { rollout: 50, required: 0 });
  expect(await reachOf(x, "1.0.0")).toEqual([50, false, "testers"]);
});
