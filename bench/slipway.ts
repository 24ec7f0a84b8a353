// The built server as a process of its own, on a database that is thrown away afterwards.
import assert from "node:assert/strict";
import { execFile, spawn } from "node:child_process";
import { randomBytes } from "node:crypto";
import { once } from "node:events";
import { readFile } from "node:fs/promises";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { promisify } from "node:util";

export const command = fileURLToPath(new URL("../dist/cli/main.js", import.meta.url));
export const token = randomBytes(16).toString("hex");

async function psql(url: string, statement: string) {
  const { stdout } = await promisify(execFile)("psql", ["-XqAt", "-v", "ON_ERROR_STOP=1", "-c", statement, url]);
  return stdout.trim();
}

async function startProcess(env: Record<string, string | undefined>) {
  const child = spawn(process.execPath, [command, "serve"], { env, stdio: ["ignore", "pipe", "inherit"] });
  const ended = once(child, "close");
  const url = await new Promise<string>((resolve, reject) => {
    child.stdout.on("data", (text) => resolve(/listening on (\S+)/.exec(String(text))?.[1] ?? ""));
    void ended.then(() => reject(new Error("The server did not start.")));
  });
  return { url, pid: child.pid, stop: () => (child.kill(), ended) };
}

/** With `postgresUrl` it gets a new database on that server, and otherwise the embedded one. It imports from `folder`. */
export async function startSlipway(folder: string, postgresUrl: string | undefined, moreSettings = {}) {
  const name = `slipway_bench_${randomBytes(4).toString("hex")}`;
  if (postgresUrl) await psql(postgresUrl, `create database ${name}`);
  const databaseUrl = postgresUrl && Object.assign(new URL(postgresUrl), { pathname: `/${name}` }).href;
  const env = {
    SLIPWAY_DATA_DIR: join(folder, name),
    SLIPWAY_IMPORT_DIR: folder,
    SLIPWAY_ADMIN_TOKEN: token,
    DATABASE_URL: databaseUrl,
    ...moreSettings,
  };
  let running = await startProcess({ ...env, PORT: "0" });
  const { url } = running;

  function request(path: string, init: RequestInit = {}) {
    const type = init.method === "POST" ? "application/json" : "application/octet-stream";
    return fetch(new URL(path, url), { ...init, headers: { authorization: `Bearer ${token}`, "content-type": type } });
  }

  async function graphql(query: string, variables: object = {}) {
    const response = await request("/graphql", { method: "POST", body: JSON.stringify({ query, variables }) });
    const { data, errors } = JSON.parse(await response.text());
    assert.equal(errors, undefined);
    return data;
  }

  async function memoryMiB(figure: "VmHWM" | "VmRSS") {
    const status = await readFile(`/proc/${running.pid}/status`, "utf8");
    return Number(new RegExp(`${figure}:\\s*(\\d+)`).exec(status)?.[1]) / 1024;
  }

  /** Imports in the background, and answers with the finished run's counts. */
  async function runImport(input: object) {
    const { catalogueImport } = await graphql(
      "mutation ($input: CatalogueImportInput!) { catalogueImport(input: $input) { userErrors { message } importRun { id } } }",
      { input: { ...input, background: true } },
    );
    assert.deepEqual(catalogueImport.userErrors, []);
    for (;;) {
      await new Promise((resolve) => setTimeout(resolve, 100));
      const query = "query ($id: ID!) { importRun(id: $id) { status failureReason counts { added } } }";
      const { status, failureReason, counts } = (await graphql(query, catalogueImport.importRun)).importRun;
      if (status === "RUNNING") continue;
      assert.equal(status, "SUCCEEDED", failureReason);
      return counts;
    }
  }

  return {
    url,
    request,
    graphql,
    runImport,
    psql: (statement: string) => psql(databaseUrl ?? "", statement),
    peakMiB: () => memoryMiB("VmHWM"),
    residentMiB: () => memoryMiB("VmRSS"),
    async metric(name: string) {
      const lines = (await (await request("/metrics")).text()).split("\n");
      return Number(lines.find((line) => line.startsWith(`${name} `))?.slice(name.length));
    },
    async restart() {
      await running.stop();
      running = await startProcess({ ...env, PORT: new URL(url).port });
    },
    async stop() {
      await running.stop();
      if (postgresUrl) await psql(postgresUrl, `drop database ${name} with (force)`);
    },
  };
}

export type Slipway = Awaited<ReturnType<typeof startSlipway>>;
