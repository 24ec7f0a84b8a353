import { once } from "node:events";
import { connect, createServer, type AddressInfo, type Socket } from "node:net";

export interface ProxiedConnection {
  /** The start of what the client has sent, as Latin-1. */
  opening: string;
  cut: () => void;
}

/** Stands between a client and the server at `target`, so that a test can break the network and leave the server alone. */
export async function startProxy(target: string, defaultPort = 5432) {
  const { hostname, port } = new URL(target);
  const connections = new Map<Socket, ProxiedConnection & { silent: boolean }>();
  let state: "up" | "down" | "silent" = "up";
  let tripwire: { side: "request" | "answer"; isMet: (sent: string) => boolean } | undefined;

  const server = createServer({ noDelay: true }, (client) => {
    if (state === "down") return void client.resetAndDestroy();
    const upstream = connect({ host: hostname, port: Number(port || defaultPort), noDelay: true });
    const cut = () => [client, upstream].forEach((socket) => socket.destroy());
    const connection = { opening: "", silent: state === "silent", cut };
    let losesAnswer = false;
    connections.set(client, connection);
    client.on("data", (bytes) => {
      if (connection.silent) return;
      const sent = bytes.toString("latin1");
      if (connection.opening.length < 4096) connection.opening += sent;
      if (tripwire?.isMet(sent)) {
        losesAnswer = tripwire.side === "answer";
        tripwire = undefined;
        if (!losesAnswer) return cut();
      }
      upstream.write(bytes);
    });
    upstream.on("data", (bytes) => (losesAnswer ? cut() : connection.silent || client.write(bytes)));
    client.on("error", cut).on("close", () => (connections.delete(client), upstream.destroy()));
    upstream.on("error", cut).on("close", () => connection.silent || client.end());
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  const host = `127.0.0.1:${(server.address() as AddressInfo).port}`;
  // Tests look at what is sent, which TLS would hide.
  const search = target.startsWith("postgres") ? "sslmode=disable" : "";
  const cutAll = () => connections.forEach(({ cut }) => cut());

  return {
    /** `target`, by way of the proxy. */
    url: Object.assign(new URL(target), { host, search }).href.replace(/\/$/, ""),
    connections: (): ProxiedConnection[] => [...connections.values()],
    /** As when the server has stopped: every connection is reset. */
    goDown() {
      state = "down";
      cutAll();
    },
    /** As when a cable is pulled: nothing passes and nothing is refused. These connections stay dead for good. */
    goSilent() {
      state = "silent";
      for (const connection of connections.values()) connection.silent = true;
    },
    comeBack: () => void (state = "up"),
    /** Cuts one connection when it sends what `isMet` looks for: before that arrives, or before its answer does. */
    cutOnce(side: "request" | "answer", isMet: (sent: string) => boolean) {
      tripwire = { side, isMet };
    },
    hasCut: () => tripwire === undefined,
    async close() {
      cutAll();
      await once(server.close(), "close");
    },
  };
}

export type TcpProxy = Awaited<ReturnType<typeof startProxy>>;
