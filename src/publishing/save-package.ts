import { eq } from "drizzle-orm";
import { itemKind } from "../catalogue/items.js";
import type { Item } from "../catalogue/rows.js";
import { isInStream } from "../catalogue/stream-membership.js";
import { releases, updateStreams } from "../platform/db/tables/catalogue.js";
import { refusal } from "../joomla/package/problem.js";
import type { SaveOutcome, SaveRequest, Write } from "../platform/records/record-kind.js";
import {
  errorOf,
  itemFieldsOf,
  NOT_OFFERED_AGAIN,
  ownProblems,
  warningOf,
  type DeclaredDigests,
  type PackageFile,
} from "./package-file.js";

interface PackageRequest extends SaveRequest<Item> {
  input: { url?: string | null };
  file: PackageFile;
  declared: DeclaredDigests;
  /** Where the call named the file. */
  field: string[];
}

/** The catalogue's rules check this for stored files. They can't for a link, whose bytes are only seen here. */
async function findMissingManifest({ tx }: Write, item: Item) {
  if (item.stored || item.manifest) return [];
  const streams = await tx.select().from(updateStreams).where(eq(updateStreams.categoryId, item.categoryId));
  return streams
    .filter((stream) => stream.type !== "file" && isInStream(item, stream))
    .map(({ alias }) =>
      refusal("NO_MANIFEST", `Joomla finds no extension in it, but it is in the stream ${alias}. Check the build.`),
    );
}

/** Saves an item with a file's checksums and manifest, as a stored file or a link. Every door that brings files uses it. */
export async function savePackage(write: Write, request: PackageRequest): Promise<SaveOutcome<Item>> {
  const { before, input, file, declared, field } = request;
  const derived = { ...request.derived, ...itemFieldsOf(file, input.url?.trim()) };
  const saved = await write.save(itemKind, { before, input, derived, intent: request.intent });
  const problems = [...ownProblems(file, declared), ...(saved.ok ? await findMissingManifest(write, saved.value) : [])];
  const errors = problems.filter(({ severity }) => severity === "error").map((each) => errorOf(file, each, field));
  if (!saved.ok || errors.length > 0) {
    return { ok: false, errors: [...errors, ...(saved.ok ? [] : saved.errors)], assumptions: saved.assumptions };
  }
  saved.warnings.push(...problems.map((problem) => warningOf(file, problem)));
  if (before?.sha256 && before.sha256 !== file.sha256) {
    const [release] = await write.tx
      .select({ status: releases.status })
      .from(releases)
      .where(eq(releases.id, before.releaseId));
    const message = `${saved.value.filename} has other bytes now. ${NOT_OFFERED_AGAIN}`;
    if (release?.status !== "draft") saved.warnings.push({ code: "BYTES_REPLACED", message });
  }
  return saved;
}
