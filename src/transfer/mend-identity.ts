import { fixedClientOf, joomlaLimits, type Identity } from "../joomla/identity.js";
import { readTypedIdentity } from "../joomla/typed-identity.js";

/**
 * The identity that Joomla records for an extension which a file describes loosely. It drops a folder or a client
 * that the type can't have, where `readTypedIdentity` would refuse them.
 */
export function mendIdentity({ type, element, folder, client }: Identity): ReturnType<typeof readTypedIdentity> {
  const typed = { type, element, folder: type === "plugin" ? folder : null, client: fixedClientOf(type) ?? client };
  const reading = readTypedIdentity(typed);
  if ("problem" in reading) return reading;
  const { identity } = reading;
  if (identity.element.length <= joomlaLimits.element && (identity.folder?.length ?? 0) <= joomlaLimits.folder)
    return reading;
  const problem = `Joomla drops an update whose element has over ${joomlaLimits.element} characters, or its folder over ${joomlaLimits.folder}.`;
  return { field: "folder", problem };
}
