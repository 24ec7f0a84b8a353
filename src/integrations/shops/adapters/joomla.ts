// The requests of the plugin in joomla/plugins/shop.
import { z } from "zod";
import { email } from "../../../licensing/customers.js";
import { ARS_SOURCE } from "../../../licensing/sources.js";
import { looseText, timedVerifier, type Reading, type ShopAdapter } from "../adapter.js";
import type { MemberFact } from "../facts.js";

/** The id of a user or a group. */
export const joomlaId = z.int().positive().transform(String);
export const registered = z.string().max(40).optional();
const at = z.int().positive();

/** The type of a page of the scheduled list, as opposed to a change that Joomla announced. */
export const USERS_LISTED = "users.listed";

const user = z.object({
  id: joomlaId,
  groups: z.array(joomlaId).max(1000),
  // One user's odd address must not stop a whole page.
  email: email.optional().catch(undefined),
  name: looseText,
  blocked: z.boolean().optional(),
  registered,
});

const message = z.discriminatedUnion("type", [
  z.object({ type: z.enum(["users.changed", USERS_LISTED]), at, users: z.array(user).max(1000) }),
  z.object({ type: z.literal("roster"), at, ids: z.array(joomlaId), count: z.int() }),
  z.object({ type: z.literal("test") }),
]);

function read(body: unknown): Reading {
  const event = message.parse(body);
  const { type } = event;
  if (type === "test") return { type, facts: [] };
  if (type === "roster") {
    const isWhole = event.count > 0 && new Set(event.ids).size === event.count;
    if (isWhole) return { type, facts: [{ type, at: event.at, buyers: event.ids }] };
    return { type, facts: [], problem: "The list of all users is empty or cut off, so nobody loses access by it." };
  }
  const facts = event.users.map(({ id, groups, ...person }): MemberFact => ({
    type: "member",
    at: event.at,
    buyer: id,
    groups: [...new Set(groups)].sort(),
    ...person,
  }));
  // In a list, a user with no group at all may be a table that is half restored. The roster decides about them.
  return { type, facts: type === USERS_LISTED ? facts.filter(({ groups }) => groups.length > 0) : facts };
}

export const joomla: ShopAdapter = {
  acceptsAnySecret: true,
  earlierSource: ARS_SOURCE,
  verify: timedVerifier({
    header: "slipway-signature",
    separator: ",",
    timeName: "t",
    signatureName: "v1",
    joiner: ".",
  }),
  read,
};
