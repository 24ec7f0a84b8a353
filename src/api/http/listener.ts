import { once } from "node:events";
import { createServer, type IncomingMessage, type RequestListener, type Server, type ServerResponse } from "node:http";
import type { AddressInfo } from "node:net";
import type { Config } from "../../config.js";
import { localUrl } from "../../runtime/local-url.js";
import { OperatorError } from "../../runtime/operator-error.js";
import { Connections } from "./connections.js";

const DRAIN_MS = 25_000;

/** The socket. It opens before the services are built, because their links need the port that it gets. */
export class Listener {
  readonly server: Server;
  private readonly waiting: [IncomingMessage, ServerResponse][] = [];
  private handler: RequestListener = (request, response) => this.waiting.push([request, response]);

  constructor(private readonly config: Pick<Config, "host" | "port" | "limits">) {
    // An upload may take long, and has its own limit on standing still. Proxies commonly keep a connection for 60 s.
    const timeouts = { requestTimeout: 0, headersTimeout: 30_000, keepAliveTimeout: 72_000 };
    this.server = createServer(timeouts);
    const connections = new Connections(this.server, config.limits.idleSeconds);
    this.server.on(
      "request",
      connections.oneAtATime((request, response) => this.handler(request, response)),
    );
  }

  /** Answers with the URL at which this machine reaches it. */
  async open(): Promise<string> {
    const { host, port } = this.config;
    try {
      await once(this.server.listen({ host, port, backlog: 4096 }), "listening");
    } catch (error) {
      const { code, message } = error as NodeJS.ErrnoException;
      if (code === "EADDRINUSE")
        throw new OperatorError(`PORT ${port} is in use. Stop what uses it, or choose another with --port.`);
      throw new OperatorError(`SLIPWAY_HOST and PORT name an address that can't be used: ${message}.`);
    }
    return localUrl(host, (this.server.address() as AddressInfo).port);
  }

  serve(handler: RequestListener): void {
    this.handler = handler;
    for (const [request, response] of this.waiting.splice(0)) handler(request, response);
  }

  /** Takes no more connections, and lets the requests under way finish. */
  async close(): Promise<void> {
    for (const [, response] of this.waiting.splice(0)) response.destroy();
    const closed = new Promise((resolve) => this.server.close(resolve));
    // A client that keeps its connection busy would otherwise never let go of it.
    this.server.prependListener("request", (_request, response) => response.setHeader("connection", "close"));
    const sweeping = setInterval(() => this.server.closeIdleConnections(), 50);
    const deadline = setTimeout(() => this.server.closeAllConnections(), DRAIN_MS);
    await closed;
    clearInterval(sweeping);
    clearTimeout(deadline);
  }
}
