import { z } from "zod";

const tally = z.object({ added: z.int(), updated: z.int(), unchanged: z.int(), withdrawn: z.int() });
const sentences = z.array(z.string()).default(() => []);

const problems = z.array(z.object({ code: z.string(), message: z.string() }));

/** Each of these keys gets another answer than ARS gave it, for each of these items. */
const accessChange = z.object({
  inArs: z.enum(["allowed", "refused"]),
  /** `allowed`, `not-found`, or the value of `Slipway-Refusal`. */
  here: z.string(),
  /** It holds for a request with no key too. */
  guests: z.boolean(),
  /** By their rows in ARS. None for `not-found`, which is the answer to everyone. */
  keys: z.array(z.object({ id: z.int(), userId: z.int() })),
  itemCount: z.int(),
  /** The first thousand, by their ids in ARS. */
  items: z.array(z.object({ id: z.int(), name: z.string() })),
});

export const countedRecords = [
  "categories",
  "releases",
  "items",
  "streams",
  "environments",
  "itemDefaults",
  "accessLevels",
  "customers",
  "downloadIds",
  "entitlements",
  "downloads",
] as const;

/** It is given to the caller and never stored. It names users by their Joomla id, and holds no key. */
const importReport = z.object({
  dryRun: z.boolean(),
  counts: z.record(z.enum(countedRecords), tally),
  entitlementsWithoutEnd: z.int(),
  /** Why the import is refused. Only a dry run has a report and errors. */
  errors: problems.default(() => []),
  warnings: problems.default(() => []),
  accessLevels: sentences,
  newBuyers: sentences,
  accessCheck: z.object({ keys: z.int(), items: z.int(), changes: z.array(accessChange) }),
  answeredUrls: sentences,
  unansweredUrls: sentences,
  /** A regular expression for the paths that the old site's web server must pass on. */
  webServerPattern: z.string(),
  missingFiles: sentences,
  differingChecksums: sentences,
  unmatchableStreams: sentences,
  unresolvedLevels: sentences,
  feedDifferences: sentences,
  notes: sentences,
});

/** One line of the answer of `PUT /imports/ars`. The last has a report, or errors. */
export const importEvent = z.union([
  z.object({ step: z.string(), done: z.number() }),
  z.object({ report: importReport }),
  z.object({ errors: problems }),
]);

export type ImportReport = z.output<typeof importReport>;
export type AccessChange = z.output<typeof accessChange>;
export type ImportEvent = z.output<typeof importEvent>;
export type Counted = (typeof countedRecords)[number];

export function emptyReport(dryRun: boolean): ImportReport {
  const counts = countedRecords.map((name) => [name, { added: 0, updated: 0, unchanged: 0, withdrawn: 0 }] as const);
  return importReport.parse({
    dryRun,
    counts: Object.fromEntries(counts),
    entitlementsWithoutEnd: 0,
    accessCheck: { keys: 0, items: 0, changes: [] },
    webServerPattern: "",
  });
}
