import { Typography } from "@mantine/core";
import { Nothing } from "../parts/values";

/** The console loads nothing from other hosts. */
const withoutImages = (html: string) => html.replace(/<img\b[^>]*>/g, "[image]");

/** The server stores notes only after sanitising them. */
export function ReleaseNotes({ notes }: { notes: string | null }) {
  if (!notes) return <Nothing>This release has no notes.</Nothing>;
  return <Typography className="notes" dangerouslySetInnerHTML={{ __html: withoutImages(notes) }} />;
}
