// What the records of the JSON:API have in common.
import { z } from "zod";
import type { Item } from "../../catalogue/rows.js";
import type { StoredRecord } from "../../platform/records/record-kind.js";
import { validate } from "../../platform/records/validate.js";
import type { Fields } from "./request-body.js";
import { valueOf, type Translation } from "./translation.js";

export function sqlDate(date: Date): string {
  return date.toISOString().slice(0, 19).replace("T", " ");
}

export function commonAttributes({ names }: Translation, row: StoredRecord) {
  return {
    id: names.arsId(row.id),
    created: sqlDate(row.createdAt),
    created_by: 0,
    modified: sqlDate(row.updatedAt),
    modified_by: 0,
    checked_out: 0,
    checked_out_time: null,
  };
}

type Guarded = Pick<Item, "accessLevel" | "showLinksWithoutAccess" | "noAccessUrl">;

export function guardAttributes(translation: Translation, row: Guarded) {
  return {
    access: translation.levelId(row.accessLevel),
    show_unauth_links: Number(row.showLinksWithoutAccess ?? false),
    redirect_unauth: row.noAccessUrl ?? "",
    language: "*",
  };
}

const scalar = z.union([z.string(), z.number(), z.boolean()], "must be text or a number");
export const words = scalar.transform(String);
export const whole = scalar.transform(Number).pipe(z.int("must be a whole number"));
/** Joomla also has 2 for archived and -2 for trashed, and neither is published. */
export const flag = whole.transform((value) => value === 1);

export const guardInputs = { access: whole, show_unauth_links: flag, redirect_unauth: words };

export function guardInput(translation: Translation, fields: Partial<z.output<z.ZodObject<typeof guardInputs>>>) {
  return {
    accessLevel: fields.access ? translation.levelAlias(fields.access) : undefined,
    showLinksWithoutAccess: fields.show_unauth_links,
    noAccessUrl: fields.redirect_unauth,
  };
}

/**
 * The fields that a client means to set. Clients send a whole record back, with nulls for what they don't know, so a
 * null, or a value that the record already shows, is not a change.
 */
export function changedFields<Shape extends z.ZodRawShape>(shape: Shape, fields: Fields, shown: Fields = {}) {
  const asText = (value: unknown) => (typeof value === "string" ? value : JSON.stringify(value));
  const changed = Object.entries(fields).filter(
    ([name, value]) => value !== null && asText(value) !== asText(shown[name] ?? ""),
  );
  return valueOf(validate(z.object(shape).partial(), Object.fromEntries(changed)));
}
