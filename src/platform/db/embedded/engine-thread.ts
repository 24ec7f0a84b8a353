import { Duplex } from "node:stream";
import { Worker } from "node:worker_threads";
import { packagePath } from "../../../runtime/package-path.js";
import { CANCEL_REQUEST_CODE } from "../pool-sockets.js";
import type { WorkerData, WorkerReply, WorkerRequest } from "./worker.js";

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
  private chunksSent = 0;
  /** The number of the chunk whose statement is cancelled. It is shared memory, because a busy thread gets no messages. */
  private readonly cancelledChunk = new Int32Array(new SharedArrayBuffer(4));

  constructor(folder: string) {
    const workerData: WorkerData = { folder, cancelledChunk: this.cancelledChunk };
    const worker = new Worker(packagePath("dist/platform/db/embedded/worker.js"), {
      workerData,
      execArgv: [],
      resourceLimits: { maxYoungGenerationSizeMb: 4 },
    });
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

  /**
   * Returns a stream that stands in for a socket. The engine has one session, which goes to the latest stream.
   * The exception is a stream that the driver opens only to cancel a statement.
   */
  connect(): Duplex {
    const socket = new Duplex({
      read() {},
      write: (chunk: Buffer, _encoding, done) => {
        if (socket !== this.socket && chunk.readUInt32BE(4) === CANCEL_REQUEST_CODE) {
          Atomics.store(this.cancelledChunk, 0, this.chunksSent);
          return done();
        }
        if (!this.isUp) return done(Object.assign(new Error("The embedded database stopped."), { code: "ECONNRESET" }));
        if (socket !== this.socket) this.send("connect");
        this.socket = socket;
        // The chunk is copied, because posting a view would clone the whole buffer behind it.
        this.send(new Uint8Array(chunk));
        this.chunksSent = (this.chunksSent + 1) | 0;
        done();
      },
      final(done) {
        done();
        this.destroy();
      },
    });
    return socket;
  }

  async stop(): Promise<void> {
    this.send("stop");
    await this.ended;
  }

  private send(request: WorkerRequest): void {
    this.worker.postMessage(request);
  }
}
