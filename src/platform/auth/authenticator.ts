import { eq } from "drizzle-orm";
import type { Db } from "../db/database.js";
import { apiTokens } from "../db/tables/access.js";
import { adminActor, type Actor } from "../records/permissions.js";
import type { RecordStore } from "../records/record-store.js";
import { forbidden } from "../records/result.js";
import { cacheTags } from "../records/cache-tags.js";
import { SharedCache } from "../../runtime/shared-cache.js";
import { hashSecret, type ApiToken } from "./api-tokens.js";
import { actorOfPublishToken, actorOfPublishTokenId, isPublishToken } from "./publish-tokens.js";

const LAST_USE_PRECISION_MS = 60_000;

/** For work that was asked for earlier: the actor with the rights that its token has now. It may have expired since. */
export async function withCurrentRights(db: Db, actor: Actor): Promise<Actor> {
  if (actor.type !== "token") return actor;
  if (actor.ciRun) {
    const current = await actorOfPublishTokenId(db, actor.tokenId);
    if (!current) throw forbidden("The trusted publisher that asked for this has been changed or deleted since.");
    return { ...actor, categoryIds: current.categoryIds };
  }
  const [token] = await db.select().from(apiTokens).where(eq(apiTokens.id, actor.tokenId));
  if (!token || token.revokedAt) throw forbidden("The token that asked for this has been revoked or deleted since.");
  return { ...actor, roles: token.roles, categoryIds: token.categoryIds };
}

/**
 * Turns a token's secret into an actor. Known tokens come from memory, as long as the node's caches are known to be
 * current.
 */
export class Authenticator {
  private readonly tokens = new SharedCache((hash: string) => this.load(hash));
  private readonly settingsTokenHash: string | undefined;

  constructor(
    private readonly store: RecordStore,
    settingsToken: string | undefined,
  ) {
    this.settingsTokenHash = settingsToken && hashSecret(settingsToken);
    store.changes.watch([cacheTags.tokens], () => this.tokens.clear());
  }

  /** Null for a secret that is unknown, revoked or expired. */
  async authenticate(secret: string): Promise<Actor | null> {
    // Hashes are compared, so the time taken says nothing about the secret.
    const hash = hashSecret(secret);
    if (hash === this.settingsTokenHash) return adminActor();
    if (isPublishToken(secret)) return actorOfPublishToken(this.store.db, secret, new Date(this.store.clock()));
    await this.store.changes.confirm();
    const token = await this.tokens.get(hash);
    const now = new Date(this.store.clock());
    if (!token || token.revokedAt || (token.expiresAt && token.expiresAt <= now)) return null;
    this.noteUse(token, now);
    return { type: "token", tokenId: token.id, name: token.name, roles: token.roles, categoryIds: token.categoryIds };
  }

  private async load(hash: string): Promise<ApiToken | undefined> {
    const [token] = await this.store.db.select().from(apiTokens).where(eq(apiTokens.secretHash, hash));
    return token;
  }

  private noteUse(token: ApiToken, now: Date): void {
    if (token.lastUsedAt && now.getTime() - token.lastUsedAt.getTime() < LAST_USE_PRECISION_MS) return;
    token.lastUsedAt = now;
    // No request waits or fails for this. The next use a minute on tries again.
    this.store.db
      .update(apiTokens)
      .set({ lastUsedAt: now })
      .where(eq(apiTokens.id, token.id))
      .catch(() => undefined);
  }
}
