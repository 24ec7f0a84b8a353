// Times a whole CI job: it takes the client from the server into an empty folder, gets an ID token and publishes.
// It needs curl and a built dist/. With TEST_DATABASE_URL it uses that PostgreSQL server, and psql.
import assert from "node:assert/strict";
import { execFile } from "node:child_process";
import { mkdtemp, rm, stat, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { parseArgs, promisify } from "node:util";
import { claimsOf, startIssuer } from "../test/support/ci-issuer.js";
import { buildPackage } from "../test/support/packages.js";
import { judged, median, seconds } from "./figures.js";
import { command, startSlipway, token } from "./slipway.js";

const runs = Number(parseArgs({ options: { runs: { type: "string", default: "9" } } }).values.runs);
const run = promisify(execFile);
const folder = await mkdtemp(join(tmpdir(), "slipway-bench-"));
const issuer = await startIssuer();
const server = await startSlipway(folder, process.env.TEST_DATABASE_URL, {
  SLIPWAY_ALLOWED_PRIVATE_HOSTS: "127.0.0.1",
});

async function job(version: string) {
  const cwd = await mkdtemp(join(folder, "job-"));
  const updateServer = { url: `${server.url}/streams/example.xml` };
  const { filename, bytes } = await buildPackage({ type: "package", version, updateServer });
  await writeFile(join(cwd, filename), bytes);
  const env = { PATH: process.env.PATH, SLIPWAY_URL: server.url, ...issuer.gitHubJob(claimsOf.GITHUB("acme/example")) };
  const time = await seconds(async () => {
    await run("curl", ["-fsSLO", `${server.url}/cli/slipway.mjs`], { cwd, env });
    await run(process.execPath, ["slipway.mjs", "publish", filename, "--env", "joomla/5"], { cwd, env });
  });
  assert.ok((await (await fetch(updateServer.url)).text()).includes(`<version>${version}</version>`));
  return { time, client: join(cwd, "slipway.mjs") };
}

async function timed(...args: string[]) {
  const env = { SLIPWAY_URL: server.url, SLIPWAY_TOKEN: token };
  const times = [];
  for (let count = 0; count < runs; count++) times.push(await seconds(() => run(process.execPath, args, { env })));
  return median(times);
}

try {
  const { categoryCreate } = await server.graphql(
    'mutation { categoryCreate(input: { title: "Example" }) { category { id } } }',
  );
  await server.graphql(
    "mutation ($input: TrustedPublisherCreateInput!) { trustedPublisherCreate(input: $input) { userErrors { code } } }",
    {
      input: {
        categoryId: categoryCreate.category.id,
        provider: "GITHUB",
        issuer: issuer.url,
        repository: "acme/example",
      },
    },
  );
  const first = await job("1.0.0");
  const later = [];
  for (let patch = 1; patch <= runs; patch++) later.push((await job(`1.0.${patch}`)).time);

  const bare = await timed("-e", "0");
  const row = (name: string, time: number, atMost: number) =>
    console.log(`| ${name} | ${atMost} | ${judged(time, { atMost })} | ${(time / bare).toFixed(1)} |`);
  console.log("| Case | Target, s | Seconds | Times a bare Node.js |\n| --- | --- | --- | --- |");
  row("The whole job, as a server's first", first.time, 3);
  row("The whole job, later", median(later), 3);
  for (const [name, path] of Object.entries({ "one file": first.client, "whole package": command })) {
    row(`--help, ${name}`, await timed(path, "--help"), 0.3);
    row(`token list, ${name}`, await timed(path, "token", "list"), 0.3);
  }
  console.log(`\nThe client has ${judged((await stat(first.client)).size / 2 ** 20, { atMost: 3 })} MiB.`);
} finally {
  issuer.close();
  await server.stop();
  await rm(folder, { recursive: true, force: true });
}
