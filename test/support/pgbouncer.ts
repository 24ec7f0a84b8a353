import { spawn } from "node:child_process";
import { once } from "node:events";
import { chmod, mkdtemp, rm, writeFile } from "node:fs/promises";
import { createServer, type AddressInfo } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { writeCertificate } from "./certificate.js";
import { findProgram, onPostgres, skipWithout } from "./requirements.js";

const program = findProgram("pgbouncer", "../sbin/pgbouncer");
const NOBODY = 65534;

export const skipPgBouncer = !onPostgres || skipWithout(program);

async function freePort() {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address() as AddressInfo;
  await once(server.close(), "close");
  return port;
}

/**
 * Runs PgBouncer on loopback in front of the database at `target`, with its default settings but for `settings`.
 * With `client_tls_sslmode` among them, it shows a self-signed certificate for the name localhost.
 */
export async function startPgBouncer(target: string, settings: Record<string, string>) {
  const { hostname, port, username, password } = new URL(target);
  const [folder, listenPort] = await Promise.all([mkdtemp(join(tmpdir(), "pgbouncer-")), freePort()]);
  const [users, ini] = ["users", "ini"].map((name) => join(folder, name));
  const { certificate, key } = writeCertificate(folder);
  const lines = Object.entries({
    listen_addr: "127.0.0.1",
    listen_port: listenPort,
    unix_socket_dir: "",
    auth_type: "trust",
    auth_file: users,
    client_tls_cert_file: certificate,
    client_tls_key_file: key,
    ...settings,
  }).map(([name, value]) => `${name} = ${value}\n`);
  await writeFile(users, `"${username}" "${decodeURIComponent(password)}"\n`);
  await writeFile(ini, `[databases]\n* = host=${hostname} port=${port || 5432}\n[pgbouncer]\n${lines.join("")}`);
  // PgBouncer refuses to run as root.
  const user = process.getuid?.() === 0 ? { uid: NOBODY, gid: NOBODY } : {};
  await Promise.all([folder, key, users, ini].map((path) => chmod(path, 0o755)));

  const child = spawn(program ?? "pgbouncer", [ini], { ...user, stdio: ["ignore", "ignore", "pipe"] });
  const ended = once(child, "close");
  let log = "";
  await new Promise((resolve, reject) => {
    child.stderr.on("data", (text) => (log += text).includes("process up") && resolve(null));
    ended.then(() => reject(new Error(`PgBouncer did not start: ${log}`)), reject);
  });
  return {
    url: Object.assign(new URL(target), { host: `127.0.0.1:${listenPort}` }).href,
    certificate,
    log: () => log,
    async stop() {
      child.kill("SIGKILL");
      await ended;
      await rm(folder, { recursive: true });
    },
  };
}
