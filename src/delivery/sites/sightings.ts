import { sql } from "drizzle-orm";
import type { Db } from "../../platform/db/database.js";

/** What one request said of a site. A download knows its customer, and a feed request only its key. */
export interface Sighting {
  customerId?: number;
  downloadIdId?: number | null;
  key?: string;
  host: string;
  streamId: number | undefined;
  version: string | undefined;
  joomla: string | undefined;
  at: number;
}

const PRECISION = sql`interval '10 minutes'`;

/** Brings known sites up to date, and adds none. A row that would hardly change is not written. */
export async function storeSightings(tx: Db, sightings: Sighting[]): Promise<void> {
  await tx.execute(sql`
    with seen as (
      select site.id as site_id, coalesce(given."downloadIdId", download_id.id) as download_id_id,
        given."streamId" as stream_id, given.version, given.joomla, to_timestamp(given.at / 1000::float8) as at
      from jsonb_to_recordset(${JSON.stringify(sightings)}::jsonb) as given("customerId" bigint, "downloadIdId" bigint,
        key text, host text, "streamId" bigint, version text, joomla text, at bigint)
      left join lateral (select id, customer_id from download_ids where key = given.key and enabled limit 1)
        as download_id on true
      join lateral (select id from sites
        where customer_id = coalesce(given."customerId", download_id.customer_id) and host = given.host limit 1)
        as site on true
    ), refreshed as (
      update sites set last_seen_at = greatest(last_seen_at, latest.at),
        download_id_id = coalesce(latest.download_id_id, sites.download_id_id),
        joomla = coalesce(latest.joomla, sites.joomla)
      from (select site_id, max(at) as at,
          (array_agg(download_id_id order by at desc) filter (where download_id_id is not null))[1] as download_id_id,
          (array_agg(joomla order by at desc) filter (where joomla is not null))[1] as joomla
        from seen group by site_id) as latest
      where sites.id = latest.site_id and (latest.at > last_seen_at + ${PRECISION}
        or coalesce(latest.download_id_id, sites.download_id_id) is distinct from sites.download_id_id
        or coalesce(latest.joomla, sites.joomla) is distinct from sites.joomla)
    )
    insert into site_streams (site_id, stream_id, version, last_seen_at)
    select site_id, stream_id, (array_agg(version order by at desc) filter (where version is not null))[1], max(at)
    from seen where stream_id is not null group by site_id, stream_id
    on conflict (site_id, stream_id) do update
      set version = coalesce(excluded.version, site_streams.version), last_seen_at = excluded.last_seen_at
      where excluded.last_seen_at > site_streams.last_seen_at + ${PRECISION}
        or (excluded.last_seen_at >= site_streams.last_seen_at
          and coalesce(excluded.version, site_streams.version) is distinct from site_streams.version)`);
}
