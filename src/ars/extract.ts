import { z } from "zod";
import { clients, extensionTypes } from "../joomla/identity.js";
import { catalogueRows, peopleRows } from "./ars-rows.js";

/**
 * An extract is all that the command sends of a dump: gzipped lines of JSON, each with one of the keys of `extractLine`.
 * All customers come before the log, which names them.
 */
export const EXTRACT_FORMAT = 1;

const site = z.object({
  format: z.literal(EXTRACT_FORMAT),
  /** The Joomla that ARS ran in, where the dump tells. */
  joomla: z.string().max(20).nullable(),
  liarMode: z.boolean(),
  absentTables: z.array(z.string()),
  hasFiles: z.boolean(),
  hasMenu: z.boolean().default(false),
  languagePrefixes: z.array(z.string()).default([]),
  keysWithoutUser: z.int(),
  customers: z.int(),
  logRows: z.int(),
});

const level = z.object({
  id: z.int(),
  title: z.string(),
  /** Who has it: guests too, everyone with a key, those entitled to it, or, as it can't be resolved, nobody. */
  audience: z.enum(["public", "registered", "entitled", "nobody"]),
  /** Of a level that comes with registering: the users with a key who lack it, and so keep it from being "registered". */
  lackedBy: z.array(z.int()).default([]),
  /** The levels of that sort which all who have this one have too. */
  includes: z.array(z.int()).default([]),
});

const storable = z.string().regex(/^[^\0]*$/);

const menuItem = z.object({
  id: z.int(),
  path: storable,
  /** Its prefix in URLs, and empty for all languages. */
  language: storable,
  query: storable,
  home: z.boolean(),
  published: z.boolean(),
});

const customer = peopleRows.users.extend({
  levels: z.array(z.int()),
  /** Levels that are public or registered here and that the user lacks in ARS, such as one for guests only. */
  openLevelsLacked: z.array(z.int()).default([]),
  keys: z.array(peopleRows.ars_dlidlabels.omit({ user_id: true })),
});

const hex = (digits: number) => z.string().regex(new RegExp(`^[0-9a-f]{${digits}}$`));

const file = z.object({
  itemId: z.int(),
  size: z.int().min(0),
  md5: hex(32),
  sha1: hex(40),
  sha256: hex(64),
  sha384: hex(96),
  sha512: hex(128),
  /** What its manifest says that it is. The command reads it, so that a dry run knows it too. */
  identity: z
    .object({
      type: z.enum(extensionTypes),
      element: z.string(),
      folder: z.string().nullable(),
      client: z.enum(clients),
    })
    .nullable(),
  /** Absent in a dry run, and where the server has these bytes already. */
  uploadId: z.string().optional(),
});

/** Id, user, item, time, address, and whether it was allowed. There may be millions. */
const logEntry = z.tuple([z.int(), z.int(), z.int(), z.iso.datetime().nullable(), z.string(), z.boolean()]);

export const extractLine = z
  .strictObject({
    site,
    ars_categories: z.array(catalogueRows.ars_categories),
    ars_releases: z.array(catalogueRows.ars_releases),
    ars_items: z.array(catalogueRows.ars_items),
    ars_updatestreams: z.array(catalogueRows.ars_updatestreams),
    ars_autoitemdesc: z.array(catalogueRows.ars_autoitemdesc),
    ars_environments: z.array(catalogueRows.ars_environments),
    levels: z.array(level),
    menu: z.array(menuItem),
    customers: z.array(customer),
    files: z.array(file),
    log: z.array(logEntry),
  })
  .partial();

export type ExtractLine = z.output<typeof extractLine>;
/** Everything in an extract but the customers and the log, which the server never holds in memory. */
export type ArsExtract = Required<Omit<ExtractLine, "customers" | "log">>;
export type ViewLevel = z.output<typeof level>;
export type ArsMenuItem = z.output<typeof menuItem>;
export type ArsCustomer = z.output<typeof customer>;
export type ArsFile = z.output<typeof file>;
export type LogEntry = z.output<typeof logEntry>;
