// The short-lived tokens that CI jobs get by trusted publishing. A job makes few requests, so none is cached.
import { randomBytes } from "node:crypto";
import { and, arrayContained, arrayContains, eq, gt, lte, ne, sql, type SQL } from "drizzle-orm";
import { DAY_MS, MINUTE_MS } from "../../runtime/clock.js";
import type { Db } from "../db/database.js";
import { publishTokens, trustedPublishers, type CiRun } from "../db/tables/ci.js";
import type { Actor } from "../records/permissions.js";
import type { Write } from "../records/record-kind.js";
import { failure, success } from "../records/result.js";
import { hashSecret } from "./api-tokens.js";

const PREFIX = "slipway_ci_";
const LIFETIME_MS = 15 * MINUTE_MS;
const NOT_RENEWED =
  "Its publish token can't be renewed: it is another job's, or its trusted publisher has been changed or deleted.";

export interface TokenRequest {
  /** What makes the ID token unique: its issuer and its `jti`. */
  idTokenName: string;
  idTokenExpiresAt: Date;
  jobKey: string;
  /** The secret of a publish token that the job wants to keep, since its uploads and imports belong to it. */
  renews?: string;
  run: CiRun;
}

export const isPublishToken = (secret: string) => secret.startsWith(PREFIX);

/** What the audit log shows for all that a run does. */
export const nameOfRun = ({ repository, commit, runId }: CiRun) => `${repository}, commit ${commit}, run ${runId}`;

/** An ID token belongs to the first job key that comes with it. The write's lock makes that hold on every node. */
export async function issuePublishToken({ tx, now }: Write, request: TokenRequest, publisherIds: number[]) {
  const [idTokenHash, jobKeyHash] = [hashSecret(request.idTokenName), hashSecret(request.jobKey)];
  const ofOthers = and(eq(publishTokens.idTokenHash, idTokenHash), ne(publishTokens.jobKeyHash, jobKeyHash));
  if ((await tx.$count(publishTokens, ofOthers)) > 0) {
    const message =
      "The claim jti names an ID token that has been used already. Commands that share one ID token must share one temporary folder (TMPDIR).";
    return failure("TAKEN", "jti", message);
  }
  await tx.delete(publishTokens).where(lte(publishTokens.keptUntil, now));
  const secret = PREFIX + randomBytes(32).toString("hex");
  const expiresAt = new Date(now.getTime() + LIFETIME_MS);
  // The extra day covers nodes whose clocks differ, and an import that waits for its turn.
  const keptUntil = new Date(request.idTokenExpiresAt.getTime() + DAY_MS);
  const row = { secretHash: hashSecret(secret), publisherIds, run: request.run, expiresAt, idTokenHash, jobKeyHash };
  if (request.renews) {
    const renewed = await tx
      .update(publishTokens)
      .set({ expiresAt, keptUntil: sql`greatest(${publishTokens.keptUntil}, ${keptUntil.toISOString()})` })
      .where(
        and(
          eq(publishTokens.secretHash, hashSecret(request.renews)),
          eq(publishTokens.jobKeyHash, jobKeyHash),
          eq(publishTokens.run, request.run),
          arrayContained(publishTokens.publisherIds, publisherIds),
          sql`cardinality(${publishTokens.publisherIds}) > 0`,
        ),
      )
      .returning({ id: publishTokens.id });
    if (renewed.length === 0) return failure("ACCESS_REFUSED", null, NOT_RENEWED);
  }
  // After a renewal nobody learns this row's secret. It only marks the ID token as used.
  await tx.insert(publishTokens).values({ ...row, keptUntil });
  return success({ secret: request.renews ?? secret, expiresAt });
}

async function findActor(db: Db, condition: SQL | undefined): Promise<Actor | null> {
  const rows = await db
    .select({ tokenId: publishTokens.id, run: publishTokens.run, categoryId: trustedPublishers.categoryId })
    .from(publishTokens)
    .innerJoin(trustedPublishers, sql`${trustedPublishers.id} = any(${publishTokens.publisherIds})`)
    .where(condition);
  if (!rows[0]) return null;
  const { tokenId, run } = rows[0];
  const categoryIds = [...new Set(rows.map((row) => row.categoryId))];
  return { type: "token", tokenId, ciRun: run, name: nameOfRun(run), roles: ["publish"], categoryIds };
}

export function actorOfPublishToken(db: Db, secret: string, now: Date): Promise<Actor | null> {
  return findActor(db, and(eq(publishTokens.secretHash, hashSecret(secret)), gt(publishTokens.expiresAt, now)));
}

/** Whether or not it has expired. */
export const actorOfPublishTokenId = (db: Db, id: number) => findActor(db, eq(publishTokens.id, id));

/** Ends what the tokens that are out owe to this publisher. */
export async function withdrawPublishTokens(tx: Db, publisherId: number): Promise<void> {
  const { publisherIds } = publishTokens;
  await tx
    .update(publishTokens)
    .set({ publisherIds: sql`array_remove(${publisherIds}, ${publisherId}::bigint)` })
    .where(arrayContains(publisherIds, [publisherId]));
}
