// The embedded database's thread. It speaks PostgreSQL's wire protocol over its message port.
import { parentPort, workerData } from "node:worker_threads";
import { cancelWhen, startEngine } from "./engine.js";

export type WorkerData = { folder: string; cancelledChunk: Int32Array };
export type WorkerRequest = Uint8Array | "connect" | "stop";
export type WorkerReply = Uint8Array | "ready" | { fault: string };

const TERMINATE = "X".charCodeAt(0);

if (!parentPort) throw new Error("The embedded database must run in a worker thread.");
const port = parentPort;
const { folder, cancelledChunk } = workerData as WorkerData;
const engine = await startEngine(folder, (fault) => {
  port.postMessage({ fault });
  // In a worker this ends only the thread, and not the process.
  process.exit(1);
});

let unread: Buffer = Buffer.alloc(0);
let awaitsStartup = true;
let chunksReceived = 0;
const dropUnusedCancel = cancelWhen(
  engine,
  () => chunksReceived !== 0 && Atomics.compareExchange(cancelledChunk, 0, chunksReceived, 0) === chunksReceived,
);

/** Splits off one whole message. All but the first start with a type byte, and then comes the length. */
function takeMessage(): Buffer | undefined {
  const lengthOffset = awaitsStartup ? 0 : 1;
  if (unread.length < lengthOffset + 4) return undefined;
  const end = lengthOffset + unread.readUInt32BE(lengthOffset);
  if (unread.length < end) return undefined;
  const message = unread.subarray(0, end);
  unread = unread.subarray(end);
  awaitsStartup = false;
  return message;
}

async function answer(bytes: Uint8Array): Promise<void> {
  chunksReceived = (chunksReceived + 1) | 0;
  dropUnusedCancel();
  unread = Buffer.concat([unread, bytes]);
  const replies: Buffer[] = [];
  for (let message = takeMessage(); message; message = takeMessage()) {
    if (message[0] === TERMINATE) continue;
    // The data is a view of the engine's memory, and is overwritten unless copied.
    await engine.execProtocolRawStream(message, { onRawData: (data) => replies.push(Buffer.from(data)) });
  }
  if (replies.length > 0) port.postMessage(Buffer.concat(replies));
}

async function handle(request: WorkerRequest): Promise<void> {
  if (request === "connect") {
    dropUnusedCancel();
    // The engine's one session outlives a connection, and the next must not inherit its transaction or statements.
    await engine.exec("rollback; deallocate all");
    unread = Buffer.alloc(0);
    awaitsStartup = true;
  } else if (request === "stop") {
    await engine.close();
    port.close();
  } else {
    await answer(request);
  }
}

let queue = Promise.resolve();
port.on("message", (request: WorkerRequest) => {
  queue = queue.then(() => handle(request));
});
port.postMessage("ready");
