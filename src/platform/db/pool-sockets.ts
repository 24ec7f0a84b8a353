import { once } from "node:events";
import { connect, isIP, type Socket } from "node:net";
import type { Duplex } from "node:stream";
import { connect as connectTls, type ConnectionOptions } from "node:tls";
import type postgres from "postgres";

export const CANCEL_REQUEST_CODE = 80877102;
const TLS_REQUEST = Buffer.from("0000000804d2162f", "hex");

/** With "prefer", TLS is used if the server offers it, and its certificate isn't checked. */
export type TlsChoice = ConnectionOptions | "prefer" | false;

async function negotiateTls(socket: Socket, host: string, ssl: TlsChoice, isDirect: boolean, signal: AbortSignal) {
  if (!ssl) return socket;
  if (!isDirect) {
    socket.write(TLS_REQUEST);
    const [answer] = (await once(socket, "data", { signal })) as [Buffer];
    if (answer.toString() === "N" && ssl === "prefer") return socket;
    if (answer.toString() !== "S") throw new Error("the server doesn't offer TLS");
  }
  const options = ssl === "prefer" ? { rejectUnauthorized: false } : ssl;
  const names = {
    host,
    servername: isIP(host) ? undefined : host,
    ALPNProtocols: isDirect ? ["postgresql"] : undefined,
  };
  const secure = connectTls({ socket, ...names, ...options }).on("error", () => socket.destroy());
  await once(secure, "secureConnect", { signal });
  return secure;
}

/**
 * The driver closes its side of the socket as soon as it has sent a cancel request, which crashes PgBouncer 1.18.
 * This leaves the closing to the server, as psql does. It is why the driver isn't left to set up TLS itself.
 */
function keepOpenAfterCancel(socket: Socket): Socket {
  const close = socket.end.bind(socket);
  const end = (last?: Buffer) => {
    if (last) socket.write(last);
    return last?.length === 16 && last.readUInt32BE(4) === CANCEL_REQUEST_CODE ? socket : close();
  };
  return Object.assign(socket, { end, negotiated: true });
}

/**
 * Opens a pool's sockets, so that they can be closed together. When the database's host vanishes, as in a failover,
 * TCP takes a quarter of an hour to notice, and all that time every write would wait behind the one under way.
 */
export class PoolSockets {
  private readonly sockets = new Set<Socket>();

  /** `address` is where to connect, if that isn't the host that the certificate names. */
  async open(
    options: postgres.ParsedOptions,
    host: string,
    port: number,
    ssl: TlsChoice,
    address = host,
  ): Promise<Duplex> {
    const { path, connect_timeout: seconds, sslnegotiation } = options;
    const socket = connect(path ? { path } : { host: address, port, noDelay: true });
    const closed = new AbortController();
    let fault = Object.assign(new Error("the server closed the connection"), { code: "ECONNRESET" }) as Error;
    this.sockets.add(socket);
    socket.on("error", (error) => (fault = error));
    socket.on("close", () => {
      this.sockets.delete(socket);
      closed.abort();
    });
    // The driver gives up first and reports it, but can't close a socket that it hasn't been given yet.
    const timer = seconds ? setTimeout(() => socket.destroy(), (seconds + 1) * 1000) : undefined;
    try {
      await once(socket, "connect", { signal: closed.signal });
      return keepOpenAfterCancel(await negotiateTls(socket, host, ssl, sslnegotiation === "direct", closed.signal));
    } catch (error) {
      socket.destroy();
      throw (error as Error).name === "AbortError" ? fault : error;
    } finally {
      clearTimeout(timer);
    }
  }

  abandon(): void {
    for (const socket of this.sockets) {
      socket.destroy(Object.assign(new Error("The database has stopped answering."), { code: "ETIMEDOUT" }));
    }
  }
}
