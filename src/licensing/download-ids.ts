import { and, eq, or, sql } from "drizzle-orm";
import { z } from "zod";
import { customFilter } from "../customisation/fields/custom-filter.js";
import type { Transactions } from "../platform/db/transactions.js";
import { isAnyOf } from "../platform/db/row-sets.js";
import { customers, downloadIds } from "../platform/db/tables/access.js";
import { cacheTags } from "../platform/records/cache-tags.js";
import { textSearch } from "../platform/records/conditions.js";
import { customValues } from "../platform/records/custom-values.js";
import { id, moment, text } from "../platform/records/field-schemas.js";
import { authorize, type Actor } from "../platform/records/permissions.js";
import type { PendingRecord, RecordKind, Write } from "../platform/records/record-kind.js";
import type { ReadDependencies } from "../platform/records/record-reader.js";
import { RecordService, staleRevision } from "../platform/records/record-service.js";
import { checkReferences } from "../platform/records/references.js";
import { failure, Refusal, type Result } from "../platform/records/result.js";
import { nextRevision } from "../platform/records/revision.js";
import { groupBy } from "../runtime/group-by.js";
import { findCustomer, splitReference, type CustomerReference } from "./customer-reference.js";
import { searchWithCustomer } from "./customer-search.js";
import { KEY_SYNTAX, newKey, normaliseKey } from "./download-key.js";
import { checkLevelReferences, levelAlias, levelTitleOf } from "./level-references.js";

export type DownloadId = typeof downloadIds.$inferSelect;

const schema = z.strictObject({
  customerId: id,
  key: z
    .string()
    .overwrite(normaliseKey)
    .regex(KEY_SYNTAX, "must be 16 to 128 letters, digits, and . _ ~ -")
    .optional(),
  label: text(255).nullish(),
  primary: z.boolean().optional(),
  enabled: z.boolean().optional(),
  accessLevel: levelAlias.nullish(),
  replacedAt: moment.nullish(),
  lastUsedAt: moment.nullish(),
  custom: customValues,
});

type PendingKey = PendingRecord<DownloadId, z.output<typeof schema>>;

function checkPrimaries(batch: PendingKey[]): void {
  const withPrimary = new Set<number>();
  for (const pending of batch.filter(({ row }) => row.primary)) {
    const { customerId, accessLevel } = pending.row;
    if (accessLevel) pending.refuse("INVALID", "accessLevel", "Only an add-on ID can be limited to an access level.");
    else if (withPrimary.has(customerId))
      pending.refuse("TAKEN", "primary", "A customer has only one primary Download ID.");
    else if (pending.errors.length === 0) withPrimary.add(customerId);
  }
  for (const pending of batch) {
    if (!pending.before?.primary || pending.row.primary || withPrimary.has(pending.row.customerId)) continue;
    pending.refuse(
      "INVALID",
      "primary",
      "A customer always has a primary Download ID. Make another one primary instead.",
    );
  }
}

/** A key that the vendor disabled may have leaked, so its customer can only replace it. */
function checkEnabling({ type }: Actor, pending: PendingKey): void {
  const { before, row } = pending;
  if (!before || before.enabled === row.enabled) return;
  if (type === "customer" && row.enabled && !before.customerMayEnable)
    pending.refuse("INVALID_STATE", "enabled", "Only the vendor can enable this key. Regenerate it instead.");
  row.customerMayEnable = type === "customer" && !row.enabled;
}

function announceReplaced(write: Write, replaced: DownloadId[]): void {
  for (const { id, customerId, primary } of replaced)
    write.emit("download_id.regenerated", { customerId, downloadIdId: id, primary });
}

