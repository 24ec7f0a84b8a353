import { sql } from "drizzle-orm";
import type { Logger } from "pino";
import { truncateAddress } from "../../platform/auth/client-address.js";
import type { Grant } from "../../licensing/grant.js";
import type { Db } from "../../platform/db/database.js";
import { copyText } from "../../runtime/copy-text.js";
import type { VisibleItem } from "../read-model/category-view.js";
import type { RefusalReason } from "./refusal-reason.js";
import type { CountedOutcome } from "./tallies.js";

export interface Attempt {
  at: number;
  outcome: CountedOutcome;
  reason?: RefusalReason;
  offer: VisibleItem;
  grant: Grant | null;
  address: string;
  userAgent: string | undefined;
  site: string | undefined;
}

const MAX_TEXT = 255;
// Up to this many rows are written so soon that it doesn't matter what they keep in memory.
const FEW_ROWS = 2000;

function clipped(header: string): string {
  return header.length > MAX_TEXT ? copyText(header.slice(0, MAX_TEXT)) : header;
}

/** The rows of the download log that wait to be written. */
export class LogBuffer {
  attempts: Attempt[] = [];
  private dropped = 0;

  constructor(
    private readonly maxRows: number,
    private readonly logger: Logger,
  ) {}

  /** Answers false when the buffer is full, and the row is dropped. */
  add(attempt: Attempt): boolean {
    attempt.address = clipped(attempt.address);
    attempt.userAgent &&= clipped(attempt.userAgent);
    if (attempt.site && this.attempts.length > FEW_ROWS) attempt.site = copyText(attempt.site);
    const hasRoom = this.attempts.length < this.maxRows;
    if (hasRoom) this.attempts.push(attempt);
    else this.dropped++;
    return hasRoom;
  }

  reportDrops(): void {
    if (this.dropped === 0) return;
    this.logger.warn(
      { dropped: this.dropped },
      "The download log's buffer (SLIPWAY_MAX_BUFFERED_DOWNLOADS) was full, so rows were dropped. The counts still include them.",
    );
    this.dropped = 0;
  }
}

/** Sends each column as one array, which the database reads in half the time that JSON takes. */
export async function insertAttempts(tx: Db, attempts: Attempt[], truncatesAddresses: boolean): Promise<void> {
  const numbers = (valueOf: (attempt: Attempt) => number | null | undefined) =>
    sql`unnest(${JSON.stringify(attempts.map(valueOf)).replace("[", "{").replace("]", "}")}::text::bigint[])`;
  const texts = (valueOf: (attempt: Attempt) => string | undefined) =>
    sql`unnest(${`{${attempts.map((attempt) => quoted(valueOf(attempt))).join()}}`}::text::text[])`;

  // A customer who was erased while the row waited in memory must leave no address behind.
  await tx.execute(sql`
    insert into downloads (at, outcome, reason, category_id, release_id, item_id, version, filename, customer_id, download_id_id, address, user_agent, site)
    select to_timestamp(at / 1000::float8), outcome, nullif(reason, outcome), category_id, release_id, item_id, version, filename, customer.id,
      case when customer.id is not null then download_id_id end,
      case when customer.id is not null or customer_id is null then address end,
      case when customer.id is not null or customer_id is null then user_agent end,
      case when customer.id is not null then site end
    from (select
      ${numbers(({ at }) => at)} as at,
      ${texts(({ outcome }) => outcome)} as outcome,
      ${texts(({ reason }) => reason)} as reason,
      ${numbers(({ offer }) => offer.category.id)} as category_id,
      ${numbers(({ offer }) => offer.release.id)} as release_id,
      ${numbers(({ offer }) => offer.item.id)} as item_id,
      ${texts(({ offer }) => offer.release.version)} as version,
      ${texts(({ offer }) => offer.item.filename)} as filename,
      ${numbers(({ grant }) => grant?.customerId)} as customer_id,
      ${numbers(({ grant }) => grant?.downloadIdId)} as download_id_id,
      ${texts(({ address }) => (truncatesAddresses ? truncateAddress(address) : address))} as address,
      ${texts(({ userAgent }) => userAgent)} as user_agent,
      ${texts(({ site }) => site)} as site
    ) as attempt
    left join lateral (select id from customers where id = customer_id limit 1) as customer on true`);
}

function quoted(text: string | undefined): string {
  if (text === undefined) return "null";
  return `"${text.includes('"') || text.includes("\\") ? text.replace(/["\\]/g, "\\$&") : text}"`;
}
