import { index, pgTable, text } from "drizzle-orm/pg-core";
import { updateStreams } from "./catalogue.js";
import { recordColumns, wideInteger } from "./columns.js";

/** Where a stream's XML was before it moved here. */
export const streamPaths = pgTable(
  "stream_paths",
  {
    ...recordColumns(),
    streamId: wideInteger()
      .notNull()
      .references(() => updateStreams.id, { onDelete: "cascade" }),
    /** Decoded, with no slash at its end. */
    path: text().notNull().unique(),
  },
  (table) => [index("stream_paths_stream").on(table.streamId)],
);