/** A new primary ID takes the place of the old one. */
async function makeRoomForPrimaries(write: Write, batch: PendingKey[]): Promise<void> {
  const { tx, now } = write;
  const promoted = new Map(
    batch
      .filter((pending) => pending.row.primary && pending.changes("primary"))
      .map((pending) => [pending.row.customerId, pending]),
  );
  if (promoted.size === 0) return;
  const outgoing = await tx
    .select()
    .from(downloadIds)
    .where(and(isAnyOf(downloadIds.customerId, promoted.keys()), eq(downloadIds.primary, true)))
    // So that none is shown to a customer between here and its deletion.
    .for("update");
  const inBatch = new Set(batch.map(({ row }) => row.id));
  const fates = groupBy(outgoing, (old) => {
    const next = promoted.get(old.customerId);
    if (inBatch.has(old.id)) return "rewritten";
    if (!next || next.before || !next.input.key) return "replaced";
    // A customer who brings their own key was given a new one a moment ago. If nobody has seen that one, it can go.
    if (old.neverShown && old.revision === 1 && !old.lastUsedAt) return "deleted";
    if (!old.enabled || next.intent?.disablesFormerKey) return "replaced";
    next.warn("KEY_KEPT", "The customer's former primary Download ID may be in use, so it works on as an add-on ID.");
    return "kept";
  });
  announceReplaced(write, fates.get("replaced") ?? []);
  const changes = {
    rewritten: {},
    kept: { label: sql`coalesce(${downloadIds.label}, 'Former main Download ID')`, ...nextRevision(downloadIds, now) },
    replaced: { enabled: false, replacedAt: now, ...nextRevision(downloadIds, now) },
  };
  for (const [fate, rows] of fates) {
    const those = isAnyOf(
      downloadIds.id,
      rows.map(({ id }) => id),
    );
    if (fate === "deleted") await tx.delete(downloadIds).where(those);
    else
      await tx
        .update(downloadIds)
        .set({ primary: false, ...changes[fate] })
        .where(those);
  }
}

/** Notes that a caller has seen these keys, or all keys, so that they may be in use on someone's site. */
export async function markKeysShown(transactions: Transactions, ids?: number[]): Promise<void> {
  const those = and(eq(downloadIds.neverShown, true), ids && isAnyOf(downloadIds.id, ids));
  await transactions.run(["customers"], async (tx) => {
    await tx.update(downloadIds).set({ neverShown: false }).where(those);
    // An import deletes a first key that nobody has seen, and may have done so since these were read.
    if (ids && (await tx.$count(downloadIds, isAnyOf(downloadIds.id, ids))) < new Set(ids).size)
      throw new Refusal(failure("INVALID_STATE", null, "A Download ID was replaced just now. Ask again."));
  });
}

export const downloadIdKind: RecordKind<DownloadId, z.output<typeof schema>> = {
  name: "downloadId",
  noun: "Download ID",
  table: downloadIds,
  read: "manageCustomers",
  write: "manageCustomers",
  locks: ["customers"],
  schema,
  fixed: ["customerId", "key"],
  confidential: ["key", "label", "custom"],
  unique: [{ fields: ["key"], message: () => "This key is on record already. Leave it out to get a new one." }],
  cacheTags: ({ customerId }) => [cacheTags.customer(customerId), cacheTags.keys],
  transfer: {
    name: "download-ids",
    description: "Download IDs.",
    key: ["key"],
    fallbackKey: ["customer", "label"],
    hasSecretKey: true,
    rising: ["lastUsedAt"],
  },
  defaultOrder: { field: "createdAt", direction: "asc" },
  filters: {
    search: searchWithCustomer(downloadIds.customerId, (text) =>
      or(
        textSearch([downloadIds.label, levelTitleOf(downloadIds.accessLevel)], text),
        textSearch([downloadIds.key], normaliseKey(text) || text),
      ),
    ),
    customerId: downloadIds.customerId,
    key: (key: string) => eq(downloadIds.key, normaliseKey(key)),
    primary: downloadIds.primary,
    enabled: downloadIds.enabled,
    custom: customFilter("downloadId", downloadIds.custom),
  },

  async afterRead(transactions, keys) {
    const ids = keys.flatMap(({ id, neverShown }) => (neverShown ? id : []));
    if (ids.length > 0) await markKeysShown(transactions, ids);
  },

  async check(write, batch) {
    for (const pending of batch) {
      const { before, input, row } = pending;
      if (!before) row.key = input.key ?? newKey();
      if (row.enabled && (row.replacedAt || before?.replacedAt)) {
        pending.refuse(
          "INVALID_STATE",
          "enabled",
          "This key was regenerated, and stays disabled. Use the key that replaced it.",
        );
      } else checkEnabling(write.actor, pending);
    }
    await checkReferences(write, batch, "customerId", { noun: "customer", table: customers });
    await checkLevelReferences(write, batch);
    checkPrimaries(batch);
  },

  beforeSave: makeRoomForPrimaries,

  afterSave: (write, batch) =>
    announceReplaced(
      write,
      batch.flatMap(({ before, row }) => (before && !before.replacedAt && row.replacedAt ? before : [])),
    ),

  beforeRemove: (_write, { primary }) =>
    primary
      ? failure("INVALID_STATE", "id", "A primary Download ID can't be deleted. Disable or regenerate it.")
      : undefined,
};

