import { readFile, rm, stat } from "node:fs/promises";
import { join } from "node:path";
import { expect, it, onTestFinished } from "vitest";
import { describeDatabase } from "../../src/cli/server/database-place.js";
import { readConfig } from "../../src/config.js";
import { createProduct } from "../support/catalogue.js";
import { runCommand } from "../support/commands.js";
import { newInstallation } from "../support/places.js";
import { startServerProcess, startTestServer } from "../support/server.js";

async function serve(settings) {
  const server = await startServerProcess({ ...settings, SLIPWAY_ADMIN_TOKEN: undefined });
  onTestFinished(async () => void (await server.stop()));
  return server;
}

it("saves a first admin token that local commands find, and lets an operator who lost it back in", async () => {
  const settings = await newInstallation();
  const tokenFile = join(settings.SLIPWAY_DATA_DIR, "admin-token");
  const slipway = (args: string[], more = {}) => runCommand(args, { settings: { ...settings, ...more } });

  const database = settings.DATABASE_URL ? "PostgreSQL, at " : `embedded, in ${settings.SLIPWAY_DATA_DIR}`;
  const first = await serve(settings);
  for (const line of [`${first.url}/graphql`, `${first.url}/updates.xml`, database, tokenFile])
    expect(first.output.stdout).toContain(line);
  expect((await stat(tokenFile)).mode & 0o777).toBe(0o600);
  expect(JSON.stringify(first.output)).not.toContain((await readFile(tokenFile, "utf8")).trim());
  expect((await slipway(["token", "list"])).stdout).toContain("First admin token");
  expect(await slipway(["token", "list"], { SLIPWAY_URL: "http://127.0.0.1:1" })).toMatchObject({
    code: 1,
    stderr: expect.stringContaining("Set SLIPWAY_TOKEN"),
  });
  expect((await first.stop()).code).toBe(0);

  await rm(tokenFile);
  expect((await slipway(["token", "recover"])).code).toBe(0);
  await serve(settings);
  expect((await slipway(["token", "list"])).stdout).toContain("Recovered admin token");
});

it("names a PostgreSQL database without its password", () => {
  const databaseUrl = "postgres://slipway:secret@db.example.com:5433/updates?password=secret";
  expect(describeDatabase({ databaseUrl, dataDir: "data" }, "shop")).toBe(
    "PostgreSQL, at db.example.com:5433/updates, in the schema shop",
  );
});

it("stops at a wrong setting, with one line that names it", async () => {
  expect(await runCommand(["serve", "--port", "http"])).toEqual({
    code: 1,
    stdout: "",
    stderr: "PORT must be a whole number from 0 to 65535.\n",
  });
});

it("names the setting whose value is wrong", () => {
  for (const [name, value] of Object.entries({
    DATABASE_URL: "mysql://127.0.0.1/site",
    SLIPWAY_PUBLIC_URL: "updates.example.com",
    SLIPWAY_ADMIN_TOKEN: "short",
    SLIPWAY_TRUST_PROXY: "10.0.0.0/99",
    SLIPWAY_STORAGE: "ftp://bucket",
    SLIPWAY_MAX_UPLOAD_BYTES: "plenty",
  })) {
    expect(() => readConfig({}, { [name]: value })).toThrow(new RegExp(`^${name} .*\\.$`));
  }
});

it("writes URLs from SLIPWAY_PUBLIC_URL alone, and answers with its path or without", async () => {
  const server = await startTestServer({ SLIPWAY_PUBLIC_URL: "https://example.com/updates/" });
  onTestFinished(server.stop);
  const { alias, publish } = await createProduct(server);
  await publish("1.0.0");
  const headers = { "x-forwarded-host": "elsewhere.example", "x-forwarded-for": "192.0.2.1" };
  for (const base of ["", "/updates"]) {
    const feed = await (await server.request(`${base}/streams/${alias}.xml`, { headers })).text();
    expect(feed).toContain(`https://example.com/updates/download/${alias}/1.0.0/`);
    expect(await server.text(`${base}/updates/packages.xml`)).toContain(alias);
    await (await server.request(`${base}/healthz`, { headers })).text();
  }
  expect(server.logLines.filter((line) => line.includes("SLIPWAY_TRUST_PROXY"))).toHaveLength(1);
});
