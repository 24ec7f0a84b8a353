// Runs the jobs of the console, the manual and the action as a runner would: their steps in bash, with their variables.
import { execFile } from "node:child_process";
import { createHash } from "node:crypto";
import { once } from "node:events";
import { cp, mkdir, readdir, readFile, writeFile } from "node:fs/promises";
import { createServer } from "node:http";
import { dirname, join } from "node:path";
import { describe, expect, it, onTestFinished, vi } from "vitest";
import { parse } from "yaml";
import { addClientCommands, emptyProgram } from "../../../src/cli/program.js";
import { jobText } from "../../../src/integrations/ci/job-text.js";
import { HttpClient } from "../../../src/runtime/http-client.js";
import { gallerySite, mysqldump } from "../../ars/site-dump.js";
import { FREE } from "../../publishing/vendor.js";
import { runCommand } from "../../support/commands.js";
import { newFolder } from "../../support/places.js";
import { findProgram, skipWithout } from "../../support/requirements.js";
import { useServer } from "../../support/server.js";
import { CI_SETTINGS, trustedRepository } from "./ci-world.js";

const server = useServer(CI_SETTINGS);
const manual = await readFile("docs/ci.md", "utf8");
const manualJobs = manual.match(/(?<=```yaml\n)[^]*?(?=```)/g);
const skipShell = skipWithout(findProgram("bash") && findProgram("curl"));

function run(program, args, cwd, variables = {}) {
  const env = { PATH: `${dirname(process.execPath)}:${process.env.PATH}`, ...variables };
  return new Promise((resolve) =>
    execFile(program, args, { cwd, env }, (error, stdout, stderr) =>
      resolve({ code: error?.code ?? 0, stdout, stderr }),
    ),
  );
}

const bash = (script, cwd, variables) =>
  run("bash", ["--noprofile", "--norc", "-eo", "pipefail", "-c", script], cwd, variables);

/** A repository whose build.sh makes this package, and the variables of a runner. */
async function checkout(building) {
  const [cwd, temp, { filename, bytes }] = await Promise.all([newFolder(), newFolder(), building]);
  await writeFile(join(temp, filename), bytes);
  await writeFile(join(cwd, "build.sh"), `#!/bin/sh\nmkdir -p dist && cp "${temp}/${filename}" dist/\n`, {
    mode: 0o755,
  });
  const runner = { TMPDIR: temp, RUNNER_TEMP: temp, GITHUB_OUTPUT: join(temp, "outputs") };
  return { cwd, temp, runner, path: join(temp, filename), outputs: () => readFile(runner.GITHUB_OUTPUT, "utf8") };
}

async function pastedJob(provider, categoryId) {
  const { ciJob } = await server.query(`{ ciJob(provider: ${provider}, categoryId: "${categoryId}") { text } }`);
  return parse(ciJob.text);
}

describe("the one-file client", () => {
  it("is under 3 MiB, has its checksum beside it, and publishes from an empty folder with an ID token", async () => {
    const { x, idToken } = await trustedRepository(server, "GITLAB");
    const bytes = Buffer.from(await (await fetch(`${server.url}/cli/slipway.mjs`)).arrayBuffer());
    expect(bytes.length).toBeLessThan(3 * 1024 * 1024);
    expect(await server.text("/cli/slipway.mjs.sha256")).toBe(
      `${createHash("sha256").update(bytes).digest("hex")}  slipway.mjs\n`,
    );

    const [cwd, { path, temp }] = [await newFolder(), await checkout(x.build("1.2.3"))];
    await writeFile(join(cwd, "slipway.mjs"), bytes);
    // A job's own database is none of the client's business.
    const settings = {
      SLIPWAY_URL: server.url,
      SLIPWAY_ID_TOKEN: await idToken(),
      TMPDIR: temp,
      DATABASE_URL: "mysql://db/joomla",
    };
    const slipway = (...args) => runCommand(args, { cwd, settings, command: "slipway.mjs" });
    expect(JSON.parse((await slipway("inspect", path, "--json")).stdout)).toMatchObject({
      version: "1.2.3",
      problems: [],
    });
    expect(await slipway("publish", path, "--env", "joomla/5")).toMatchObject({ code: 0, stderr: "" });
    expect(await x.offered()).toEqual([x.fileName("1.2.3")]);
    expect(await readdir(cwd)).toEqual(["slipway.mjs"]);

    const program = emptyProgram({ version: "", description: "" });
    addClientCommands(program);
    const listed = (await slipway("--help")).stdout.match(/(?<=^ {2})[a-z][\w-]+/gm);
    expect(listed).toEqual([...program.commands.map((command) => command.name()), "help"]);
    expect(listed).not.toContain("serve");
  });

  it("has what the other commands load late", async () => {
    const options = { cwd: await newFolder(), command: "slipway.mjs" };
    await writeFile(join(options.cwd, options.command), await server.text("/cli/slipway.mjs"));
    await writeFile(join(options.cwd, "site.sql"), mysqldump(gallerySite()));
    const imported = await server.cli(["import", "ars", "site.sql", "--dry-run", "--json"], options);
    expect(JSON.parse(imported.stdout).counts.releases.added).toBeGreaterThan(0);
    await server.cli(["connector", "--vendor", "Acme", "--output", "connector.zip"], options);
    expect(JSON.parse((await server.cli(["inspect", "connector.zip", "--json"], options)).stdout).type).toBe("plugin");
  });
});

