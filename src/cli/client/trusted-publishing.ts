// A CI job proves who it is with an ID token from its CI service, and the server trades that for a publish token.
import { createHash, randomBytes } from "node:crypto";
import { link, readFile, rm, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { z } from "zod";
import { readCiJob } from "../../config.js";
import { errorCodeOf } from "../../platform/storage/storage-error.js";
import { HttpClient, NoAnswer, withRetries, type HttpResponse } from "../../runtime/http-client.js";
import { OperatorError } from "../../runtime/operator-error.js";
import { say } from "../output.js";
import { refusalIn, send, TEMPORARY_STATUSES, TemporaryFailure, type ServerAccess } from "./requests.js";

const issuedIdToken = z.object({ value: z.string() });
const issuedPublishToken = z.object({ token: z.string(), expiresIn: z.number(), notes: z.array(z.string()) });

const RENEW_BEFORE_SECONDS = 60;

const newKey = () => randomBytes(32).toString("hex");

/** Asks until the answer is final, and reads it. `explain` words an answer that is not a 200. */
function ask<Answer>(
  request: () => Promise<HttpResponse>,
  shape: z.ZodType<Answer>,
  explain: (response: HttpResponse) => Promise<string>,
): Promise<Answer> {
  async function attempt() {
    const response = await request();
    const Failure = TEMPORARY_STATUSES.includes(response.statusCode) ? TemporaryFailure : OperatorError;
    if (response.statusCode !== 200) throw new Failure(await explain(response));
    const { data } = shape.safeParse(await response.body.json().catch(() => null));
    if (data) return data;
    throw new OperatorError("The answer to a request for a token has none in it. Check SLIPWAY_URL.");
  }
  const isMisnamed = ({ code }: NoAnswer) => ["ENOTFOUND", "ECONNREFUSED"].includes(code);
  return withRetries(
    attempt,
    (error) => error instanceof TemporaryFailure || (error instanceof NoAnswer && !isMisnamed(error)),
  );
}

/** The audience is the URL that the token goes to, so no server can ask for a token that opens another. */
async function requestIdToken(service: { url: string; token: string }, audience: string): Promise<string> {
  const url = `${service.url}${service.url.includes("?") ? "&" : "?"}audience=${encodeURIComponent(audience)}`;
  const http = new HttpClient({ idleMs: 30_000 });
  const request = () => http.send(url, { method: "GET", headers: { authorization: `Bearer ${service.token}` } });
  const { value } = await ask(request, issuedIdToken, async ({ statusCode, body }) => {
    await body.dump();
    return `GitHub answered ${statusCode} when asked for an ID token. Check that the job has id-token: write.`;
  });
  return value;
}

/**
 * The server gives an ID token to the first key that comes with it. GitLab gives a job only one ID token, so the job's
 * commands share their key in a file. The key opens nothing without the ID token, which is never written down.
 */
async function sharedKey(idToken: string): Promise<string> {
  const path = join(tmpdir(), `slipway-job-${createHash("sha256").update(idToken).digest("hex")}`);
  const draft = `${path}.${randomBytes(8).toString("hex")}`;
  try {
    await writeFile(draft, newKey(), { flag: "wx", mode: 0o600 });
    // Of commands that start together, one link wins, and all read a whole file.
    await link(draft, path).catch((error: unknown) => {
      if (errorCodeOf(error) !== "EEXIST") throw error;
    });
    return await readFile(path, "utf8");
  } catch (error) {
    throw new OperatorError(
      `No file can be kept in ${tmpdir()} (${errorCodeOf(error)}). Set TMPDIR to another folder.`,
    );
  } finally {
    await rm(draft, { force: true }).catch(() => undefined);
  }
}

/** A publish token for the CI job that this command runs in. Undefined where there is no ID token to be had. */
export async function accessForJob(url: string, givenIdToken: string | undefined): Promise<ServerAccess | undefined> {
  const { idTokenService } = readCiJob();
  const nextIdToken = givenIdToken ? () => givenIdToken : idTokenService && (() => requestIdToken(idTokenService, url));
  if (!nextIdToken) return undefined;
  if (givenIdToken && !/^[\w-]+\.[\w-]+\.[\w-]*$/.test(givenIdToken))
    throw new OperatorError("SLIPWAY_ID_TOKEN doesn't hold an ID token. An API token goes in SLIPWAY_TOKEN.");
  const jobKey = givenIdToken ? await sharedKey(givenIdToken) : newKey();

  let renewAt = 0;
  const trade = async (moreHeaders = {}) => {
    const [startedAt, token] = [Date.now(), await nextIdToken()];
    const headers = { "slipway-job-key": jobKey, ...moreHeaders };
    const request = () => send({ url, token }, "/oidc/token", { method: "POST", headers });
    const issued = await ask(request, issuedPublishToken, refusalIn);
    renewAt = startedAt + (issued.expiresIn - RENEW_BEFORE_SECONDS) * 1000;
    return issued;
  };
  const { token, notes } = await trade();
  for (const note of notes) say(note);

  async function keepAlive() {
    if (Date.now() >= renewAt) await trade({ "slipway-renew": token });
  }
  return { url, token, keepAlive };
}