export class DownloadIds extends RecordService<DownloadId> {
  constructor(dependencies: ReadDependencies) {
    super(dependencies, downloadIdKind);
  }

  override create(actor: Actor, input: CustomerReference & { label?: unknown }): Promise<Result<DownloadId>> {
    authorize(actor, downloadIdKind.write);
    const { reference, rest: fields } = splitReference(input);
    // Whoever asks for a new primary ID may do so because the old one has leaked.
    const intent = { disablesFormerKey: true };
    return this.write(actor, async (write) => {
      const customer = await findCustomer(write.tx, reference);
      if (!customer.ok) return customer;
      return write.save(downloadIdKind, { before: null, input: { ...fields, customerId: customer.value.id }, intent });
    });
  }

  /** The vendor may disable a key that its customer has disabled already. An import, which repeats what is so, doesn't. */
  override update(actor: Actor, id: string | number, input: { enabled?: unknown }, revision?: number | null) {
    const derived = actor.type !== "customer" && input.enabled === false ? { customerMayEnable: false } : {};
    return this.change(actor, id, async (write, before): Promise<Result<DownloadId>> => {
      return staleRevision(this.kind, before, revision) ?? write.save(this.kind, { before, input, derived });
    });
  }

  /** In the order of the customers. */
  async findPrimaries(actor: Actor, customerIds: readonly number[]): Promise<(DownloadId | undefined)[]> {
    const primaries = await this.allBy(actor, "customerId", customerIds, eq(downloadIds.primary, true));
    const byCustomer = new Map(primaries.map((key) => [key.customerId, key]));
    return customerIds.map((customerId) => byCustomer.get(customerId));
  }

  /** Answers with the new Download ID. The old one stays on record, disabled. */
  regenerate(actor: Actor, id: string | number): Promise<Result<DownloadId>> {
    return this.change(actor, id, async (write, old) => {
      if (old.replacedAt)
        return failure("INVALID_STATE", "id", "This key was regenerated already. Use the key that replaced it.");
      const { customerId, label, primary, accessLevel, custom } = old;
      // An add-on ID is disabled to stop a site, and a new key must not let that site back in.
      const enabled = primary || old.enabled;
      const derived = { custom, customerMayEnable: !enabled };
      const requests = [
        { before: old, input: { primary: false, enabled: false, replacedAt: write.now } },
        { before: null, input: { customerId, label, primary, accessLevel, enabled }, derived },
      ];
      const outcomes = await write.saveAll(this.kind, requests, "regenerate");
      return outcomes.reduce((earlier, later) => (earlier.ok ? later : earlier));
    });
  }
}
