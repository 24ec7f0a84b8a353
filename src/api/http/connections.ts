import type { IncomingMessage, RequestListener, Server, ServerResponse } from "node:http";
import type { Socket } from "node:net";

const SWEEP_MS = 250;
/** Pipelined requests that may wait: a few on each connection, and more while the whole server has room for them. */
const MAX_WAITING = { onEach: 10, inAll: 5000 };

interface Connection {
  /** Requests that came before the one ahead of them was answered. */
  waiting: number;
  /** Set while bytes wait for the client. It counts sweeps, so that a pause of the server is not held against the client. */
  stall?: { sent: number; sweeps: number };
}

/** A socket's own counters don't move until a whole write is done, and one write may be a file of many megabytes. */
type WithHandle = { _handle: { bytesWritten: number; writeQueueSize: number } | null };

function bytesSent(socket: Socket): number {
  const { _handle: handle } = socket as Socket & WithHandle;
  return handle ? handle.bytesWritten - handle.writeQueueSize : 0;
}

/** A reset also frees the bytes that the kernel holds for the client. */
const drop = (socket: Socket) => socket.resetAndDestroy();

/** A site opens a connection for each feed. An ended socket is closed straight away, so shutting it down first is wasted. */
const endWithoutShutdown = (done: () => void) => done();

/** Bounds what a client that doesn't read can hold, on every route: one answer, until the idle time is over. */
export class Connections {
  private readonly open = new Map<Socket, Connection>();
  private waiting = 0;

  constructor(
    server: Server,
    private readonly idleSeconds: number,
  ) {
    server.on("connection", (socket: Socket) => {
      const connection = { waiting: 0, stall: undefined };
      this.open.set(socket, connection);
      socket._final = endWithoutShutdown;
      socket.on("close", () => {
        this.open.delete(socket);
        this.waiting -= connection.waiting;
      });
    });
    // One timer for all, because one for each answer would slow the feeds.
    server.once("listening", () => {
      const sweeping = setInterval(() => this.dropStalled(), SWEEP_MS).unref();
      server.once("close", () => clearInterval(sweeping));
    });
  }

  /** Node.js would answer all of a connection's pipelined requests at once, and keep the answers in memory. */
  oneAtATime(handler: RequestListener): RequestListener {
    return (request, response) => {
      // A response gets the socket when the one before it has been sent.
      if (response.socket) handler(request, response);
      else this.defer(request, response, handler);
    };
  }

  private defer(request: IncomingMessage, response: ServerResponse, handler: RequestListener): void {
    const { socket } = request;
    const connection = this.open.get(socket);
    if (!connection || socket.destroyed) return;
    if (connection.waiting >= MAX_WAITING.onEach && this.waiting >= MAX_WAITING.inAll) return void drop(socket);
    connection.waiting++;
    this.waiting++;
    response.once("socket", () => {
      if (socket.destroyed) return;
      connection.waiting--;
      this.waiting--;
      // Other clients get their turn between any two of these.
      setImmediate(() => socket.writable && handler(request, response));
    });
  }

  private dropStalled(): void {
    for (const [socket, connection] of this.open) {
      if (socket.writableLength === 0) {
        connection.stall = undefined;
        continue;
      }
      const sent = bytesSent(socket);
      if (connection.stall?.sent !== sent) connection.stall = { sent, sweeps: 0 };
      else if (++connection.stall.sweeps * SWEEP_MS >= this.idleSeconds * 1000) drop(socket);
    }
  }
}