it.each(["GITHUB", "GITLAB"])("a %s job publishes although each upload outlasts its token", async (provider) => {
  const { x, issuer, claims, idToken } = await trustedRepository(server, provider);
  const files = await Promise.all([checkout(x.build("1.0.0")), checkout(x.build("1.0.0", { edition: "-lite" }))]);
  const proof = provider === "GITHUB" ? issuer.gitHubJob(claims) : { SLIPWAY_ID_TOKEN: await idToken() };
  const [{ now }, { send }] = [Date, HttpClient.prototype];
  let spent = 0;
  vi.spyOn(Date, "now").mockImplementation(() => now() + spent);
  vi.spyOn(HttpClient.prototype, "send").mockImplementation(async function (url, request) {
    const response = await send.call(this, url, request);
    if (request.method === "PUT") spent += 20 * 60_000;
    return response;
  });
  onTestFinished(() => {
    vi.restoreAllMocks();
    server.passTime(spent);
  });
  const args = ["publish", ...files.map(({ path }) => path), "--env", "joomla/5", "--access-level", "public"];
  expect(await server.cli(args, { settings: { SLIPWAY_TOKEN: undefined, ...proof } })).toMatchObject({ code: 0 });
  expect(spent).toBe(40 * 60_000);
  expect([...(await x.offered()), ...(await x.offered(`${x.name}-lite`))]).toHaveLength(2);
});

it.skipIf(skipShell)("fails a job whose SLIPWAY_URL only redirects, and names the right one", async () => {
  const { x, categoryId } = await trustedRepository(server, "GITLAB");
  const moved = createServer((request, response) =>
    response.writeHead(308, { location: server.url + request.url }).end(),
  ).listen(0, "127.0.0.1");
  onTestFinished(() => void moved.close());
  await once(moved, "listening");
  const { cwd, runner } = await checkout(x.build("1.2.3"));
  const variables = { ...runner, SLIPWAY_URL: `http://127.0.0.1:${moved.address().port}`, SLIPWAY_TOKEN: server.token };
  const job = (await pastedJob("GITLAB", categoryId)).publish.script.join("\n");
  const [action] = parse(await readFile("action.yml", "utf8")).runs.steps;
  for (const script of [job, action.run]) {
    expect(await bash(script, cwd, { ...variables, CI_COMMIT_TAG: "v1.2.3", FILES: "dist/*.zip" })).toMatchObject({
      code: 1,
      stderr: expect.stringContaining(server.url),
    });
  }
});

