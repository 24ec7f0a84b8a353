import type postgres from "postgres";
import { isSilence } from "./failures.js";

export const NOTICE_CHANNEL = "slipway_changes";

/** Reads change notices on a connection of its own, so that a busy pool can't delay them. */
export class NoticeClient {
  constructor(
    private readonly client: postgres.Sql,
    private readonly onSilence: () => void,
  ) {}

  async listen(onNotice: () => void): Promise<void> {
    await this.client.listen(NOTICE_CHANNEL, onNotice);
  }

  /** Reads the notice with this number, and all later ones. */
  async readFrom(first: number): Promise<{ serial: number; topics: string[] }[]> {
    try {
      const notices = await this.client<{ serial: string; topics: string[] }[]>`
        select serial, topics from change_notices where serial >= ${first} order by serial`;
      return notices.map(({ serial, topics }) => ({ serial: Number(serial), topics }));
    } catch (error) {
      if (isSilence(error)) this.onSilence();
      throw error;
    }
  }
}
