import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtemp, readdir, readFile, rm } from "node:fs/promises";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { expect, it, onTestFinished } from "vitest";
import { packagePath } from "../../src/runtime/package-path.js";

it("loads no library of the server's in a client command", async () => {
  const client = packagePath("dist/cli/client");
  const sources = await readdir(packagePath("src/cli/client"), { recursive: true });
  const files = new Set(
    sources.filter((name) => name.endsWith(".ts")).map((name) => join(client, name.replace(/ts$/, "js"))),
  );
  const libraries = new Set<string>();
  for (const file of files) {
    for (const [, name] of (await readFile(file, "utf8")).matchAll(
      /(?:^import |^(?:import|export) .* from |import\()"([^"]+)"/gm,
    )) {
      if (name.startsWith(".")) files.add(join(dirname(file), name));
      else libraries.add(name);
    }
  }
  expect(libraries).toContain("undici");
  expect([...libraries].filter((name) => /drizzle|postgres|pglite|fastify|apollo|^(type-)?graphql/.test(name))).toEqual(
    [],
  );
});

it("clears away the partial file of a backup that was killed, but not that of one still running", async () => {
  const folder = await mkdtemp(join(tmpdir(), "slipway-"));
  const server = createServer().listen(0, "127.0.0.1");
  onTestFinished(() => (server.close().closeAllConnections(), rm(folder, { recursive: true })));
  await once(server, "listening");
  const env = { SLIPWAY_URL: `http://127.0.0.1:${(server.address() as AddressInfo).port}`, SLIPWAY_TOKEN: "token" };
  async function startBackup() {
    const child = spawn(process.execPath, [packagePath("dist/cli/main.js"), "backup", "a.tar"], { cwd: folder, env });
    onTestFinished(() => void child.kill());
    const [, response] = await once(server, "request");
    response.writeHead(200, { "content-type": "application/x-tar" }).write("half ");
    return { child, finish: () => (response.end("and whole"), once(child, "exit")) };
  }

  const killed = await startBackup();
  killed.child.kill("SIGKILL");
  await once(killed.child, "exit");
  const [first, second] = [await startBackup(), await startBackup()];
  expect(await readdir(folder)).toHaveLength(2);
  expect([await second.finish(), await first.finish()].map(([code]) => code)).toEqual([0, 0]);
  expect(await readdir(folder)).toEqual(["a.tar"]);
  expect(await readFile(join(folder, "a.tar"), "utf8")).toBe("half and whole");
});