describe("a GitLab job", () => {
  it.skipIf(skipShell)("publishes as the console gives it", async () => {
    const { x, idToken, categoryId } = await trustedRepository(server, "GITLAB");
    const { cwd, temp } = await checkout(x.build("1.2.3"));
    const { script, variables, id_tokens } = (await pastedJob("GITLAB", categoryId)).publish;
    const given = {
      ...variables,
      TMPDIR: temp,
      CI_COMMIT_TAG: "v1.2.3",
      SLIPWAY_ID_TOKEN: await idToken(id_tokens.SLIPWAY_ID_TOKEN),
    };
    expect(await bash(script.join("\n"), cwd, given)).toMatchObject({ code: 0, stderr: "" });
    expect(await x.offered()).toHaveLength(1);
    // The next release inherits its environments.
    expect((await pastedJob("GITLAB", categoryId)).publish.script.join()).not.toContain("--env");
  });

  it("runs several commands with its one token, together and much later, and nobody else can use that token", async () => {
    const { x, idToken } = await trustedRepository(server, "GITLAB");
    const [core, lite] = await Promise.all([
      checkout(x.build("1.0.0")),
      checkout(x.build("1.0.0", { edition: "-lite" })),
    ]);
    const settings = { SLIPWAY_TOKEN: undefined, SLIPWAY_ID_TOKEN: await idToken(), TMPDIR: await newFolder() };
    const flags = ["--draft", "--env", "joomla/5", "--access-level", "public"];
    const together = await Promise.all(
      [core, lite].map(({ path }) => server.cli(["publish", path, ...flags], { settings, ownProcess: true })),
    );
    expect(together).toMatchObject([{ code: 0 }, { code: 0 }]);
    server.passTime(40 * 60_000);
    const last = ["release", "publish", x.name, "1.0.0"];
    expect(await server.cli(last, { ownProcess: true, settings: { ...settings, TMPDIR: core.temp } })).toMatchObject({
      code: 1,
      stderr: expect.stringContaining("used already"),
    });
    expect(await server.cli(last, { ownProcess: true, settings })).toMatchObject({ code: 0 });
    expect(await x.offered()).toHaveLength(1);
  });
});

