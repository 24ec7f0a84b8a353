import { z } from "zod";

// Each schema reads a dump's text and its own output alike, so the server checks an extract with the same ones.
const cell = z.union([z.string(), z.number(), z.boolean()]).nullish();
const text = cell.transform((value) => String(value ?? "").replaceAll("\0", ""));
const id = z.coerce.number("must be a whole number").int("must be a whole number").min(0).max(999_999_999);
const whole = z.coerce.number().int().catch(0);
const optionalId = whole.transform((value) => (value > 0 && value < 1e9 ? value : 0));
/** Joomla also has 2 for archived and -2 for trashed, and ARS serves neither. */
const flag = (absent: boolean) => cell.transform((value) => (value === undefined ? absent : Number(value) === 1));

/** An ISO date, or null for MySQL's zero dates. */
export const arsDate = cell.transform((value) => {
  const [, day, time = "00:00:00"] = /^([1-9]\d{3}-\d\d-\d\d)(?:[ T](\d\d:\d\d:\d\d))?/.exec(String(value)) ?? [];
  const iso = `${day}T${time}Z`;
  return day && !Number.isNaN(Date.parse(iso)) ? iso : null;
});

/** Ids as a JSON array or object, as a list, or as the PHP array that early versions serialised. */
export const idList = z
  .unknown()
  .optional()
  .transform((value) => {
    const written = typeof value === "string" ? value : JSON.stringify(value ?? null);
    const withoutKeys = written.replace(/"\d+"\s*:|^a:\d+:|(?<=[{;])i:\d+;(?=s:)|s:\d+:/g, "");
    return [...new Set((withoutKeys.match(/-?\d+/g) ?? []).map(Number))].filter((entry) => entry > 0);
  });

const guarded = {
  id,
  alias: text,
  ordering: whole,
  access: whole,
  show_unauth_links: flag(false),
  redirect_unauth: text,
  published: flag(true),
};

export const catalogueRows = {
  ars_categories: z.object({
    ...guarded,
    title: text,
    description: text,
    type: text,
    directory: text,
    is_supported: flag(true),
  }),
  ars_releases: z.object({
    ...guarded,
    category_id: id,
    version: text,
    maturity: text,
    notes: text,
    created: arsDate,
    security: whole,
  }),
  ars_items: z.object({
    ...guarded,
    release_id: id,
    title: text,
    description: text,
    type: text,
    filename: text,
    url: text,
    updatestream: optionalId,
    md5: text,
    sha1: text,
    sha256: text,
    sha384: text,
    sha512: text,
    filesize: whole,
    hits: whole,
    environments: idList,
  }),
  ars_updatestreams: z.object({
    id,
    name: text,
    alias: text,
    type: text,
    element: text,
    category: optionalId,
    packname: text,
    client_id: whole,
    folder: text,
    published: flag(true),
  }),
  ars_autoitemdesc: z.object({
    id,
    category: optionalId,
    packname: text,
    title: text,
    description: text,
    access: whole,
    show_unauth_links: flag(false),
    redirect_unauth: text,
    environments: idList,
    published: flag(true),
  }),
  ars_environments: z.object({ id, title: text, xmltitle: text }),
};

const isBlocked = cell.transform((value) => Number(value) !== 0);

export const peopleRows = {
  ars_dlidlabels: z.object({
    id,
    user_id: whole,
    primary: flag(false),
    title: text,
    dlid: text,
    published: flag(false),
  }),
  users: z.object({ id: whole, name: text, email: text, block: isBlocked }),
  usergroups: z.object({ id: whole, parent_id: whole, title: text }),
  user_usergroup_map: z.object({ user_id: whole, group_id: whole }),
  viewlevels: z.object({ id: whole, title: text, rules: idList }),
};

export const menuRows = {
  menu: z.object({
    id: whole,
    path: text,
    link: text,
    type: text,
    params: text,
    language: text,
    client_id: whole,
    home: flag(false),
    published: flag(true),
  }),
  languages: z.object({ lang_code: text, sef: text }),
};

export const logRow = z.object({
  id: whole,
  user_id: whole,
  item_id: whole,
  accessed_on: arsDate,
  ip: text,
  authorized: flag(true),
});

export const extensionRow = z.object({ type: text, element: text, params: text, manifest_cache: text });

export type RowsOf<Schemas> = { [Table in keyof Schemas]: z.output<Schemas[Table]>[] };
export type CatalogueTables = RowsOf<typeof catalogueRows>;
export type PeopleTables = RowsOf<typeof peopleRows>;
export type MenuTables = RowsOf<typeof menuRows>;
export type ArsCategory = z.output<typeof catalogueRows.ars_categories>;
export type ArsRelease = z.output<typeof catalogueRows.ars_releases>;
export type ArsItem = z.output<typeof catalogueRows.ars_items>;
export type ArsStream = z.output<typeof catalogueRows.ars_updatestreams>;
