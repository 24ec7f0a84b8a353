import type { Command } from "commander";
import { adminTokenPath, readAdminToken } from "../../platform/auth/admin-token-path.js";
import { readConfig, type Config } from "../../config.js";
import { tuneV8 } from "../../runtime/tune-v8.js";
import { describeDatabase } from "./database-place.js";
import { noteLocalServer } from "../client/local-server.js";
import { print, say, table } from "../output.js";

interface ServeOptions {
  demo?: boolean;
  host?: string;
  port?: string;
  dataDir?: string;
}

async function whereTheTokenIs({ adminToken, dataDir }: Config): Promise<string> {
  if (adminToken) return "SLIPWAY_ADMIN_TOKEN";
  return (await readAdminToken(dataDir))
    ? adminTokenPath(dataDir)
    : "none is saved here; `slipway token recover` makes one";
}

function stopSignal(): Promise<void> {
  return new Promise((resolve) => {
    // The handlers stay, since npm and a terminal may both pass on one Ctrl-C.
    for (const signal of ["SIGTERM", "SIGINT"]) process.on(signal, () => resolve());
  });
}

/** A plugin may have left a timer running, which would keep the process alive. */
function endSoon(): void {
  setTimeout(() => process.exit(), 200).unref();
}

async function serve(options: ServeOptions): Promise<void> {
  const config = readConfig({ SLIPWAY_HOST: options.host, PORT: options.port, SLIPWAY_DATA_DIR: options.dataDir });
  tuneV8(config.savesMemory);
  // Loaded here, so that the client commands start quickly.
  const { startServer } = await import("../../app.js");
  const server = await startServer(config).catch((error: unknown) => {
    endSoon();
    throw error;
  });
  const stopped = stopSignal();
  const forget = await noteLocalServer(config.dataDir, server.url);
  try {
    const { base } = server.services.links;
    const lines = [
      ["Downloads", `${base}/`],
      ["Console", `${base}/admin`],
      ["API", `${base}/graphql`],
      ["All updates", `${base}/updates.xml`],
      ["Database", describeDatabase(config, server.internals.database.schema)],
      ["Admin token", await whereTheTokenIs(config)],
    ];
    if (options.demo) {
      const { fillWithDemo } = await import("./demo.js");
      const demo = await fillWithDemo(server.services, server.internals.jobRunner);
      if (demo) lines.push(...demo);
      else say("The database is not empty, so --demo added nothing.");
    }
    print(`Slipway is listening on ${server.url}\n\n${table(lines.map((line) => ["", ...line]))}\n`);
    await stopped;
  } finally {
    await forget();
    await server.stop();
  }
  endSoon();
}

export function serveCommand(program: Command): void {
  program
    .command("serve")
    .description("run the server")
    .option("--demo", "fill an empty database with products, a shop and sites to try")
    .option("--host <address>", "where to listen (SLIPWAY_HOST)")
    .option("--port <number>", "the port (PORT)")
    .option("--data-dir <folder>", "the embedded database, files and admin token (SLIPWAY_DATA_DIR)")
    .action(serve);
}
