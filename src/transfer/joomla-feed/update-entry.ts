import { z } from "zod";
import { version as versionSchema } from "../../catalogue/releases.js";
import { databasePlatforms } from "../../joomla/environment-key.js";
import { joomlaLimits, type Identity } from "../../joomla/identity.js";
import { unpackVersion, readPackedVersion } from "../../joomla/version-ranges.js";
import { inferMaturity, maturities, type Maturity } from "../../joomla/version.js";
import { moment, webUrl } from "../../platform/records/field-schemas.js";
import { allOf, quoted } from "../../runtime/text.js";
import { checksumsOf, linkOf } from "./entry-download.js";
import { attributeOf, type EntryFields } from "./entry-fields.js";
import type { Note, Place } from "./notices.js";
import { platformKeys } from "./platform-keys.js";
import { writtenIdentity, type WrittenIdentity } from "./written-identity.js";

/** One `<update>`, mended. */
export type UpdateEntry = Exclude<ReturnType<typeof readEntry>, string>;

/** Also reads `<group>` and `<client_id>`, which Joomla ignores, but by which authors mean the folder and the client. */
export function intendedIdentityIn(fields: EntryFields): WrittenIdentity {
  const written = writtenIdentity((name) => fields.text(name));
  const [group, clientId] = [fields.text("group"), fields.text("client_id")];
  return { ...written, folder: written.folder ?? group, client: written.client ?? clientId };
}

/** PHP reads every other character as a separator, so the mended version has the same rank. */
export function mendVersion(written: string): string | undefined {
  return versionSchema.safeParse(written.replace(/[^\w.+-]+/g, "-").replace(/^[\W_]|[\W_]$/g, "")).data;
}

/** A stream has one name for all its versions. */
export function streamName(written: string | null, version: string | null, { element }: Identity): string {
  const words = (written ?? "").split(/\s+/).filter((word) => word.replace(/^v/i, "") !== version);
  return [...words.join(" ").trim()].slice(0, joomlaLimits.name).join("") || element;
}

/** Reads the entry, or gives the reason why no site could have been updated by it. */
export function readEntry(fields: EntryFields, place: Place, identity: Identity, note: Note) {
  const written = fields.text("version");
  if (written === null) return "It names no version.";
  const version = mendVersion(written);
  if (!version) return `Its version needs a digit, and ${joomlaLimits.version} characters at most.`;
  const link = linkOf(fields, `${identity.element}-${version}`, note);
  if (typeof link === "string") return link;
  if (version !== written) note(`The version ${quoted(written)} is now written as ${version}.`);

  const padded = ["type", "element", "folder", "client", "version"].filter((tag) => fields.isPadded(tag));
  if (padded.length > 0) {
    const tags = allOf(padded.map((tag) => `<${tag}>`));
    note(`Joomla doesn't trim the space in ${tags}. It is gone, so sites are now offered what they may have missed.`);
  }
  const name = fields.text("name");
  if (name === null || [...name].length > joomlaLimits.name) {
    note(
      `Joomla drops an update whose name is missing or over ${joomlaLimits.name} characters. The stream has one that fits, so sites are now offered the release.`,
    );
  }
  const entry = {
    ...link,
    place,
    identity,
    version,
    name: streamName(name, written, identity),
    description: fields.text("description"),
    maturity: maturityOf(fields, version, note),
    securityLevel: Number(/^[1-4]$/.exec(fields.text("security") ?? "")?.[0] ?? 0),
    date: dateIn(fields, note),
    infoUrl: webUrl.safeParse(fields.text("infourl")).data ?? null,
    changelogUrl: fields.text("changelogurl"),
    joomlaKeys: joomlaKeysOf(fields, note),
    serverKeys: serverKeysOf(fields, note),
    checksums: checksumsOf(fields, note),
  };
  const unread = fields.unread().map((tag) => `<${tag}>`);
  if (unread.length > 0) note(`Left out, since no update depends on it: ${allOf(unread)}.`);
  return entry;
}

/** Joomla reads no date, but some files have one. */
function dateIn(fields: EntryFields, note: Note): Date | null {
  const written = ["releasedate", "date", "creationdate", "created"].map((tag) => fields.text(tag)).find(Boolean);
  if (!written) return null;
  const day = z.iso.date().safeParse(written.slice(0, 10)).data;
  const date = moment.safeParse(day && new Date(day)).data;
  if (!date) note(`The date ${quoted(written)} was left out. Only the form 2026-01-31 is read.`);
  return date ?? null;
}

function maturityOf(fields: EntryFields, version: string, note: Note): Maturity {
  const tag = fields.last("tag")?.text ?? "";
  // Joomla trims nothing, so to it " beta " is an unknown tag.
  const maturity = maturities.find((each) => each === tag.toLowerCase()) ?? "stable";
  const meant = [inferMaturity(tag), inferMaturity(version)].find((each) => each !== "stable");
  if (maturity === "stable" && meant) {
    const has = tag.trim() ? `the tag ${quoted(tag)}` : "no tag";
    note(
      `With ${has}, Joomla offers ${version} as stable, and so it stays. To stop that, set its maturity to ${meant}.`,
    );
  }
  return maturity;
}

function joomlaKeysOf(fields: EntryFields, note: Note): string[] {
  const platforms = fields.all("targetplatform");
  const platform = platforms.at(-1);
  const name = (platform && attributeOf(platform, "name")) ?? "";
  if (!platform || !/^(joomla!?)?$/i.test(name.trim())) {
    note("No <targetplatform> names Joomla, so no site is offered the item. Add an environment such as joomla/5.");
    return [];
  }
  if (platforms.length > 1) note("Of several <targetplatform> only the last was kept, since Joomla reads no other.");
  if (name !== "joomla") {
    note(`Joomla passed over the platform name ${quoted(name)}. It is now "joomla", so sites are offered the release.`);
  }
  if (["min_dev_level", "max_dev_level"].some((level) => attributeOf(platform, level) !== undefined)) {
    note(
      "min_dev_level and max_dev_level were left out. Only Joomla 3 and earlier read them, and are now offered the release at every patch level.",
    );
  }
  const { keys, notice } = platformKeys(attributeOf(platform, "version") ?? "");
  if (notice) note(notice);
  return keys;
}

/** The keys of `<php_minimum>` and `<supported_databases>`. */
function serverKeysOf(fields: EntryFields, note: Note): string[] {
  const php = fields.text("php_minimum");
  const databases = Object.entries(fields.last("supported_databases")?.attributes ?? {});
  return [
    ...(php === null ? [] : minimumKey("php", php, note)),
    ...databases.flatMap(([name, version = ""]) => {
      const platform = databasePlatforms.find((each) => each === name.toLowerCase());
      if (platform) return minimumKey(platform, version, note);
      note(`The database ${quoted(name)} was left out. Feeds name only ${databasePlatforms.join(", ")}.`);
      return [];
    }),
  ];
}

function minimumKey(platform: string, written: string, note: Note): string[] {
  const digits = /\d+(\.\d+){0,2}/.exec(written)?.[0];
  const point = digits === undefined ? null : readPackedVersion(digits);
  if (point === null) {
    note(`The ${platform} minimum ${quoted(written)} is no version, and was left out.`);
    return [];
  }
  const parts = unpackVersion(point);
  const version = parts.slice(0, platform === "php" && parts[2] ? 3 : 2).join(".");
  if (digits !== written.trim() || readPackedVersion(version) !== point) {
    note(`The ${platform} minimum ${quoted(written)} is now ${version}.`);
  }
  return [`${platform}/${version}`];
}
