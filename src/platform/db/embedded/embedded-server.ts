import { EventEmitter } from "node:events";
import { mkdirSync } from "node:fs";
import { join } from "node:path";
import type { Duplex } from "node:stream";
import { OperatorError } from "../../../runtime/operator-error.js";
import { EngineThread } from "./engine-thread.js";
import { lockFolder } from "./folder-lock.js";

export type EngineEvents = EventEmitter<{ down: [reason: Error]; up: [] }>;

const FIRST_RESTART_MS = 500;
const SLOWEST_RESTART_MS = 10_000;

function claimFolder(dataDir: string): () => void {
  try {
    mkdirSync(dataDir, { recursive: true, mode: 0o700 });
    return lockFolder(dataDir);
  } catch (error) {
    if (error instanceof OperatorError) throw error;
    throw new OperatorError(`SLIPWAY_DATA_DIR can't be used: ${(error as Error).message}`);
  }
}

/** Keeps embedded PostgreSQL running. It stops when it can't write its log, and recovers from that log once it can. */
export class EmbeddedServer {
  readonly events: EngineEvents = new EventEmitter();
  private thread: EngineThread | undefined;
  private stopping = false;
  private restart: NodeJS.Timeout | undefined;

  private constructor(
    private readonly folder: string,
    private readonly unlock: () => void,
  ) {}

  static async start(dataDir: string): Promise<EmbeddedServer> {
    const server = new EmbeddedServer(join(dataDir, "database"), claimFolder(dataDir));
    try {
      await server.run();
      return server;
    } catch (error) {
      await server.stop();
      throw new OperatorError(`The embedded database in ${dataDir} didn't start: ${(error as Error).message}`);
    }
  }

  connect(): Duplex {
    if (this.thread?.isUp) return this.thread.connect();
    throw Object.assign(new Error("The embedded database is restarting."), { code: "ECONNREFUSED" });
  }

  async stop(): Promise<void> {
    this.stopping = true;
    clearTimeout(this.restart);
    await this.thread?.stop();
    this.unlock();
  }

  private async run(): Promise<void> {
    const thread = (this.thread = new EngineThread(this.folder));
    await thread.ready;
    this.events.emit("up");
    void thread.ended.then((reason) => {
      if (!this.stopping) this.events.emit("down", reason);
      this.restartAfter(FIRST_RESTART_MS);
    });
  }

  private restartAfter(ms: number): void {
    if (this.stopping) return;
    const tryAgain = () => this.restartAfter(Math.min(2 * ms, SLOWEST_RESTART_MS));
    this.restart = setTimeout(() => void this.run().catch(tryAgain), ms);
  }
}
