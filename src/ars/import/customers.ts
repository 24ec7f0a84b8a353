import { eq } from "drizzle-orm";
import { chunk } from "es-toolkit";
import { emailsOf, hasAnyEmail } from "../../licensing/customer-directory.js";
import { customerKind, email as emailSchema, type Customer } from "../../licensing/customers.js";
import { findMovers } from "../../licensing/moved-addresses.js";
import { ARS_SOURCE, withId } from "../../licensing/sources.js";
import { insertStatement, isAnyOf } from "../../platform/db/row-sets.js";
import { customers } from "../../platform/db/tables/access.js";
import { arsUsers, type ImportedUser } from "../../platform/db/tables/ars.js";
import type { ArsCustomer } from "../extract.js";
import { importEntitlements } from "./entitlements.js";
import { importKeys } from "./keys.js";
import type { Levels } from "./levels.js";
import { saveAll, type CustomerFromArs, type Run } from "./run.js";
import { clipped } from "./normalise.js";

const BATCH = 2000;

/** Brings users over a batch at a time, with their keys and entitlements. */
export class CustomerImport {
  /** By Joomla's user id. */
  readonly customerIds = new Map<number, number>();

  constructor(
    private readonly run: Run,
    private readonly levels: Levels,
  ) {}

  async add(users: ArsCustomer[]): Promise<void> {
    const earlier = await this.loadEarlier(users.map((user) => user.id));
    const requests = (await this.plan(users, earlier)).map((request) => ({
      ...request,
      source: `User ${request.user.id}`,
    }));
    const saved = await saveAll(this.run, customerKind, requests, this.run.report.counts.customers);
    const members = saved.map(({ request: { user, before }, row }): CustomerFromArs => {
      this.customerIds.set(user.id, row.id);
      const next = { email: user.email, name: user.name, blocked: user.block, keys: {}, entitlements: {} };
      return { user, customerId: row.id, isNew: !before, last: earlier.get(user.id)?.imported, next };
    });
    await this.importAccess(members);
  }

  /** Users of an earlier import who are gone from this one lose what came from ARS, and stay as customers. */
  async withdrawFromAbsent(): Promise<void> {
    const { userId, customerId } = arsUsers;
    const all = await this.run.write.tx.select({ userId, customerId }).from(arsUsers);
    const absent = all.filter((row) => !this.customerIds.has(row.userId));
    for (const batch of chunk(absent, BATCH)) {
      const earlier = await this.loadEarlier(batch.map((row) => row.userId));
      const members = [...earlier].map(([id, { customer, imported: last }]): CustomerFromArs => {
        this.customerIds.set(id, customer.id);
        const next = { ...last, keys: {}, entitlements: {} };
        return { user: { id, keys: [], levels: [] }, customerId: customer.id, isNew: false, last, next };
      });
      await this.importAccess(members);
    }
  }

  private async importAccess(members: CustomerFromArs[]): Promise<void> {
    const { tx } = this.run.write;
    await importKeys(this.run, members);
    await importEntitlements(this.run, this.levels, members);
    const rows = members.map(({ user, customerId, next }) => ({ customerId, userId: user.id, imported: next }));
    const userIds = rows.map((row) => row.userId);
    await tx.delete(arsUsers).where(isAnyOf(arsUsers.userId, userIds));
    await tx.execute(insertStatement(arsUsers, ["customerId", "userId", "imported"], rows));
  }

  private async loadEarlier(userIds: number[]): Promise<Map<number, { customer: Customer; imported: ImportedUser }>> {
    const rows = await this.run.write.tx
      .select({ userId: arsUsers.userId, imported: arsUsers.imported, customer: customers })
      .from(arsUsers)
      .innerJoin(customers, eq(customers.id, arsUsers.customerId))
      .where(isAnyOf(arsUsers.userId, userIds));
    return new Map(rows.map((row) => [row.userId, row]));
  }

  /** Two users never become one customer, as each would get what the other paid for. */
  private async plan(users: ArsCustomer[], earlier: Awaited<ReturnType<CustomerImport["loadEarlier"]>>) {
    const { run } = this;
    const emails = users.map((user) => emailSchema.safeParse(user.email).data ?? "");
    const others = await run.write.tx
      .select({ customer: customers, userId: arsUsers.userId })
      .from(customers)
      .leftJoin(arsUsers, eq(arsUsers.customerId, customers.id))
      .where(hasAnyEmail(emails));
    const byEmail = new Map(others.flatMap((row) => emailsOf(row.customer).map((email) => [email, row] as const)));
    const movers = await findMovers(
      run.write.tx,
      others.map(({ customer }) => customer),
    );
    const claimed = new Set([""]);

    return users.map((user, index) => {
      const email = emails[index] ?? "";
      const name = clipped(user.name, 255);
      const holder = byEmail.get(email);
      const isFree = !claimed.has(email) && !holder;
      const known = earlier.get(user.id);
      if (known) {
        const { customer: before, imported: last } = known;
        const moves = last.email !== user.email && email !== before.email;
        if (moves && isFree) claimed.add(email);
        else if (moves)
          run.notices.add(user.id, "Users keep their old email address, as the new one is unusable or taken");
        const blocked = last.blocked === user.block ? undefined : user.block;
        const input = { email: moves && isFree ? email : undefined, name: last.name === user.name ? undefined : name };
        return { user, before, input: { ...input, blocked } };
      }

      const mover = holder && movers.get(holder.customer.id);
      const mayBeOther = mover && mover.externalId !== String(user.id);
      const existing = !claimed.has(email) && !mayBeOther && holder?.userId === null ? holder.customer : null;
      claimed.add(email);
      const ids = withId(existing, ARS_SOURCE, String(user.id));
      if (existing)
        return {
          user,
          before: existing,
          input: { ...ids, name: existing.name ?? name, blocked: user.block || undefined },
        };
      if (!isFree)
        run.notices.add(user.id, "Users whose email address is unusable or another's have user-ID@ars.invalid");
      const address = isFree ? email : `user-${user.id}@ars.invalid`;
      return { user, before: null, input: { email: address, name, ...ids, source: ARS_SOURCE, blocked: user.block } };
    });
  }
}
