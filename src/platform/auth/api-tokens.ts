import { createHash, randomBytes } from "node:crypto";
import { arrayContains, isNotNull, isNull } from "drizzle-orm";
import { z } from "zod";
import { apiTokens, roles } from "../db/tables/access.js";
import { categories } from "../db/tables/catalogue.js";
import { searchIn } from "../records/conditions.js";
import { end, id, title } from "../records/field-schemas.js";
import type { Actor, Role } from "../records/permissions.js";
import type { RecordKind, Write } from "../records/record-kind.js";
import type { ReadDependencies } from "../records/record-reader.js";
import { RecordService } from "../records/record-service.js";
import { success, type Result } from "../records/result.js";
import { cacheTags } from "../records/cache-tags.js";

export type ApiToken = typeof apiTokens.$inferSelect;

/** A token as its maker sees it, once. */
interface IssuedToken {
  apiToken: ApiToken;
  secret: string;
}

/** A fast hash is enough, since a secret has 256 random bits. */
export function hashSecret(secret: string): string {
  return createHash("sha256").update(secret).digest("hex");
}

const schema = z.strictObject({
  name: title,
  roles: z
    .array(z.enum(roles))
    .min(1)
    .overwrite((chosen) => roles.filter((role) => chosen.includes(role))),
  categoryIds: z.array(id).min(1).max(1000).nullish(),
  expiresAt: end.nullish(),
});

export const apiTokenKind: RecordKind<ApiToken, z.output<typeof schema>> = {
  name: "apiToken",
  noun: "API token",
  table: apiTokens,
  read: "administer",
  write: "administer",
  // A leaked token must be revoked at once, even during an import.
  locks: ["customers"],
  schema,
  confidential: ["secretHash"],
  label: (token) => token.name,
  cacheTags: () => [cacheTags.tokens],
  defaultOrder: { field: "createdAt", direction: "asc" },
  filters: {
    search: searchIn(apiTokens.name),
    role: (role: Role) => arrayContains(apiTokens.roles, [role]),
    revoked: (isRevoked: boolean) => (isRevoked ? isNotNull : isNull)(apiTokens.revokedAt),
  },

  async check(write, batch) {
    const known = new Set(
      (await write.tx.select({ id: categories.id }).from(categories)).map((category) => category.id),
    );
    for (const pending of batch) {
      if (pending.row.categoryIds && pending.row.roles.includes("admin")) {
        pending.refuse(
          "INVALID",
          "categoryIds",
          "An admin could lift its own limit. Give a limited token the role publish instead.",
        );
      }
      if (pending.input.categoryIds?.some((categoryId) => !known.has(categoryId))) {
        pending.refuse("NOT_FOUND", "categoryIds", "One of these ids is no category's.");
      }
    }
  },
};

export async function issueToken(write: Write, input: object): Promise<Result<IssuedToken>> {
  // The prefix lets a secret scanner know one on sight.
  const secret = `slipway_${randomBytes(32).toString("hex")}`;
  const saved = await write.save(apiTokenKind, { before: null, input, derived: { secretHash: hashSecret(secret) } });
  return saved.ok ? success({ apiToken: saved.value, secret }) : saved;
}

export class ApiTokens extends RecordService<ApiToken> {
  constructor(dependencies: ReadDependencies) {
    super(dependencies, apiTokenKind);
  }

  issue(actor: Actor, input: object): Promise<Result<IssuedToken>> {
    return this.write(actor, (write) => issueToken(write, input));
  }

  revoke(actor: Actor, id: string | number): Promise<Result<ApiToken>> {
    return this.change(actor, id, (write, token) =>
      write.save(
        apiTokenKind,
        { before: token, input: {}, derived: { revokedAt: token.revokedAt ?? write.now } },
        "revoke",
      ),
    );
  }
}
