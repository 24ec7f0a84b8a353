import { execFile } from "node:child_process";
import { once } from "node:events";
import { mkdir, readFile, writeFile } from "node:fs/promises";
import { createServer } from "node:http";
import { dirname, join } from "node:path";
import { buffer } from "node:stream/consumers";
import { promisify } from "node:util";
import { describe, expect, it, onTestFinished } from "vitest";
import { runCommand } from "../support/commands.js";
import { newFolder } from "../support/places.js";
import { findProgram, skipWithout } from "../support/requirements.js";
import { useServer } from "../support/server.js";
import { FREE, newExtension, PRO } from "../publishing/vendor.js";

const server = useServer();
const CHANGELOG = "# Changelog\r\n\r\n## [1.2.3] - 2024-05-01\r\n### Fixed\r\n- Größe & more\r\n";

/** A vendor's checkout, with the package in `dist`. */
async function checkoutWith(building, files = {}) {
  const [cwd, built] = await Promise.all([newFolder(), building]);
  const path = `dist/${built.filename}`;
  await mkdir(join(cwd, "dist"));
  for (const [name, content] of Object.entries({ [path]: built.bytes, "CHANGELOG.md": CHANGELOG, ...files })) {
    await writeFile(join(cwd, name), content);
  }
  return { cwd, path, publish: (...flags) => server.cli(["publish", path, ...flags], { cwd }) };
}

describe("slipway publish", () => {
  it("says that a first package is public, and ends with its feed and a snippet that asks for no key", async () => {
    const x = newExtension(server);
    const notes = Buffer.from("\uFEFFFixes **größe**", "utf16le");
    const { publish } = await checkoutWith(x.build("1.2.3"), { "notes.md": notes });
    const flags = [
      "--env",
      "joomla/5",
      "--env",
      "php/8.1",
      "--notes",
      "notes.md",
      "--changelog",
      "CHANGELOG.md",
      "--security",
      "high",
    ];
    const { code, stdout, stderr } = await publish(...flags);
    expect({ code, stderr }).toEqual({ code: 0, stderr: "" });
    expect(stdout).toMatch(/Access +public .*anyone can download it/);
    expect(stdout.slice(stdout.indexOf(`Feed: ${x.feedUrl()}`))).toMatch(/<updateservers>[^]*<\/updateservers>\n$/);

    expect(await server.text(x.feedUrl())).toMatch(
      /<php_minimum>8\.1<[^]*<security>3<|<security>3<[^]*<php_minimum>8\.1</,
    );
    expect(await server.text(`/streams/${x.name}/changelog.xml`)).toContain("Größe &amp; more");
    expect(await server.text(`/streams/${x.name}.json`)).toContain("<strong>größe</strong>");
    expect(await publish(...flags)).toMatchObject({
      code: 0,
      stderr: "",
      stdout: expect.stringMatching(/^Nothing to change/),
    });
  });

  it("names the flags and the command that a paid package needs, and then gives a snippet that asks for a key", async () => {
    const { publish } = await checkoutWith(newExtension(server).build("1.2.3", { dlid: true }));
    expect(await publish()).toMatchObject({
      code: 1,
      stdout: "",
      stderr: expect.stringMatching(/--env joomla\/5[^]*--access-level/),
    });
    const paid = ["--env", "joomla/5", "--access-level", "gold"];
    expect((await publish(...paid)).stderr).toContain("slipway access-level create");
    const made = await server.cli(["access-level", "create", "gold", "--title", "Gold", "--json"]);
    expect(JSON.parse(made.stdout)).toMatchObject({ alias: "gold", title: "Gold" });
    expect((await publish(...paid)).stdout).toMatch(/<\/updateservers>\n<dlid .*\n$/);
  });

  it("gives each file the level of the pattern that fits it", async () => {
    const x = newExtension(server);
    const pro = await x.build("1.2.3", PRO);
    const { publish } = await checkoutWith(x.build("1.2.3"), { [pro.filename]: pro.bytes });
    const flags = [pro.filename, "--env", "joomla/5", "--strict", "--access-level", "public", "--access-level"];
    expect(await publish(...flags, "*-gold.zip=gold")).toMatchObject({
      code: 2,
      stderr: expect.stringContaining("none of"),
    });
    expect(await publish(...flags, "*-pro.zip=gold")).toMatchObject({ code: 0, stderr: "" });
    expect([await x.isFree("1.2.3"), await x.isFree("1.2.3", "-pro")]).toEqual([true, false]);
  });

  it("asks again when the answer is lost, and makes one release", async () => {
    let isFirst = true;
    const proxy = createServer(async (request, response) => {
      const { method, url, headers } = request;
      const passed = { authorization: headers.authorization, "content-type": headers["content-type"] };
      const answer = await server.request(url, { method, headers: passed, body: await buffer(request) });
      if (url !== "/graphql" || !isFirst) return void response.writeHead(answer.status).end(await answer.text());
      isFirst = false;
      request.socket.destroy();
    }).listen(0, "127.0.0.1");
    onTestFinished(() => void proxy.close());
    await once(proxy, "listening");

    const x = newExtension(server);
    const { cwd, path } = await checkoutWith(x.build("1.2.3"));
    const settings = { SLIPWAY_URL: `http://127.0.0.1:${proxy.address().port}` };
    const run = await server.cli(
      ["publish", path, "--env", "joomla/5", "--access-level", "public", "--url", "https://cdn.example.com/", "--json"],
      { cwd, settings },
    );
    expect(run).toMatchObject({ code: 0, stderr: expect.stringContaining("Asking again") });
    expect(JSON.parse(run.stdout)).toMatchObject({ version: "1.2.3", status: "PUBLISHED" });
    const download = await server.request(`/streams/${x.name}/download`);
    expect(download.headers.get("location")).toBe(`https://cdn.example.com/pkg_${x.name}-1.2.3.zip`);
  });
});

