import { pino } from "pino";
import { afterAll, beforeAll } from "vitest";
import { startServer } from "../../src/app.js";
import { fillWithDemo } from "../../src/cli/server/demo.js";
import { readConfig } from "../../src/config.js";
import { clientOf } from "./client.js";
import { startCommand, type CommandOptions } from "./commands.js";
import { newInstallation, type Settings } from "./places.js";
import { onPostgres } from "./requirements.js";
import { onSharedEngine } from "./shared-engine.js";

export const ADMIN_TOKEN = "the-admin-token-of-the-test-servers";

/** Fills in what `given` lacks. With SLIPWAY_DATA_DIR given, the server opens that installation and no new one. */
async function settingsFor(given: Settings): Promise<Settings> {
  const installation = given.SLIPWAY_DATA_DIR ? {} : await newInstallation();
  return { PORT: "0", SLIPWAY_ADMIN_TOKEN: ADMIN_TOKEN, ...installation, ...given };
}

/** A whole server in this process, with an admin's client, its log, and a clock that a test can put forward. */
async function startInProcess(given: Settings, startAt?: number) {
  const settings = await settingsFor(given);
  const logLines: string[] = [];
  const logger = pino({ level: "debug" }, { write: (line) => logLines.push(line) });
  let ahead = startAt === undefined ? 0 : startAt - Date.now();
  const now = () => Date.now() + ahead;
  const { url, services, internals, stop } = await startServer(readConfig({}, settings), { clock: now, logger });
  return {
    ...clientOf(url, ADMIN_TOKEN),
    settings,
    /** What `serve --demo` does after the start. */
    fillWithDemo: () => fillWithDemo(services, internals.jobRunner),
    database: internals.database,
    db: internals.database.db,
    jobRunner: internals.jobRunner,
    logLines,
    now,
    passTime: (ms: number) => void (ahead += ms),
    stop,
  };
}

export type TestServer = Awaited<ReturnType<typeof startInProcess>>;

/** Starts a server with an empty database. A test that opens the data folder again gives it a `newInstallation()`. */
export function startTestServer(given: Settings = {}, startAt?: number): Promise<TestServer> {
  if (onPostgres || given.SLIPWAY_DATA_DIR) return startInProcess(given, startAt);
  return onSharedEngine((dataDir) => startInProcess({ ...given, SLIPWAY_DATA_DIR: dataDir }, startAt));
}

/** One server for all the tests of a file or a `describe`. It is filled in before the first of them runs. */
export function useServer(settings: Settings | (() => Promise<Settings>) = {}): TestServer {
  const server = {} as TestServer;
  beforeAll(
    async () =>
      void Object.assign(server, await startTestServer(typeof settings === "function" ? await settings() : settings)),
  );
  afterAll(() => server.stop?.());
  return server;
}

/** `slipway serve` as a process of its own, for signals, crashes and several nodes. */
export async function startServerProcess(
  given: Settings = {},
  { args = [], ...options }: CommandOptions & { args?: string[] } = {},
) {
  const settings = await settingsFor(given);
  const { child, output, ended } = startCommand(["serve", ...args], { ...options, settings });
  const url = await new Promise<string>((resolve, reject) => {
    child.stdout.on("data", () => {
      const [, url] = /listening on (\S+)\n/.exec(output.stdout) ?? [];
      if (url) resolve(url);
    });
    void ended.then(({ stderr }) => reject(new Error(`The server did not start: ${stderr}`)));
  });
  function stop(signal: NodeJS.Signals = "SIGTERM") {
    child.kill(signal);
    return ended;
  }
  return { ...clientOf(url, settings.SLIPWAY_ADMIN_TOKEN), settings, child, output, stop };
}
