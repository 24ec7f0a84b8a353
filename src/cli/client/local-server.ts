// A server notes its address in its data folder, so that commands find it whatever port it was given.
import { mkdir, readFile, rm, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { readAdminToken } from "../../platform/auth/admin-token-path.js";
import { readCiJob, type Config } from "../../config.js";
import { localUrl } from "../../runtime/local-url.js";
import { OperatorError } from "../../runtime/operator-error.js";
import type { ServerAccess } from "./requests.js";
import { accessForJob } from "./trusted-publishing.js";

const addressPath = (dataDir: string) => join(dataDir, "server-url");

/** Saves the address, and answers with a function that deletes it. A read-only folder is no reason to fail. */
export async function noteLocalServer(dataDir: string, url: string): Promise<() => Promise<void>> {
  const path = addressPath(dataDir);
  await mkdir(dataDir, { recursive: true, mode: 0o700 })
    .then(() => writeFile(path, `${url}\n`))
    .catch(() => undefined);
  return () => rm(path, { force: true }).catch(() => undefined);
}

function isSameServer(a: string, b: string): boolean {
  const [first, second] = [a, b].map((url) => new URL(url).origin.replace(/\/\/localhost(?=:|$)/, "//127.0.0.1"));
  return first === second;
}

function otherWayIn(): string {
  const { isGitHub, isGitLab } = readCiJob();
  if (isGitHub) return " For trusted publishing, give the job the permission id-token: write instead.";
  return isGitLab ? " For trusted publishing, declare SLIPWAY_ID_TOKEN under the job's id_tokens instead." : "";
}

/** The server to talk to. The saved admin token is only ever sent to the local one. */
export async function chooseServer(config: Config): Promise<ServerAccess> {
  const { client, dataDir, host, port, adminToken } = config;
  const noted = (await readFile(addressPath(dataDir), "utf8").catch(() => "")).trim();
  const local = URL.canParse(noted) ? noted : localUrl(host, port);
  const url = client.url ?? local;
  if (client.token) return { url, token: client.token };
  const isLocal = isSameServer(url, local);
  const savedToken = isLocal && !client.idToken ? (adminToken ?? (await readAdminToken(dataDir))) : undefined;
  if (savedToken) return { url, token: savedToken };
  const ofJob = client.url && (await accessForJob(url, client.idToken));
  if (ofJob) return ofJob;
  if (!isLocal) throw new OperatorError(`Set SLIPWAY_TOKEN to an API token of ${url}.${otherWayIn()}`);
  if (client.idToken) throw new OperatorError("Set SLIPWAY_URL to the server that SLIPWAY_ID_TOKEN is meant for.");
  throw new OperatorError(
    `No admin token is in ${dataDir}. Start a server there and wait until it listens, name another folder with --data-dir, or set SLIPWAY_URL and SLIPWAY_TOKEN.`,
  );
}
