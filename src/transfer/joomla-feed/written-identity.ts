import { describeIdentity, extensionTypes, fixedClientOf, type Client, type Identity } from "../../joomla/identity.js";
import { quoted } from "../../runtime/text.js";
import { mendIdentity } from "../mend-identity.js";
import type { Note } from "./notices.js";

/** An identity as a file has it, trimmed. */
export type WrittenIdentity = Record<keyof Identity, string | null>;

export function writtenIdentity(text: (name: string) => string | null): WrittenIdentity {
  return { type: text("type"), element: text("element"), folder: text("folder"), client: text("client") };
}

const clientsByName = new Map<string, Client>([
  ["site", "site"],
  ["0", "site"],
  ["administrator", "administrator"],
  ["admin", "administrator"],
  ["1", "administrator"],
]);

const clientOf = (written: string | null) => clientsByName.get(written?.toLowerCase() ?? "");

/** Makes a function that finds what an identity leaves out, where the others of that name agree on it. */
export function makeHintFinder(all: WrittenIdentity[]) {
  const nameOf = ({ type, element }: WrittenIdentity) => `${type} ${element}`.toLowerCase();
  const known = new Map<string, { folders: Set<string>; clients: Set<Client> }>();
  for (const written of all) {
    const said = known.get(nameOf(written)) ?? { folders: new Set<string>(), clients: new Set<Client>() };
    const client = clientOf(written.client);
    if (written.folder) said.folders.add(written.folder);
    if (client) said.clients.add(client);
    known.set(nameOf(written), said);
  }
  const only = <Value>(values?: Set<Value>) => (values?.size === 1 ? [...values][0] : undefined);
  return (written: WrittenIdentity) => {
    const said = known.get(nameOf(written));
    return { folder: only(said?.folders), client: only(said?.clients) };
  };
}

interface Context {
  /** What Joomla takes a missing client for in this kind of file. */
  defaultClient: Client;
  /** What the files say elsewhere of the same extension. */
  hint: { folder?: string; client?: Client };
  note: Note;
}

/** The identity that the installed extension has, or the reason why there is none. */
export function readIdentity(written: WrittenIdentity, { defaultClient, hint, note }: Context): Identity | string {
  const type = extensionTypes.find((each) => each === written.type?.toLowerCase());
  if (!written.type || !written.element) return `It names no ${written.type ? "element" : "type"}.`;
  if (!type) return `Its type ${quoted(written.type)} is none of ${extensionTypes.join(", ")}.`;

  const read = written.client === null ? defaultClient : clientOf(written.client);
  const reading = mendIdentity({
    type,
    element: written.element,
    folder: written.folder ?? hint.folder ?? null,
    client: clientOf(written.client) ?? hint.client ?? read ?? "site",
  });
  if ("problem" in reading)
    return reading.field === "element"
      ? `No ${type} can have the element ${quoted(written.element)}.`
      : reading.problem;
  const { identity } = reading;
  const { client } = identity;

  const cure = `The stream is for the ${describeIdentity(identity)}, so its sites are now offered what they may have missed.`;
  if (read !== client) {
    const fault =
      written.client === null
        ? `No client is named, which Joomla reads as ${read}`
        : `The client is ${quoted(written.client)}`;
    note(`${fault}, but the extension is installed under ${client}. ${cure}`);
  } else if (written.client === null && !fixedClientOf(type)) {
    note(
      `No client is named, which Joomla reads as ${client}. If the ${type} isn't for that, change the stream's client.`,
    );
  } else if (written.client !== null && written.client.toLowerCase() !== client) {
    note(`The client ${quoted(written.client)} is now written as ${client}, which every Joomla understands.`);
  }
  const spelling = (each: Pick<WrittenIdentity, "element" | "folder">) =>
    `${each.folder}/${each.element}`.toLowerCase();
  if (spelling(written) !== spelling(identity)) {
    const has = `${quoted(written.element)} with ${written.folder ? `the folder ${quoted(written.folder)}` : "no folder"}`;
    note(`Joomla matches no ${type} to the element ${has}. ${cure}`);
  }
  return identity;
}
