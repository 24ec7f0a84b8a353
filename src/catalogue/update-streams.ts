import { eq } from "drizzle-orm";
import { z } from "zod";
import { isAnyOf } from "../platform/db/row-sets.js";
import { items, updateStreams } from "../platform/db/tables/catalogue.js";
import { clients, describeIdentity, extensionTypes, identityKey, joomlaLimits } from "../joomla/identity.js";
import { readTypedIdentity } from "../joomla/typed-identity.js";
import { id, requiredText, text } from "../platform/records/field-schemas.js";
import { may, type Actor } from "../platform/records/permissions.js";
import type { PendingRecord, RecordKind } from "../platform/records/record-kind.js";
import { checkReferences } from "../platform/records/references.js";
import { forbidden } from "../platform/records/result.js";
import { nextRevision } from "../platform/records/revision.js";
import { cacheTags } from "../platform/records/cache-tags.js";
import { groupBy } from "../runtime/group-by.js";
import { aliasFields, assignAliases } from "./aliases.js";
import { categoryKind } from "./categories.js";
import type { UpdateStream } from "./rows.js";
import { searchStreams } from "./searches.js";
import { shellPattern } from "./shell-pattern.js";

const schema = z.strictObject({
  categoryId: id,
  name: requiredText(joomlaLimits.name),
  ...aliasFields,
  type: z.enum(extensionTypes),
  element: requiredText(joomlaLimits.element).optional(),
  folder: text(joomlaLimits.folder)
    .regex(/^[\w.-]+$/, "may hold only letters, digits, _, . and -")
    .nullish(),
  client: z.enum(clients).nullish(),
  pattern: shellPattern.nullish(),
  enabled: z.boolean().optional(),
  listed: z.boolean().optional(),
});

type PendingStream = PendingRecord<UpdateStream, z.output<typeof schema>>;

function readIdentity(pending: PendingStream): void {
  const { before, input, row } = pending;
  // An identity that comes from a package's manifest is the truth, however odd it looks.
  const isFromManifest = !before && input.element === undefined && Boolean(row.element);
  if (isFromManifest || !(["type", "element", "folder", "client"] as const).some((field) => pending.changes(field)))
    return;
  const element = input.element ?? before?.element ?? (row.type === "file" ? row.alias : undefined);
  if (element === undefined) {
    return pending.refuse(
      "REQUIRED",
      "element",
      "element needs a value: the extension's name in Joomla, such as com_example.",
    );
  }
  // A new type doesn't inherit the old one's folder and client.
  const { folder = null, client = null } = pending.changes("type") ? input : row;
  const reading = readTypedIdentity({ type: row.type, element, folder, client });
  if ("problem" in reading) return pending.refuse("INVALID", reading.field, reading.problem);
  Object.assign(row, reading.identity);
  if (reading.warning) pending.warn("SUSPECT_ELEMENT", reading.warning);
  for (const field of ["element", "folder"] as const) {
    if ((row[field]?.length ?? 0) <= joomlaLimits[field]) continue;
    pending.refuse(
      "TOO_LONG",
      field,
      `${field} may have at most ${joomlaLimits[field]} characters, or Joomla drops the update.`,
    );
  }
}

/** Editions share an identity, and only one of them may be in the collections. */
function chooseListedEdition(actor: Actor, batch: PendingStream[], stored: UpdateStream[]): void {
  const editions = new Map<string, UpdateStream[]>(groupBy(stored, identityKey));
  const listedInBatch = new Set<string>();
  for (const pending of batch.filter(({ errors }) => errors.length === 0)) {
    const { before, input, row } = pending;
    const key = identityKey(row);
    const others = editions.get(key) ?? [];
    if (!before || identityKey(before) !== key) {
      if (!may(actor, "administer") && others.some((other) => other.categoryId !== row.categoryId)) {
        throw forbidden(
          `Another category has the ${describeIdentity(row)}. Only an admin may give it a stream here too.`,
        );
      }
      row.listed = input.listed ?? others.length === 0;
      editions.set(key, [...others, row]);
    }
    if (!row.listed) continue;
    const displacesOutsider = others.some((other) => other.listed && other.categoryId !== row.categoryId);
    if (displacesOutsider && !may(actor, "administer"))
      throw forbidden("A stream of another category is listed. Only an admin may replace it.");
    if (listedInBatch.has(key))
      pending.refuse("TAKEN", "listed", `Only one stream of the ${describeIdentity(row)} can be listed.`);
    listedInBatch.add(key);
  }
}

export const updateStreamKind: RecordKind<UpdateStream, z.output<typeof schema>> = {
  name: "updateStream",
  noun: "update stream",
  table: updateStreams,
  read: "readCatalogue",
  write: "writeCatalogue",
  categoryField: "categoryId",
  schema,
  fixed: ["categoryId"],
  reviewed: ["type", "element", "folder", "client", "pattern", "enabled"],
  label: (stream) => stream.alias,
  cacheTags: (stream) => [cacheTags.directory, cacheTags.category(stream.categoryId)],
  transfer: { name: "streams", description: "Update streams.", key: ["alias"], fallbackKey: ["name"] },
  defaultOrder: { field: "alias", direction: "asc" },
  filters: {
    search: searchStreams,
    categoryId: updateStreams.categoryId,
    type: updateStreams.type,
    element: updateStreams.element,
    enabled: updateStreams.enabled,
    listed: updateStreams.listed,
  },

  async check(write, batch) {
    const stored = await write.tx.select().from(updateStreams);
    await checkReferences(write, batch, "categoryId", categoryKind);
    assignAliases(batch, stored, "update stream", (stream) => stream.name);
    batch.filter((pending) => pending.errors.length === 0).forEach(readIdentity);
    chooseListedEdition(write.actor, batch, stored);
  },

  async beforeSave(write, batch) {
    const newlyListed = batch.filter(
      ({ before, row }) => row.listed && !(before?.listed && identityKey(before) === identityKey(row)),
    );
    if (newlyListed.length === 0) return;
    const keys = new Set(newlyListed.map(({ row }) => identityKey(row)));
    const listed = await write.tx.select().from(updateStreams).where(eq(updateStreams.listed, true));
    const displaced = listed.filter((stream) => keys.has(identityKey(stream)));
    await write.tx
      .update(updateStreams)
      .set({ listed: false, ...nextRevision(updateStreams, write.now) })
      .where(
        isAnyOf(
          updateStreams.id,
          displaced.map((stream) => stream.id),
        ),
      );
    write.invalidate(...displaced.map((stream) => cacheTags.category(stream.categoryId)));
  },

  deletedWith: ({ id }) => [
    {
      noun: "pinned items",
      table: items,
      where: eq(items.streamId, id),
      fate: "stay, but are kept out of all streams, even a new one of this name, until you edit each",
    },
  ],
  async beforeRemove(write, { id }) {
    // The items are also excluded from all streams, because an unpinned paid file could fit the free edition's pattern.
    await write.tx
      .update(items)
      .set({ streamId: null, excludedFromStreams: true, ...nextRevision(items, write.now) })
      .where(eq(items.streamId, id));
    return undefined;
  },
};
