import { setTimeout as sleep } from "node:timers/promises";
import { and, eq, sql } from "drizzle-orm";
import type { Db } from "../../../platform/db/database.js";
import { accountSessions } from "../../../platform/db/tables/account.js";
import { digestOf } from "../../../runtime/signing.js";

const MAX_WAIT_MS = 10_000;
const LOOK_AGAIN_MS = 50;

/** Where an accepted form leads. Its `done` parameter names the notice to show there. */
interface Accepted {
  location: string;
}

const noticeAt = (location: string) => /[?&]done=([\w-]+)/.exec(location)?.[1] ?? null;

const ofSession = (session: string) => eq(accountSessions.secretHash, digestOf(session));

/** Remembers each session's last form, in the database, because a double click may reach two nodes. */
export class Submissions {
  constructor(private readonly db: Db) {}

  /**
   * Acts on a form once. If the same one comes again, it waits for the first and gets its answer. A refused form may be
   * sent again. `content` must tell one showing of a form from the next, which the token in it does.
   */
  async once<Other extends object | undefined>(
    session: string,
    content: string,
    act: () => Promise<Accepted | Other>,
  ): Promise<Accepted | Other | "undecided"> {
    const form = digestOf(content);
    const isLast = and(ofSession(session), eq(accountSessions.lastForm, form));
    const saveOutcome = async (location: string | undefined) => {
      const outcome = location ? { lastLocation: location, notice: noticeAt(location) } : { lastForm: null };
      await this.db.update(accountSessions).set(outcome).where(isLast);
    };

    const deadline = performance.now() + MAX_WAIT_MS;
    while (!(await this.claim(session, form))) {
      const [last] = await this.db.select().from(accountSessions).where(ofSession(session));
      if (last?.lastForm === form && last.lastLocation) {
        await saveOutcome(last.lastLocation);
        return { location: last.lastLocation };
      }
      if (!last || performance.now() > deadline) return "undecided";
      await sleep(LOOK_AGAIN_MS);
    }
    let answer: Accepted | Other | undefined;
    try {
      return (answer = await act());
    } finally {
      await saveOutcome(answer && "location" in answer ? answer.location : undefined);
    }
  }

  /** Whether this notice is due. It is so only once, so that Back and a reload don't repeat what may no longer be true. */
  async takeNotice(session: string, notice: string): Promise<boolean> {
    if (!/^[\w-]+$/.test(notice)) return false;
    const isDue = and(ofSession(session), eq(accountSessions.notice, notice));
    return (await this.db.update(accountSessions).set({ notice: null }).where(isDue).returning()).length > 0;
  }

  private async claim(session: string, form: string): Promise<boolean> {
    const claimed = await this.db
      .update(accountSessions)
      .set({ lastForm: form, lastLocation: null, notice: null })
      .where(and(ofSession(session), sql`${accountSessions.lastForm} is distinct from ${form}`))
      .returning();
    return claimed.length > 0;
  }
}