it("ends a draft, yanks a file and a release, and tells a person what a site sees", async () => {
  const x = newExtension(server);
  await x.publish(x.build("1.0.0"), FREE);
  await x.publish(x.build("1.1.0"), { draft: true });
  const [older, newer] = ["1.0.0", "1.1.0"].map((version) => `pkg_${x.name}-${version}.zip`);
  const offeredAfter = async (verb, ...rest) => {
    const { code, stdout } = await server.cli(["release", verb, x.name, ...rest]);
    expect([code, stdout.includes(`Only a version above ${rest[0]}`)]).toEqual([0, verb === "yank"]);
    return x.offered();
  };
  expect(await offeredAfter("publish", "1.1.0")).toEqual([newer, older]);
  expect(await offeredAfter("yank", "1.1.0", "--file", newer)).toEqual([older]);
  const { stdout } = await server.cli(["check", x.feedUrl(), "--joomla", "5.2.1", "--installed", "0.9"]);
  expect(stdout).toMatch(/offered 1\.0\.0 [^]*will be allowed[^]*Skipped:\n +1\.1\.0 +\w/);
  expect(await server.cli(["release", "yank", x.name, "1.0.0"])).toMatchObject({
    code: 1,
    stderr: expect.stringMatching(/empties 1 live feed .* add --confirm/),
  });
  expect(await offeredAfter("yank", "1.0.0", "--confirm")).toEqual([]);
  expect(await server.cli(["check", `pkg_${x.name}`, "--joomla", "5"])).toMatchObject({
    code: 1,
    stderr: expect.stringMatching(new RegExp(`^No stream has .* sees .*\\b${x.name}\\b`)),
  });
});

it("inspects a package without a server, and fails on a warning only when strict", async () => {
  const x = newExtension(server, "plugin");
  const { cwd, path } = await checkoutWith(x.build("1.2.3", { server: null }));
  const { code, stdout } = await runCommand(["inspect", path, "--json"], { cwd });
  expect({ code, ...JSON.parse(stdout) }).toMatchObject({
    ...{ code: 0, type: "plugin", element: x.name, folder: "system", client: "site", version: "1.2.3" },
    problems: [{ code: "NO_UPDATE_SERVER", severity: "warning" }],
  });
  expect(await runCommand(["inspect", path, "--strict"], { cwd })).toMatchObject({
    code: 1,
    stdout: expect.stringContaining("Error: The manifest names no update server"),
  });
});

describe("the manual's script", async () => {
  const manual = await readFile(new URL("../../docs/publishing.md", import.meta.url), "utf8");

  function runScript(script, { cwd, path }) {
    const env = {
      PATH: `${dirname(process.execPath)}:${process.env.PATH}`,
      SLIPWAY_URL: server.url,
      SLIPWAY_TOKEN: server.token,
    };
    return promisify(execFile)("bash", ["-c", script, "job", path], {
      cwd,
      env,
    });
  }

  it.skipIf(skipWithout(findProgram("curl") && findProgram("jq")))(
    "publishes by curl, and fails on a refusal",
    async () => {
      const x = newExtension(server);
      await x.publish(x.build("1.0.0"), FREE);
      const [, script] = /```bash\n([^]*?)```/.exec(manual);
      await expect(runScript(script, await checkoutWith(x.build("1.2.3", { server: null })))).rejects.toMatchObject({
        code: 1,
        stdout: expect.stringContaining("NO_UPDATE_SERVER"),
      });
      await runScript(script, await checkoutWith(x.build("1.2.3")));
      expect(await x.offered()).toHaveLength(2);
    },
  );
});
