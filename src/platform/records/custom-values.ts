import { z } from "zod";
import type { PendingRecord, Write } from "./record-kind.js";

export const customisableKinds = ["category", "release", "item", "customer", "downloadId"] as const;
export type CustomisableKind = (typeof customisableKinds)[number];

export function isCustomisable(kind: string): kind is CustomisableKind {
  return customisableKinds.some((name) => name === kind);
}

/** A record's custom fields, by key. Each value is JSON. */
export type CustomValues = Record<string, unknown>;

/** In an update, a key that is left out stays, and null clears one. */
export const customValues = z.record(z.string(), z.unknown()).optional();

/**
 * Checks `pending.input.custom` of a whole batch, and sets `pending.row.custom` to what will be stored. The write path
 * calls it for every batch of a kind that has custom fields.
 */
export type CustomValueCheck = (
  write: Write,
  kind: CustomisableKind,
  batch: PendingRecord<{ custom: CustomValues }, { custom: CustomValues }>[],
) => Promise<void>;
