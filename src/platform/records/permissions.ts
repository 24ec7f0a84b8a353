import type { roles } from "../db/tables/access.js";
import type { CiRun } from "../db/tables/ci.js";
import { forbidden } from "./result.js";

export type Role = (typeof roles)[number];

type Caller =
  /** The holder of SLIPWAY_ADMIN_TOKEN. */
  | { type: "admin" }
  /** An API token or, with a `ciRun`, the publish token of a trusted publisher's job. */
  | { type: "token"; tokenId: number; ciRun?: CiRun }
  /** A customer who is signed in to their account page. */
  | { type: "customer"; customerId: number }
  /** The server itself, in work that nobody asked for. */
  | { type: "system" };

/** Who is calling, and what they may do. */
export type Actor = Caller & {
  /** What the audit log shows. */
  name: string;
  roles: readonly Role[];
  /** Null for every category. */
  categoryIds: readonly number[] | null;
  /** The caller accepts whatever large or costly effect this one call has. */
  confirmed?: boolean;
  /** Names this one call, so that sending it again after a lost answer changes nothing. */
  idempotencyKey?: string;
  /** Aborted when the caller hangs up before its answer, which ends the lists that are being read for it. */
  hangUp?: AbortSignal;
};

export function adminActor(): Actor {
  return { type: "admin", name: "SLIPWAY_ADMIN_TOKEN", roles: ["admin"], categoryIds: null };
}

/** The role reaches every customer, so the account page must keep to this one's records. */
export function customerActor(customerId: number): Actor {
  return { type: "customer", customerId, name: `customer ${customerId}`, roles: ["customers"], categoryIds: null };
}

export function systemActor(name: string): Actor {
  return { type: "system", name, roles: ["admin"], categoryIds: null };
}

/** What a `token_id` column stores for this actor. */
export const tokenIdOf = (actor: Actor) => (actor.type === "token" ? actor.tokenId : null);

export function confirming(actor: Actor, confirm: boolean | null | undefined): Actor {
  return confirm ? { ...actor, confirmed: true } : actor;
}

/** The roles that hold each permission. An admin holds them all. */
const rolesByPermission = {
  readCatalogue: ["read", "publish"],
  writeCatalogue: ["publish"],
  readAccessLevels: ["read", "publish", "customers"],
  readFieldDefinitions: ["read", "publish", "customers"],
  manageCustomers: ["customers"],
  administer: [],
} as const satisfies Record<string, readonly Role[]>;

export type Permission = keyof typeof rolesByPermission;

export function may(actor: Actor, permission: Permission): boolean {
  const holders: readonly Role[] = rolesByPermission[permission];
  return actor.roles.some((role) => role === "admin" || holders.includes(role));
}

export function reaches(actor: Actor, categoryId: number): boolean {
  return actor.categoryIds === null || actor.categoryIds.includes(categoryId);
}

/** The one check of a token's rights. `category` is the one that is touched, or "all" for what they share. */
export function authorize(actor: Actor, permission: Permission, category?: number | "all"): void {
  if (!may(actor, permission)) {
    throw forbidden(`This needs a token with the role ${[...rolesByPermission[permission], "admin"].join(" or ")}.`);
  }
  if (category === undefined || actor.categoryIds === null) return;
  if (category === "all" || !reaches(actor, category)) {
    throw forbidden("This token is limited to certain categories, and this is outside them.");
  }
}
