import { connect, type Socket } from "node:net";
import type { Duplex } from "node:stream";

/**
 * Opens a pool's sockets, so that they can be closed together. When the database's host vanishes, as in a failover,
 * TCP takes a quarter of an hour to notice, and all that time every write would wait behind the one under way.
 */
export class PoolSockets {
  private readonly sockets = new Set<Socket>();

  readonly open = ({ path }: { path?: string | false }, host: string, port: number): Promise<Duplex> =>
    new Promise((resolve, reject) => {
      const socket = connect(path ? { path } : { host, port, noDelay: true }, () => resolve(socket));
      this.sockets.add(socket);
      socket.on("error", reject).on("close", () => this.sockets.delete(socket));
    });

  abandon(): void {
    for (const socket of this.sockets) {
      socket.destroy(Object.assign(new Error("The database has stopped answering."), { code: "ETIMEDOUT" }));
    }
  }
}
