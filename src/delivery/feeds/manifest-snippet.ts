import type { UpdateStream } from "../../catalogue/rows.js";
import { DLID_SNIPPET } from "../../joomla/manifest.js";
import { writeElement } from "./formats/xml.js";
import type { Links } from "../links.js";

/**
 * What goes into an extension's manifest, so that its sites read this stream. Only a paid one gets a `<dlid>`, since
 * with that Joomla installs no update until a key is entered. With `installed`, sites say which version they have.
 */
export function manifestSnippet(
  stream: Pick<UpdateStream, "name" | "alias">,
  links: Links,
  isPaid: boolean,
  installed?: string | null,
): string {
  const server = {
    name: "server",
    attributes: { type: "extension", name: stream.name },
    content: links.stream(stream, "xml") + (installed ? `?installed=${installed.replaceAll("+", "%2B")}` : ""),
  };
  const servers = writeElement({ name: "updateservers", content: [server] }, { pretty: true });
  return isPaid ? `${servers}\n${DLID_SNIPPET}` : servers;
}