describe("a GitHub job", () => {
  it.skipIf(skipShell)("publishes as the console gives it, and has outputs", async () => {
    const { x, issuer, claims, categoryId } = await trustedRepository(server, "GITHUB", { environment: "production" });
    const { cwd, runner, outputs } = await checkout(x.build("1.2.3"));
    const { steps, env, environment } = (await pastedJob("GITHUB", categoryId)).jobs.publish;
    const variables = { ...env, ...runner, ...issuer.gitHubJob({ ...claims, environment }), GITHUB_REF_NAME: "v1.2.3" };
    expect(await bash(steps.map((step) => step.run ?? "").join("\n"), cwd, variables)).toMatchObject({
      code: 0,
      stderr: "",
    });
    expect(await outputs()).toBe(`version=1.2.3\nfeed-url=${x.feedUrl()}\nfeed-urls=${x.feedUrl()}\n`);
  });

  it.skipIf(skipShell)(
    "publishes through the action, which checks a pinned client and runs none of its inputs",
    async () => {
      const { x, issuer, claims } = await trustedRepository(server);
      await x.publish(x.build("1.0.0"), FREE);
      const { cwd, runner, outputs } = await checkout(x.build("1.2.3"));
      await bash("./build.sh", cwd);
      await writeFile(join(cwd, "my notes;$(touch ran).md"), "Fixed");
      const action = parse(await readFile("action.yml", "utf8"));
      const [step] = action.runs.steps;
      function use(inputs) {
        const given = { url: `${server.url}/`, files: "dist/*.zip\n", ...inputs };
        const fill = (text) =>
          text.replace(/\$\{\{ inputs\.(\S+) \}\}/, (_, name) => given[name] ?? action.inputs[name].default);
        const env = Object.fromEntries(Object.entries(step.env).map(([name, text]) => [name, fill(text)]));
        return bash(step.run, cwd, { ...env, ...runner, ...issuer.gitHubJob(claims) });
      }

      expect(await use({ "client-sha256": "0".repeat(64) })).toMatchObject({
        code: 1,
        stdout: expect.stringMatching(/^::error .*checksum/),
      });
      expect(await use({ flags: "--notes 'open --draft" })).toMatchObject({
        code: 1,
        stdout: expect.stringMatching(/^::error .*quote/),
      });
      expect(await x.offered()).toHaveLength(1);
      const pinned = await server.text("/cli/slipway.mjs.sha256");
      expect(
        await use({ flags: "--notes 'my notes;$(touch ran).md'\n--strict", "client-sha256": pinned }),
      ).toMatchObject({ code: 0 });
      expect(await server.text(`/streams/${x.name}.json`)).toContain("<p>Fixed</p>");
      expect(await readdir(cwd)).not.toContain("ran");
      expect((await outputs()).match(/^[^=\n]+/gm)).toEqual(Object.keys(action.outputs));
      expect(await use({ token: "wrong" })).toMatchObject({
        code: 1,
        stderr: expect.stringContaining("API token is unknown"),
      });
    },
  );

  it("gets each problem as an annotation, and a package's text as text", async () => {
    const { x, issuer, claims } = await trustedRepository(server);
    const { path } = await checkout(x.build("1.0.0", { server: null }));
    const cli = (args, variables = issuer.gitHubJob(claims)) =>
      server.cli(args, { settings: { SLIPWAY_TOKEN: undefined, ...variables } });
    const publish = ["publish", path, "--env", "joomla/5", "--access-level", "public"];
    const only = (pattern) => expect.stringMatching(new RegExp(`^${pattern}.*\n$`));

    expect(await cli([...publish, "--strict"])).toMatchObject({
      code: 1,
      stderr: only("::error title=Slipway NO_UPDATE_SERVER::"),
    });
    const published = await cli([...publish, "--json"]);
    expect([JSON.parse(published.stdout).version, published.stderr]).toEqual([
      "1.0.0",
      only("::warning title=Slipway NO_UPDATE_SERVER::"),
    ]);
    expect((await cli(["inspect", path])).stderr).toEqual(only("::warning title=Slipway NO_UPDATE_SERVER::"));
    expect((await cli(publish, issuer.gitHubJob({ ...claims, event_name: "pull_request" }))).stderr).toEqual(
      only("::error title=Slipway::.*event_name"),
    );
    expect((await cli(publish, { GITHUB_ACTIONS: "true" })).stderr).toEqual(
      only("::error title=Slipway::.*id-token: write"),
    );
    expect((await cli(["publish", "100%\n::add-mask::a ##[add-mask]b"])).stderr).toEqual(
      only(String.raw`::error title=Slipway::100%25%0A: :add-mask::a ## \[add-mask\]b`),
    );
  });

  it.skipIf(skipWithout(findProgram("actionlint")))(
    "passes actionlint, in the console's forms and the manual's",
    async () => {
      const cwd = await newFolder();
      await Promise.all([".git", ".github/workflows"].map((folder) => mkdir(join(cwd, folder), { recursive: true })));
      await cp("action.yml", join(cwd, ".github/actions/slipway/action.yml"));
      const conditions = [{}, { refPattern: "refs/heads/release/?.[0-9]+*", environment: 'on: "live" #1' }];
      const workflows = [
        ...conditions.map(
          (each) =>
            jobText("github", { url: "https://updates.example.com", category: "a", isFirstRelease: true, ...each })
              .text,
        ),
        ...manualJobs.filter((text) => text.includes("runs-on")),
      ];
      expect(workflows).toHaveLength(4);
      for (const [index, text] of workflows.entries())
        await writeFile(join(cwd, `.github/workflows/${index}.yml`), text);
      expect(await run("actionlint", [], cwd)).toMatchObject({ code: 0, stdout: "" });

      // It does hold the workflow to the action's inputs.
      await writeFile(join(cwd, ".github/workflows/0.yml"), workflows[3].replace("files:", "file:"));
      expect((await run("actionlint", [], cwd)).stdout).toContain('input "file" is not defined');
    },
  );
});

it("shows in the manual the jobs that the console gives", () => {
  const facts = { url: "https://updates.example.com", category: "example", isFirstRelease: true };
  expect(manualJobs).toEqual(expect.arrayContaining([jobText("github", facts).text, jobText("gitlab", facts).text]));
});

it.each([
  ["refs/heads/release/*", String.raw`$CI_COMMIT_BRANCH =~ /^release\/.*$/`],
  ["refs/tags/1.?", String.raw`$CI_COMMIT_TAG =~ /^1\..$/`],
])("starts a GitLab job for the refs of %s", (refPattern, rule) => {
  const { publish } = parse(
    jobText("gitlab", { url: "https://a.example.com", isFirstRelease: false, refPattern }).text,
  );
  expect(publish.rules).toEqual([{ if: rule }]);
  expect(publish.script.at(-1)).toBe("node slipway.mjs publish dist/*.zip");
});
