// Keeps a repeated import from bringing back a customer who was erased.
import { eq } from "drizzle-orm";
import { findHeldEmails } from "../../licensing/customer-directory.js";
import type { Customer } from "../../licensing/customers.js";
import { ARS_SOURCE, toSourceId } from "../../licensing/sources.js";
import { isAnyOf } from "../../platform/db/row-sets.js";
import { arsErasures, arsUsers } from "../../platform/db/tables/ars.js";
import type { Write } from "../../platform/records/record-kind.js";
import { digestOf } from "../../runtime/signing.js";
import type { ArsCustomer } from "../extract.js";
import type { Run } from "./run.js";

const digestOfUser = (id: number) => digestOf(toSourceId(ARS_SOURCE, id));

export async function eraseFromArs({ tx }: Write, customer: Customer): Promise<void> {
  for (const { userId, imported } of await tx.select().from(arsUsers).where(eq(arsUsers.customerId, customer.id))) {
    const viewLevels = Object.entries(imported.entitlements).flatMap(([id, held]) =>
      held.withdrawn ? [] : Number(id),
    );
    await tx
      .insert(arsErasures)
      .values({ digest: digestOfUser(userId), viewLevels })
      .onConflictDoUpdate({ target: arsErasures.digest, set: { viewLevels } });
  }
}

export class ErasedUsers {
  private constructor(
    private readonly run: Run,
    private readonly viewLevels: Map<string, number[]>,
  ) {}

  static async open(run: Run): Promise<ErasedUsers> {
    const rows = await run.write.tx.select().from(arsErasures);
    return new ErasedUsers(run, new Map(rows.map(({ digest, viewLevels }) => [digest, viewLevels])));
  }

  has(userId: number): boolean {
    return this.viewLevels.size > 0 && this.viewLevels.has(digestOfUser(userId));
  }

  /** The users to import. One who has gained a view level, or is a customer here again, is no longer kept out. */
  async leaveOut(users: ArsCustomer[]): Promise<ArsCustomer[]> {
    const { write, notices } = this.run;
    const erased = users.filter(({ id }) => this.has(id));
    if (erased.length === 0) return users;
    const emailOf = ({ email }: ArsCustomer) => email.trim().toLowerCase();
    const heldEmails = await findHeldEmails(write.tx, erased.map(emailOf));
    const returning: string[] = [];
    for (const user of erased) {
      const digest = digestOfUser(user.id);
      const had = this.viewLevels.get(digest) ?? [];
      if (heldEmails.has(emailOf(user)) || user.levels.some((level) => !had.includes(level))) {
        returning.push(digest);
        this.viewLevels.delete(digest);
        notices.add(user.id, "Users whom you erased are back, as they have gained a view level or are customers again");
        continue;
      }
      notices.add(user.id, "Users whom you erased were left out");
      if (user.levels.length < had.length)
        await write.tx.update(arsErasures).set({ viewLevels: user.levels }).where(eq(arsErasures.digest, digest));
    }
    await write.tx.delete(arsErasures).where(isAnyOf(arsErasures.digest, returning));
    return users.filter(({ id }) => !this.has(id));
  }
}
