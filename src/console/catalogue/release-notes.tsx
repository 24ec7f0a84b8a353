import { Typography } from "@mantine/core";
import { NoValue } from "../parts/values";

/** Images are left out, because the console's content security policy loads nothing from other hosts. */
const withoutImages = (html: string) => html.replace(/<img\b[^>]*>/g, "[image]");

/** The HTML is safe to insert, because the server sanitises notes before it stores them. */
export function ReleaseNotes({ notes }: { notes: string | null }) {
  if (!notes) return <NoValue>This release has no notes.</NoValue>;
  return <Typography className="notes" dangerouslySetInnerHTML={{ __html: withoutImages(notes) }} />;
}
