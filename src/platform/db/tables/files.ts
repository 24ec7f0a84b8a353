import { index, pgTable, text } from "drizzle-orm/pg-core";
import { moment, wideInteger } from "./columns.js";

/** A row is written before its bytes and deleted after them, so no crash leaves a file that nothing knows of. */
export const storedFiles = pgTable("stored_files", {
  sha256: text().primaryKey(),
  /** When a sweep first found that no item and no upload uses the file. */
  unusedSince: moment(),
  removalStartedAt: moment(),
});

export const uploads = pgTable(
  "uploads",
  {
    id: text().primaryKey(),
    /** Null for the token in the settings. */
    tokenId: wideInteger(),
    filename: text().notNull(),
    size: wideInteger().notNull(),
    md5: text().notNull(),
    sha1: text().notNull(),
    sha256: text()
      .notNull()
      .references(() => storedFiles.sha256),
    sha384: text().notNull(),
    sha512: text().notNull(),
    expiresAt: moment().notNull(),
  },
  (table) => [index("uploads_file").on(table.sha256)],
);
