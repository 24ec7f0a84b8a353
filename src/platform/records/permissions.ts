import type { roles } from "../db/tables/access.js";

export type Role = (typeof roles)[number];

/** Who is asking: an API token, or the server itself. */
export interface Actor {
  /** Null for the token in the settings, and for the server itself. */
  tokenId: number | null;
  name: string;
  roles: readonly Role[];
  /** Null for every category. */
  categoryIds: readonly number[] | null;
  /** The caller accepts whatever large or costly effect this one call has. */
  confirmed?: boolean;
}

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

/** The token is too weak. Every door turns this into its own FORBIDDEN. */
export class Forbidden extends Error {}

/** For work that no token asked for. The name is what the audit log shows. */
export function systemActor(name: string): Actor {
  return { tokenId: null, name, roles: ["admin"], categoryIds: null };
}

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
    throw new Forbidden(
      `This needs a token with the role ${[...rolesByPermission[permission], "admin"].join(" or ")}.`,
    );
  }
  if (category === undefined || actor.categoryIds === null) return;
  if (category === "all" || !reaches(actor, category)) {
    throw new Forbidden("This token is limited to certain categories, and this is outside them.");
  }
}
