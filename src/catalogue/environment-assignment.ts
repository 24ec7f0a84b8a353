import { eq } from "drizzle-orm";
import { z } from "zod";
import { categories, itemDefaults, items, releases } from "../platform/db/tables/catalogue.js";
import { archiveExtensionOf } from "../joomla/archive-name.js";
import { releaseRangeTest } from "../joomla/version-ranges.js";
import { requiredText } from "../platform/records/field-schemas.js";
import { authorize, type Actor } from "../platform/records/permissions.js";
import type { Write } from "../platform/records/record-kind.js";
import { failure, success, type Result } from "../platform/records/result.js";
import type { RecordStore } from "../platform/records/record-store.js";
import { validate } from "../platform/records/validate.js";
import { categoryAnswersTo } from "./categories.js";
import { environmentKey } from "./environments.js";
import { itemDefaultKind } from "./item-defaults.js";
import { itemKind } from "./items.js";
import { RANGE_CURE } from "./releases.js";

const schema = z.object({
  key: environmentKey,
  category: requiredText(100),
  versionRange: requiredText(255)
    .refine((range) => releaseRangeTest(range) !== null, RANGE_CURE)
    .nullish(),
  whereEnvironment: environmentKey.nullish(),
  dryRun: z.boolean().nullish(),
});

type Request = z.output<typeof schema>;
type AssignmentAction = "add" | "remove";

interface Assignment {
  itemCount: number;
  itemDefaultCount: number;
}

async function assign(write: Write, action: AssignmentAction, request: Request): Promise<Result<Assignment>> {
  const { key, versionRange, whereEnvironment } = request;
  const [category] = await write.tx.select().from(categories).where(categoryAnswersTo(request.category));
  // Before saying that it is missing, so that a limited token learns nothing of other categories.
  authorize(write.actor, "writeCatalogue", category?.id ?? 0);
  if (!category) return failure("NOT_FOUND", "category", `No category has the alias "${request.category}".`);

  const inRange = (versionRange && releaseRangeTest(versionRange)) || (() => true);
  const requestsFor = <Row extends { environments: string[] }>(rows: Row[]) =>
    rows
      .filter(({ environments }) => !whereEnvironment || environments.includes(whereEnvironment))
      .filter(({ environments }) => environments.includes(key) === (action === "remove"))
      .map((before) => ({
        before,
        input: {
          environments:
            action === "add" ? [...before.environments, key] : before.environments.filter((other) => other !== key),
        },
      }));

  const all = await write.tx
    .select({ item: items, version: releases.version })
    .from(items)
    .innerJoin(releases, eq(releases.id, items.releaseId))
    .where(eq(items.categoryId, category.id))
    .orderBy(releases.versionKey);
  // A file that Joomla can't install and that names no environment, such as a manual, doesn't run on anything.
  const chosenItems = all
    .filter(({ version }) => inRange(version))
    .map(({ item }) => item)
    .filter(
      ({ environments, filename, streamId }) =>
        environments.length > 0 || streamId !== null || archiveExtensionOf(filename),
    );

  // Item defaults shape future releases, so they are changed only if the range includes the newest release.
  // A default with no environments is left alone: new items inherit theirs, and a single key would narrow those.
  const newest = all.at(-1)?.version;
  const defaults =
    newest === undefined || inRange(newest)
      ? await write.tx.select().from(itemDefaults).where(eq(itemDefaults.categoryId, category.id))
      : [];
  const chosenDefaults = defaults.filter(({ environments }) => environments.length > 0);

  const savedItems = await write.saveAll(itemKind, requestsFor(chosenItems));
  const savedDefaults = await write.saveAll(itemDefaultKind, requestsFor(chosenDefaults));
  const refusal = [...savedItems, ...savedDefaults].find((outcome) => !outcome.ok);
  if (refusal) return { ok: false, errors: refusal.errors.map((error) => ({ ...error, field: ["key"] })) };
  return success({ itemCount: savedItems.length, itemDefaultCount: savedDefaults.length });
}

/** Adds or removes one environment across a category, for the day a new Joomla comes out or an old one is dropped. */
export class EnvironmentAssignment {
  constructor(private readonly store: RecordStore) {}

  async apply(actor: Actor, action: AssignmentAction, input: object): Promise<Result<Assignment>> {
    authorize(actor, "writeCatalogue");
    const request = validate(schema, input);
    if (!request.ok) return request;
    return this.store.write(actor, (write) => assign(write, action, request.value), {
      dryRun: request.value.dryRun ?? false,
    });
  }
}
