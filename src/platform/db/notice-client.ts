import { sql } from "drizzle-orm";
import type postgres from "postgres";
import { isSilence } from "./failures.js";

/** A channel spans its whole database, so each schema has its own. A hash keeps the name within 63 bytes. */
export const NOTICE_CHANNEL = sql`'slipway_changes_' || hashtext(current_schema())`;

/** Reads change notices on a connection of its own, so that a busy pool can't delay them. */
export class NoticeClient {
  constructor(
    private readonly client: postgres.Sql,
    private readonly place: { schema: string; canListen: boolean },
    private readonly onSilence: () => void,
  ) {}

  /** Through a pooler this does nothing, because LISTEN would stay on a session that other clients get. */
  async listen(onNotice: () => void): Promise<void> {
    if (!this.place.canListen) return;
    const [{ hash }] = await this.client<[{ hash: number }]>`select hashtext(${this.place.schema}) as hash`;
    await this.client.listen(`slipway_changes_${hash}`, onNotice);
  }

  /** Reads the notice with this number, and all later ones. No setting of the session changes what this returns. */
  async readFrom(first: number): Promise<{ serial: number; tags: string[] }[]> {
    try {
      const notices = await this.client<{ serial: string; tags: string[] }[]>`
        select serial, topics as tags from ${this.client.identifier(this.place.schema, "change_notices")}
        where serial >= ${first} order by serial`;
      return notices.map(({ serial, tags }) => ({ serial: Number(serial), tags }));
    } catch (error) {
      if (isSilence(error)) this.onSilence();
      throw error;
    }
  }
}
