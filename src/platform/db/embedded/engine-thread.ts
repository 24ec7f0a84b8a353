import { Duplex } from "node:stream";
import { Worker } from "node:worker_threads";
import { packagePath } from "../../../runtime/package-path.js";
import type { WorkerReply, WorkerRequest } from "./worker.js";

/** One run of the engine in a worker thread, since a query would otherwise block every request. */
export class EngineThread {
  /** Rejects when the engine ends before it is ready. */
  readonly ready: Promise<void>;
  /** Resolves when the thread has ended, with the last fault that the engine reported. */
  readonly ended: Promise<Error>;
  /** This turns false before the socket closes, because a pool with waiting queries reconnects before `ended` resolves. */
  isUp = false;
  private readonly worker: Worker;
  private socket: Duplex | undefined;

  constructor(folder: string) {
    const worker = new Worker(packagePath("dist/platform/db/embedded/worker.js"), { workerData: folder, execArgv: [] });
    this.worker = worker;
    let fault: string | undefined;
    worker.on("error", (error: Error) => (fault ??= error.message));
    this.ended = new Promise((resolve) => {
      worker.once("exit", () => {
        this.isUp = false;
        this.socket?.destroy();
        resolve(new Error(fault ?? "it stopped"));
      });
    });
    this.ready = new Promise((resolve, reject) => {
      void this.ended.then(reject);
      worker.on("message", (reply: WorkerReply) => {
        if (reply === "ready") {
          this.isUp = true;
          resolve();
        } else if ("fault" in reply) fault = reply.fault;
        else this.socket?.push(Buffer.from(reply.buffer, reply.byteOffset, reply.byteLength));
      });
    });
  }

  /** A stream that stands in for a socket. The engine has one session, so only one may be open. */
  connect(): Duplex {
    this.send("connect");
    this.socket = new Duplex({
      read() {},
      write: (chunk: Buffer, _encoding, done) => {
        // The chunk is copied, because posting a view would clone the whole buffer behind it.
        this.send(new Uint8Array(chunk));
        done();
      },
      final(done) {
        done();
        this.destroy();
      },
    });
    return this.socket;
  }

  async stop(): Promise<void> {
    this.send("stop");
    await this.ended;
  }

  private send(request: WorkerRequest): void {
    this.worker.postMessage(request);
  }
}
