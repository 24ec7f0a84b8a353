import { databasePlatforms } from "../../joomla/environment-key.js";
import { unpackVersion, readPackedVersion } from "../../joomla/version-ranges.js";
import { quoted } from "../../runtime/quoted.js";
import { attributeOf, type EntryFields } from "./entry-fields.js";
import type { Note } from "./notices.js";
import { platformKeys } from "./platform-keys.js";

export function joomlaKeysOf(fields: EntryFields, note: Note): string[] {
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
export function serverKeysOf(fields: EntryFields, note: Note): string[] {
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
