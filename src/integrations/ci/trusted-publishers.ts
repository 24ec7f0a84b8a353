import { eq, inArray, or } from "drizzle-orm";
import { z } from "zod";
import { categoryKind } from "../../catalogue/categories.js";
import { withdrawPublishTokens } from "../../platform/auth/publish-tokens.js";
import { categories } from "../../platform/db/tables/catalogue.js";
import { ciProviders, trustedPublishers } from "../../platform/db/tables/ci.js";
import { searchIn } from "../../platform/records/conditions.js";
import { id, requiredText } from "../../platform/records/field-schemas.js";
import type { PendingRecord, RecordKind, Write } from "../../platform/records/record-kind.js";
import { checkReferences } from "../../platform/records/references.js";
import { providers } from "./providers.js";

export type TrustedPublisher = typeof trustedPublishers.$inferSelect;

/** Whoever could change the keys on their way could publish, so plain HTTP is only for the server's own machine. */
function isIssuerUrl(text: string): boolean {
  return (
    /^(https:\/\/[^/]|http:\/\/(127\.0\.0\.1|\[::1\]|localhost)(:\d+)?(\/|$))/i.test(text) &&
    !/[?#@\\\s]/.test(text) &&
    URL.canParse(text)
  );
}

const issuerUrl = requiredText(255)
  .refine(isIssuerUrl, { error: "must be an https URL with no query, such as https://gitlab.example.com", abort: true })
  .overwrite((text) => (isIssuerUrl(text) ? new URL(text).href.replace(/\/+$/, "") : text));

const numericId = requiredText(20).regex(/^[1-9]\d*$/, "must be the number that the CI service has for it");
const oneLine = requiredText(255).regex(/^\P{Cc}*$/u, "must be one line");

const schema = z.strictObject({
  categoryId: id,
  provider: z.enum(ciProviders),
  issuer: issuerUrl.optional(),
  repository: requiredText(255).regex(
    /^[\w.-]+(\/[\w.-]+)+(?<!\.git)$/,
    "must be its owner and its name, such as acme/gallery",
  ),
  repositoryId: numericId.nullish(),
  ownerId: numericId.nullish(),
  workflow: oneLine.nullish(),
  environment: oneLine.nullish(),
  // A bare v* would fit a branch as well as a tag.
  refPattern: oneLine
    .regex(/^refs\/(heads|tags)\/\S+$/, "must start with refs/tags/ or refs/heads/, as in refs/tags/v*")
    .nullish(),
});

type Pending = PendingRecord<TrustedPublisher, z.output<typeof schema>>;

const conditions = ["repository", "repositoryId", "ownerId", "workflow", "environment", "refPattern"] as const;

export const isSameName = (one: string, other: string) => one.toLowerCase() === other.toLowerCase();

function checkNames(pending: Pending): void {
  const { row } = pending;
  const refuse = (field: string, problem: string) =>
    pending.refuse("INVALID", field, `${field} ${problem}.`, { problem });
  row.issuer ||= providers[row.provider].defaultIssuer;
  if (row.provider !== "github") return;
  if (row.repository.split("/").length > 2)
    refuse("repository", "must be its owner and its name, such as acme/gallery");
  if (row.issuer === "https://github.com") refuse("issuer", "must be left out for a repository on github.com");
  row.workflow &&= row.workflow.replace(/^\.github\/workflows\//, "");
  if (row.workflow && !/^[^/]+\.ya?ml$/.test(row.workflow))
    refuse("workflow", "must be a file name, such as release.yml");
}

/** A twin would keep a repository trusted after the publisher that an admin meant was deleted. */
async function refuseTwin({ tx }: Write, pending: Pending): Promise<void> {
  const { row } = pending;
  const siblings = await tx.select().from(trustedPublishers).where(eq(trustedPublishers.categoryId, row.categoryId));
  const isTwin = (other: TrustedPublisher) =>
    other.id !== row.id &&
    isSameName(other.repository, row.repository) &&
    (["provider", "issuer", "workflow", "environment", "refPattern"] as const).every(
      (field) => other[field] === row[field],
    );
  if (siblings.some(isTwin)) pending.refuse("TAKEN", "repository", "The category has this trusted publisher already.");
}

const inPublisher = searchIn(
  trustedPublishers.repository,
  trustedPublishers.workflow,
  trustedPublishers.environment,
  trustedPublishers.refPattern,
);
const inCategory = searchIn(categories.title, categories.alias);

export const trustedPublisherKind: RecordKind<TrustedPublisher, z.output<typeof schema>> = {
  name: "trustedPublisher",
  noun: "trusted publisher",
  table: trustedPublishers,
  read: "administer",
  write: "administer",
  // As with tokens, trust must end at once, even during an import.
  locks: ["customers"],
  schema,
  // The pinned ids mean nothing at another issuer.
  fixed: ["categoryId", "provider", "issuer"],
  label: (publisher) => publisher.repository,
  defaultOrder: { field: "createdAt", direction: "asc" },
  filters: {
    search: (text: string, { db }) =>
      or(
        inPublisher(text),
        inArray(
          trustedPublishers.categoryId,
          db.select({ id: categories.id }).from(categories).where(inCategory(text)),
        ),
      ),
    categoryId: trustedPublishers.categoryId,
    provider: trustedPublishers.provider,
  },

  async check(write, batch) {
    await checkReferences(write, batch, "categoryId", categoryKind);
    for (const pending of batch) {
      checkNames(pending);
      await refuseTwin(write, pending);
    }
  },

  async afterSave({ tx }, batch) {
    const changed = batch.filter((pending) => pending.before && conditions.some((field) => pending.changes(field)));
    for (const { row } of changed) await withdrawPublishTokens(tx, row.id);
  },
};
