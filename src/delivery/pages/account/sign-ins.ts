import { and, eq, gt, lte } from "drizzle-orm";
import { z } from "zod";
import { findCustomer, type CustomerReference } from "../../../licensing/customer-reference.js";
import { customerKind, type Customer } from "../../../licensing/customers.js";
import type { Db } from "../../../platform/db/database.js";
import { customers } from "../../../platform/db/tables/access.js";
import { accountSessions, signInLinks } from "../../../platform/db/tables/account.js";
import { digestOf } from "../../../runtime/signing.js";
import type { Links } from "../../links.js";
import { authorize, customerActor, type Actor } from "../../../platform/records/permissions.js";
import type { Write } from "../../../platform/records/record-kind.js";
import { failure, success, type Result } from "../../../platform/records/result.js";
import type { RecordStore } from "../../../platform/records/record-store.js";
import { validate } from "../../../platform/records/validate.js";
import type { AccountSecrets, Purpose } from "./account-secrets.js";

export const DEFAULT_SIGN_IN_SECONDS = 600;
export const MAX_SIGN_IN_SECONDS = 86_400;
const SESSION_SECONDS = 4 * 3600;
const BLOCKED = "This customer is blocked, and can't sign in. Unblock them with customerUpdate.";

const schema = z.object({ expiresInSeconds: z.int().min(1).max(MAX_SIGN_IN_SECONDS).nullish() });
const tables = { "sign-in": signInLinks, session: accountSessions };

interface Dependencies {
  store: RecordStore;
  links: Links;
  accountSecrets: AccountSecrets;
}

/** A shop's single-use links, and the sessions that they start. Both are in the database, hashed, so they hold on every node. */
export class SignIns {
  constructor(private readonly dependencies: Dependencies) {}

  async createLink(actor: Actor, input: CustomerReference): Promise<Result<{ url: string; expiresAt: Date }>> {
    authorize(actor, "manageCustomers");
    const request = validate(schema, input);
    if (!request.ok) return request;
    const { store, links, accountSecrets } = this.dependencies;
    const create = async (write: Write): Promise<Result<{ url: string; expiresAt: Date }>> => {
      const customer = await findCustomer(write.tx, input);
      if (!customer.ok) return customer;
      if (customer.value.blocked) return failure("INVALID_STATE", null, BLOCKED);
      const seconds = request.value.expiresInSeconds ?? DEFAULT_SIGN_IN_SECONDS;
      const secret = accountSecrets.create("sign-in");
      const expiresAt = await this.issue(write.tx, "sign-in", secret, customer.value.id, seconds);
      write.audit({ action: "signInLink.create", recordId: customer.value.id, details: { expiresAt } });
      return success({ url: `${links.accountUrl}/sign-in?token=${secret}`, expiresAt });
    };
    return store.write(actor, create, { locks: ["customers"] });
  }

  /** The customer that a link's token or a session's cookie stands for. This doesn't use the link up. */
  async findCustomer(purpose: Purpose, secret: string | undefined): Promise<Customer | undefined> {
    const { store, accountSecrets } = this.dependencies;
    if (!secret || !accountSecrets.isGenuine(purpose, secret)) return undefined;
    const table = tables[purpose];
    const [found] = await store.db
      .select({ customer: customers })
      .from(table)
      .innerJoin(customers, eq(customers.id, table.customerId))
      .where(
        and(
          eq(table.secretHash, digestOf(secret)),
          gt(table.expiresAt, new Date(store.clock())),
          eq(customers.blocked, false),
        ),
      );
    return found?.customer;
  }

  /**
   * Uses a link up, and answers with the new session's secret. Of several browsers only one gets it, and that one gets
   * it again while the session lasts: a browser drops the answer to the first of two clicks.
   */
  async redeem(token: string, browser: string): Promise<{ session: string; customer: Customer } | undefined> {
    const { store, accountSecrets } = this.dependencies;
    if (!accountSecrets.isGenuine("sign-in", token)) return undefined;
    const session = accountSecrets.sessionFor(token, browser);
    const invited = await this.findCustomer("sign-in", token);
    if (invited) {
      await store.transactions.run(["customers"], async (tx) => {
        const used = await tx
          .delete(signInLinks)
          .where(eq(signInLinks.secretHash, digestOf(token)))
          .returning();
        if (used.length > 0) await this.issue(tx, "session", session, invited.id, SESSION_SECONDS);
      });
    }
    const customer = await this.findCustomer("session", session);
    return customer && { session, customer };
  }

  /** Notes the language in which a customer reads the pages, for mail to them. */
  async keepLanguage({ id, language: kept }: Customer, language: string): Promise<void> {
    if (kept === language) return;
    const save = async (write: Write) => {
      const before = await write.find(customerKind, id);
      return before.ok ? write.save(customerKind, { before: before.value, input: { language } }) : before;
    };
    await this.dependencies.store.write(customerActor(id), save, { locks: ["customers"] });
  }

  async signOut(session: string): Promise<void> {
    const { store, accountSecrets } = this.dependencies;
    if (accountSecrets.isGenuine("session", session))
      await store.db.delete(accountSessions).where(eq(accountSessions.secretHash, digestOf(session)));
  }

  async removeExpired(): Promise<void> {
    const { db, clock } = this.dependencies.store;
    for (const table of Object.values(tables)) await db.delete(table).where(lte(table.expiresAt, new Date(clock())));
  }

  private async issue(tx: Db, purpose: Purpose, secret: string, customerId: number, seconds: number): Promise<Date> {
    const expiresAt = new Date(this.dependencies.store.clock() + seconds * 1000);
    await tx.insert(tables[purpose]).values({ secretHash: digestOf(secret), customerId, expiresAt });
    return expiresAt;
  }
}
