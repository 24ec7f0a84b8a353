// The driver reads a URL in its own way, and sends the parameters that it doesn't know to the server, which refuses
// them. This translates a URL as libpq (and so psql) reads it.
import { existsSync, readFileSync } from "node:fs";
import { homedir } from "node:os";
import { join } from "node:path";
import type { SecureVersion } from "node:tls";
import type { Environment } from "../../config.js";
import type { TlsChoice } from "./pool-sockets.js";

/** These tune libpq or another client. Slipway has its own settings for what they do, or has no use for them. */
const IGNORED =
  /^(keepalives.*|tcp_user_timeout|gss.*|krbsrvname|requirepeer|load_balance_hosts|fallback_application_name|client_encoding|ssl(compression|sni|certmode|accept|keylogfile)|m(in|ax)_protocol_version|pgbouncer|connection_limit|pool_timeout|socket_timeout|statement_cache_size|supa|uselibpqcompat)$/;
const SEARCH_PATH_OPTION = /(?:-c\s*|--)search[_-]path=((?:\\.|\S)*)/;
const SOCKET_FOLDERS = ["/var/run/postgresql", "/tmp"];

type Take = (name: string) => string | undefined;

function readTls(take: Take, env: Environment): TlsChoice {
  const readFile = (name: string, usualName: string) => {
    const usual = join(env.HOME ?? homedir(), ".postgresql", usualName);
    const path = take(name) ?? env[`PG${name.toUpperCase()}`] ?? (existsSync(usual) ? usual : undefined);
    return path === undefined || path === "system" ? path : readFileSync(path, "utf8");
  };
  const root = readFile("sslrootcert", "root.crt");
  const options = {
    ca: root === "system" ? undefined : root,
    cert: readFile("sslcert", "postgresql.crt"),
    key: readFile("sslkey", "postgresql.key"),
    crl: readFile("sslcrl", "root.crl"),
    passphrase: take("sslpassword"),
    minVersion: take("ssl_min_protocol_version") as SecureVersion | undefined,
    maxVersion: take("ssl_max_protocol_version") as SecureVersion | undefined,
  };
  const olderSpelling = take("ssl") ?? (take("requiressl") === "1" ? "require" : undefined);
  const mode = take("sslmode") ?? olderSpelling ?? env.PGSSLMODE ?? env.PGSSL ?? "prefer";
  const unchecked = { ...options, rejectUnauthorized: false };
  const forAnyHost = { ...options, checkServerIdentity: () => undefined };
  if (mode === "disable" || mode === "false") return false;
  if (mode === "verify-full" || mode === "true" || root === "system") return options;
  // Anyone can get a public authority's certificate, so without a root of its own the host's name is checked too.
  if (mode === "verify-ca") return root ? forAnyHost : options;
  if (mode === "require") return root ? forAnyHost : unchecked;
  if (mode === "no-verify") return unchecked;
  if (mode !== "prefer" && mode !== "allow") throw new Error(`sslmode can't be ${mode}`);
  return options.cert ? unchecked : "prefer";
}

/** Returns the URL and the options to give to the driver, and what the URL says of the schema. */
export function readDatabaseUrl(url: string, env: Environment) {
  const [base = "", ...query] = url.split("?");
  // In libpq a plus sign is not a space.
  const parameters = new URLSearchParams(query.join("?").replaceAll("+", "%2B"));
  const take: Take = (name) => {
    const value = parameters.getAll(name).at(-1);
    parameters.delete(name);
    return value || undefined;
  };
  if (take("service")) throw new Error("Slipway doesn't read pg_service.conf, so put the host and the user in the URL");
  if (take("gssencmode") === "require") throw new Error("Slipway can't encrypt with GSSAPI, so use sslmode=require");
  if (parameters.get("target_session_attrs") === "any") take("target_session_attrs");

  const address = take("hostaddr");
  const [, userAndPassword = "", host] = /^[^/]*\/\/(?:([^/]*)@)?([^/]*)/.exec(base) ?? [];
  if (!host && !parameters.has("host") && !env.PGHOST) {
    const socket = `.s.PGSQL.${parameters.get("port") ?? env.PGPORT ?? 5432}`;
    // A socket usually knows its users by their accounts, so a URL with a password goes to localhost.
    const folder = !userAndPassword.includes(":") && SOCKET_FOLDERS.find((path) => existsSync(join(path, socket)));
    parameters.set("host", address ?? (folder || "localhost"));
  }
  const isSocket = /^(\/|%2f)/i.test(parameters.get("host") ?? (host || env.PGHOST) ?? "");

  // The search path is not sent when connecting, because a pooler would refuse it.
  const options = take("options") ?? env.PGOPTIONS ?? "";
  const otherOptions = options.replace(SEARCH_PATH_OPTION, "").trim();
  if (otherOptions) parameters.set("options", otherOptions);
  const pathInOptions = SEARCH_PATH_OPTION.exec(options)?.[1]?.replace(/\\(.)/g, "$1");

  const ssl = readTls(take, env);
  const timeout = take("connect_timeout") ?? env.PGCONNECT_TIMEOUT;
  if (timeout && !/^\d+$/.test(timeout)) throw new Error("connect_timeout must be a whole number of seconds");
  const read = {
    ssl: isSocket ? false : ssl,
    address,
    passwordFile: take("passfile"),
    connectSeconds: timeout ? Number(timeout) : undefined,
    schema: take("schema"),
    searchPath: take("search_path") ?? take("currentSchema") ?? pathInOptions,
  };
  for (const name of [...parameters.keys()]) if (IGNORED.test(name)) take(name);
  return { ...read, url: `${base}?${parameters.toString()}` };
}
