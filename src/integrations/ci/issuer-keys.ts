import type { JWTVerifyGetKey } from "jose";
import { z } from "zod";
import { MINUTE_MS, type Clock } from "../../runtime/clock.js";
import { NoAnswer, type HttpClient } from "../../runtime/http-client.js";
import { quoted } from "../../runtime/text.js";

/** A key that the issuer has withdrawn works for at most this long. */
const MAX_AGE_MS = 10 * MINUTE_MS;
/** Anyone can send a token with an unknown key, so that must not become one call to the issuer each. */
const PAUSE_MS = 5000;

const discovery = z.object({ issuer: z.string(), jwks_uri: z.url() });
const keySet = z.object({ keys: z.array(z.looseObject({})) });

/** The issuer's keys can't be had, so the token is neither good nor bad. */
export class IssuerUnavailable extends Error {}

interface Entry {
  keys: Promise<JWTVerifyGetKey>;
  expiresAt: number;
  /** The earliest time at which an unknown key may cause another fetch. */
  refreshFrom: number;
}

/** The signing keys of the issuers that admins have named. jose's own cache has no discovery, and keeps no failure. */
export class IssuerKeys {
  private readonly entries = new Map<string, Entry>();

  constructor(
    private readonly outgoing: HttpClient,
    private readonly clock: Clock,
  ) {}

  /** Finds a token's key, and asks the issuer again for one that it doesn't know, as after a rotation. */
  of(issuer: string): JWTVerifyGetKey {
    return async (header, token) => {
      const known = this.entries.get(issuer);
      const entry = known && this.clock() < known.expiresAt ? known : this.refresh(issuer, 0);
      const findKey = await entry.keys;
      try {
        return await findKey(header, token);
      } catch (error) {
        const latest = this.entries.get(issuer) ?? entry;
        if (latest !== entry) return (await latest.keys)(header, token);
        if (entry !== known || this.clock() < entry.refreshFrom) throw error;
        return (await this.refresh(issuer, PAUSE_MS, entry).keys)(header, token);
      }
    };
  }

  /** If the fetch fails, the `former` keys stay until they are too old. With none, the failure is kept for a moment. */
  private refresh(issuer: string, pauseMs: number, former?: Entry): Entry {
    const now = this.clock();
    const entry = { keys: this.fetchKeys(issuer), expiresAt: now + MAX_AGE_MS, refreshFrom: now + pauseMs };
    this.entries.set(issuer, entry);
    entry.keys.catch(() => {
      const later = this.clock() + PAUSE_MS;
      this.entries.set(issuer, former ? { ...former, refreshFrom: later } : { ...entry, expiresAt: later });
    });
    return entry;
  }

  private async fetchKeys(issuer: string): Promise<JWTVerifyGetKey> {
    const found = await this.fetchJson(`${issuer}/.well-known/openid-configuration`, discovery);
    if (found.issuer.replace(/\/$/, "") !== issuer)
      throw new IssuerUnavailable(`${issuer} says that its name is ${quoted(found.issuer)}.`);
    if (new URL(found.jwks_uri).origin !== new URL(issuer).origin)
      throw new IssuerUnavailable(`${issuer} keeps its keys on another host, which no admin has named.`);
    const { createLocalJWKSet } = await import("jose");
    return createLocalJWKSet(await this.fetchJson(found.jwks_uri, keySet));
  }

  private async fetchJson<Shape>(url: string, shape: z.ZodType<Shape>): Promise<Shape> {
    const request = { method: "GET", headers: { accept: "application/json", "user-agent": "Slipway" } };
    const { statusCode, body } = await this.outgoing.send(url, request).catch((error: unknown) => {
      throw error instanceof NoAnswer ? new IssuerUnavailable(error.message) : error;
    });
    const { data } = shape.safeParse(await body.json().catch(() => null));
    if (statusCode === 200 && data) return data;
    throw new IssuerUnavailable(`${url} answered ${statusCode}, and not as an OIDC issuer does.`);
  }
}
