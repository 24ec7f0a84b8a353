import { crc32 } from "node:zlib";
import { sql } from "drizzle-orm";
import { truncateAddress } from "../../platform/auth/client-address.js";
import type { Db } from "../../platform/db/database.js";
import { rowSet } from "../../platform/db/row-sets.js";
import { keyOrigins } from "../../platform/db/tables/sites.js";
import { mapInSlices } from "../../runtime/map-in-slices.js";

/** One request for a download with a key that works. */
export interface KeyUse {
  customerId: number;
  downloadIdId: number;
  address: string;
  host: string | undefined;
  at: number;
}

const MAX_ORIGINS_A_KEY = 20_000;

/** Hundreds of networks share each of these numbers, so it may be kept for longer than an address may. */
export const networkFingerprint = (network: string) => crc32(network) & 0xffff;

function originsOf({ customerId, downloadIdId, address, host, at }: KeyUse) {
  const network = truncateAddress(address);
  const use = { customerId, downloadIdId, lastSeenAt: new Date(at) };
  return [
    ...(network === "unknown"
      ? []
      : [{ ...use, kind: "network", name: network, fingerprint: networkFingerprint(network) }]),
    ...(host ? [{ ...use, kind: "site", name: host, fingerprint: crc32(host) }] : []),
  ];
}

/** Answers with the ids of the keys that have come from somewhere new. The customers must exist. */
export async function storeOrigins(tx: Db, uses: KeyUse[]): Promise<number[]> {
  const origins = (await mapInSlices(uses, originsOf)).flat();
  if (origins.length === 0) return [];
  const given = rowSet(
    keyOrigins,
    ["customerId", "downloadIdId", "kind", "fingerprint", "name", "lastSeenAt"],
    origins,
  );
  const changed = await tx.execute<{ id: string }>(sql`
    with given as (select distinct on (download_id_id, kind, fingerprint) * from ${given}),
    full_keys as (select download_id_id from (select distinct download_id_id from given) as used
      where (select count(*) from key_origins where download_id_id = used.download_id_id) >= ${MAX_ORIGINS_A_KEY}),
    stored as (
      insert into key_origins (download_id_id, kind, fingerprint, name, customer_id, first_seen_at, last_seen_at)
      select download_id_id, kind, fingerprint, name, customer_id, last_seen_at, last_seen_at from given
      where download_id_id not in (select download_id_id from full_keys)
      on conflict (download_id_id, kind, fingerprint) do update set last_seen_at = excluded.last_seen_at, name = excluded.name
        where excluded.last_seen_at > key_origins.last_seen_at + interval '1 day'
      returning download_id_id, first_seen_at = last_seen_at as is_new)
    select distinct download_id_id as id from stored where is_new`);
  return changed.map(({ id }) => Number(id));
}
