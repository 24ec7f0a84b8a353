import { eq, inArray } from "drizzle-orm";
import { issuePublishToken, nameOfRun, type TokenRequest } from "../../platform/auth/publish-tokens.js";
import type { Db } from "../../platform/db/database.js";
import { categories } from "../../platform/db/tables/catalogue.js";
import { trustedPublishers } from "../../platform/db/tables/ci.js";
import { systemActor } from "../../platform/records/permissions.js";
import type { Write } from "../../platform/records/record-kind.js";
import type { RecordStore } from "../../platform/records/record-store.js";
import { success, type Failure, type Result } from "../../platform/records/result.js";
import { claimText, matchClaims, mismatch, type Claims, type Match } from "./claim-rules.js";
import { readUnverified, verifyIdToken } from "./id-tokens.js";
import type { IssuerKeys } from "./issuer-keys.js";
import { providers } from "./providers.js";
import { isSameName, trustedPublisherKind, type TrustedPublisher } from "./trusted-publishers.js";

interface PublishToken {
  token: string;
  expiresAt: Date;
  /** In seconds, for a job whose clock differs from the server's. */
  expiresIn: number;
  /** The aliases of those that it reaches. */
  categories: string[];
  /** Why it doesn't reach other categories of its repository. */
  notes: string[];
}

interface Verdict {
  publisher: TrustedPublisher;
  category: string;
  /** The ids that it is held to. */
  ids: Pick<TrustedPublisher, "repositoryId" | "ownerId">;
  match: Result<Match>;
}

/** Tries the claims on each publisher that names their repository. */
async function matchPublishers(db: Db, issuer: string, claims: Claims): Promise<Result<Verdict[]>> {
  const ofIssuer = await db
    .select({ publisher: trustedPublishers, category: categories.alias })
    .from(trustedPublishers)
    .innerJoin(categories, eq(categories.id, trustedPublishers.categoryId))
    .where(eq(trustedPublishers.issuer, issuer))
    .orderBy(trustedPublishers.id);
  const claimOf = (publisher?: TrustedPublisher) => providers[publisher?.provider ?? "github"].claims.repository;
  const named = ofIssuer.filter(({ publisher }) =>
    isSameName(publisher.repository, claimText(claims, claimOf(publisher))),
  );
  if (named.length === 0)
    return mismatch(
      claims,
      claimOf(ofIssuer[0]?.publisher),
      "a repository that an admin has named as a trusted publisher",
    );

  // A publisher that has never been used is held to the ids of the others, or a freed name would still open that one.
  const pinned = (field: "repositoryId" | "ownerId", own: TrustedPublisher) =>
    own[field] ?? named.find(({ publisher }) => publisher[field])?.publisher[field] ?? null;
  const verdicts = named.map(({ publisher, category }) => {
    const ids = { repositoryId: pinned("repositoryId", publisher), ownerId: pinned("ownerId", publisher) };
    return { publisher, category, ids, match: matchClaims({ ...publisher, ...ids }, claims) };
  });
  if (verdicts.some(({ match }) => match.ok)) return success(verdicts);
  return { ok: false, errors: verdicts.flatMap(({ match }) => (match as Failure).errors) };
}

const matchesOf = (verdicts: Verdict[]) =>
  verdicts.flatMap((verdict) => (verdict.match.ok ? { ...verdict, ...verdict.match.value } : []));

/** Also pins the publishers that this job doesn't fit, or one that a rename leaves behind would trust the freed name. */
async function pin(write: Write, verdicts: Verdict[], { repositoryId, ownerId }: Match): Promise<Failure | undefined> {
  for (const { publisher, ids } of verdicts) {
    if ((ids.repositoryId ?? repositoryId) !== repositoryId || (ids.ownerId ?? ownerId) !== ownerId) continue;
    const change = { before: publisher, input: { repositoryId, ownerId } };
    const saved = await write.save(trustedPublisherKind, change, "pin");
    if (!saved.ok) return saved;
  }
  return undefined;
}

async function grant(write: Write, verdicts: Verdict[], request: TokenRequest): Promise<Result<PublishToken>> {
  const matches = matchesOf(verdicts);
  const unpinned = await pin(write, verdicts, matches[0] as Match);
  if (unpinned) return unpinned;
  for (const { publisher, category, run } of matches) {
    write.audit({
      action: "trustedPublisher.use",
      recordId: publisher.id,
      label: publisher.repository,
      details: { category, ...run },
    });
  }
  const ids = matches.map(({ publisher }) => publisher.id);
  const issued = await issuePublishToken(write, request, ids);
  if (!issued.ok) return issued;
  // It is no edit, so it leaves the revision that an admin's open form has.
  await write.tx.update(trustedPublishers).set({ lastUsedAt: write.now }).where(inArray(trustedPublishers.id, ids));
  const reached = new Set(matches.map(({ category }) => category));
  const notes = verdicts.flatMap(({ category, match }) =>
    match.ok || reached.has(category) ? [] : `This job can't publish to ${category}. ${match.errors[0]?.message}`,
  );
  const { secret, expiresAt } = issued.value;
  const expiresIn = (expiresAt.getTime() - write.now.getTime()) / 1000;
  return success({ token: secret, expiresAt, expiresIn, categories: [...reached], notes });
}

/** Trades a CI job's ID token for a publish token. */
export class TokenExchange {
  constructor(
    private readonly store: RecordStore,
    private readonly keys: IssuerKeys,
    private readonly audience: string,
  ) {}

  /** It throws `IssuerUnavailable`. */
  async exchange(idToken: string, jobKey: string, renews?: string): Promise<Result<PublishToken>> {
    const { store, audience } = this;
    const unverified = await readUnverified(idToken);
    if (!unverified.ok) return unverified;
    const issuer = claimText(unverified.value, "iss").replace(/\/$/, "");
    if ((await store.db.$count(trustedPublishers, eq(trustedPublishers.issuer, issuer))) === 0)
      return mismatch(unverified.value, "iss", "an issuer that an admin has named in a trusted publisher");
    const verified = await verifyIdToken(idToken, this.keys.of(issuer), {
      issuer,
      audience,
      now: new Date(store.clock()),
    });
    if (!verified.ok) return verified;
    const { claims, ...facts } = verified.value;

    // Anyone on the CI service can get a true token, so one that is refused must take no lock.
    const first = await matchPublishers(store.db, issuer, claims);
    if (!first.ok) return first;
    const { run } = matchesOf(first.value)[0] as Match;
    return store.write(
      systemActor(nameOfRun(run)),
      async (write) => {
        const verdicts = await matchPublishers(write.tx, issuer, claims);
        return verdicts.ok ? grant(write, verdicts.value, { ...facts, jobKey, renews, run }) : verdicts;
      },
      { locks: trustedPublisherKind.locks },
    );
  }
}
