import { and, eq, sql, type SQL } from "drizzle-orm";
import type { Db } from "../platform/db/database.js";
import { isInJsonList } from "../platform/db/row-sets.js";
import { customers, downloadIds, entitlements } from "../platform/db/tables/access.js";
import { groupBy } from "../runtime/group-by.js";
import type { Grant } from "./grant.js";

function prepareQuery(db: Db, name: string, where: SQL | undefined) {
  const { accessLevel, startsAt, expiresAt, revokedAt, keepsPastReleases, maxSites } = entitlements;
  return db
    .select({
      key: downloadIds.key,
      customerId: customers.id,
      downloadIdId: downloadIds.id,
      enabled: downloadIds.enabled,
      replacedAt: downloadIds.replacedAt,
      blocked: customers.blocked,
      limit: downloadIds.accessLevel,
      entitlement: { accessLevel, startsAt, expiresAt, revokedAt, keepsPastReleases, maxSites },
    })
    .from(downloadIds)
    .innerJoin(customers, eq(customers.id, downloadIds.customerId))
    .leftJoin(entitlements, eq(entitlements.customerId, customers.id))
    .where(where)
    .prepare(name);
}

type Query = ReturnType<typeof prepareQuery>;

function grantsByKey(rows: Awaited<ReturnType<Query["execute"]>>): Map<string, Grant> {
  const grants = new Map<string, Grant>();
  for (const [key, ofKey] of groupBy(rows, (row) => row.key)) {
    const [{ customerId, downloadIdId, enabled, replacedAt, blocked, limit }] = ofKey;
    const all = ofKey.flatMap((row) => row.entitlement ?? []);
    const revoked = all.flatMap(({ accessLevel, revokedAt }) => (revokedAt ? { accessLevel, revokedAt } : []));
    // The list is copied because the copy has no spare capacity, and many of these stay in memory.
    const held = all.filter(({ revokedAt }) => !revokedAt).slice();
    grants.set(key, {
      customerId,
      downloadIdId,
      enabled,
      replaced: replacedAt !== null,
      blocked,
      limit,
      entitlements: held,
      revoked: revoked.length > 0 ? revoked : undefined,
    });
  }
  return grants;
}

/** Reads grants from the database. The statements are built once, since that takes longer than to run one. */
export class StoredGrants {
  private readonly byKeys: Query;
  private readonly byCustomer: Query;

  constructor(db: Db) {
    const isPrimaryKey = and(eq(customers.id, sql.placeholder("customerId")), eq(downloadIds.primary, true));
    this.byKeys = prepareQuery(db, "grants_by_keys", isInJsonList(downloadIds.key, sql.placeholder("keys")));
    this.byCustomer = prepareQuery(db, "grant_by_customer", isPrimaryKey);
  }

  async ofKeys(keys: readonly string[]): Promise<Map<string, Grant>> {
    return grantsByKey(await this.byKeys.execute({ keys: JSON.stringify(keys) }));
  }

  async ofPrimaryKey(customerId: number): Promise<Grant | undefined> {
    const [grant] = grantsByKey(await this.byCustomer.execute({ customerId })).values();
    return grant;
  }
}
