import { setImmediate as nextTurn } from "node:timers/promises";
import type { ChangelogSection } from "../../joomla/changelog/changelog-section.js";
import { changelogSections } from "../../joomla/changelog/changelog-xml.js";
import type { Identity } from "../../joomla/identity.js";
import { childText, readXmlInSlices, type XmlElement } from "../../joomla/xml-document.js";
import { success, type Result, type UserError } from "../../platform/records/result.js";
import { forEachInSlices } from "../../runtime/map-in-slices.js";
import type { Notices } from "../import-frame.js";
import { attributeOf, childrenCalled, EntryFields } from "./entry-fields.js";
import { located, type Place } from "./notices.js";
import { intendedIdentityIn, readEntry, streamName, type UpdateEntry } from "./update-entry.js";
import { makeHintFinder, readIdentity, writtenIdentity } from "./written-identity.js";

export interface FeedFile {
  name: string;
  bytes: Buffer;
}

/** One `<extension>` of a collection. */
export interface CollectionRow {
  place: Place;
  identity: Identity;
  name: string;
  version: string;
  /** Empty for every Joomla. */
  platform: string;
  detailsUrl: string | null;
}

export type PlacedSection = ChangelogSection & { place: Place };

/** `updateFiles` has the entries of each `updates` file. */
export type FeedContents = Awaited<ReturnType<typeof contentsOf>>;

const ROOTS = ["updates", "extensionset", "changelogs"];

/** Tells the three kinds of file apart by their root, and fails for any that is malformed. */
export async function readFeedFiles(
  files: FeedFile[],
  maxDepth: number,
  notices: Notices<Place>,
): Promise<Result<FeedContents>> {
  const parsed: { file: string; root: XmlElement }[] = [];
  const errors: UserError[] = [];
  const refuse = (place: Place, message: string) =>
    errors.push({ code: "INVALID", field: ["uploadIds"], message: located(place, message) });
  for (const { name: file, bytes } of files) {
    const document = await readXmlInSlices(bytes, { maxDepth });
    if (!document.ok) refuse({ file, line: document.line }, document.message);
    else if (ROOTS.includes(document.root.name.toLowerCase())) parsed.push({ file, root: document.root });
    else {
      const { name, line } = document.root;
      const cure = "Give one that starts with <updates>, <extensionset> or <changelogs>.";
      refuse({ file, line }, `The file starts with <${name}>. ${cure}`);
    }
  }
  return errors.length > 0 ? { ok: false, errors } : success(await contentsOf(parsed, notices));
}

async function contentsOf(parsed: { file: string; root: XmlElement }[], notices: Notices<Place>) {
  const withRoot = (name: string) => parsed.filter(({ root }) => root.name.toLowerCase() === name);
  const rows = withRoot("extensionset").flatMap(({ file, root }) => rowsOf(file, root, notices));
  const updates = withRoot("updates").map(({ file, root }) =>
    childrenCalled(root, "update").map((update) => ({
      place: { file, line: update.line },
      fields: new EntryFields(update),
    })),
  );
  // Joomla takes the identity from a collection's row, so its detail files often have only part of it.
  const hintFor = makeHintFinder([
    ...rows.map((row) => row.identity),
    ...updates.flat().map(({ fields }) => intendedIdentityIn(fields)),
  ]);

  const updateFiles: UpdateEntry[][] = [];
  for (const ofFile of updates) {
    const entries: UpdateEntry[] = [];
    for (const { place, fields } of ofFile) {
      await nextTurn();
      const note = (message: string) => notices.add(place, message);
      const written = writtenIdentity((name) => fields.text(name));
      const identity = readIdentity(written, { defaultClient: "administrator", hint: hintFor(written), note });
      const entry = typeof identity === "string" ? identity : readEntry(fields, place, identity, note);
      if (typeof entry !== "string") entries.push(entry);
      else
        note(
          `The entry ${fields.text("version")?.slice(0, 40).concat(" ") ?? ""}was left out, and is offered to no site. ${entry}`,
        );
    }
    updateFiles.push(entries);
  }
  const sections: PlacedSection[] = [];
  for (const { file, root } of withRoot("changelogs")) {
    await forEachInSlices(changelogSections(root), (section) =>
      sections.push({ ...section, place: { file, line: section.line } }),
    );
    for (const { line } of childrenCalled(root, "changelog").filter((section) => !childText(section, "version")))
      notices.add({ file, line }, "The changelog was left out, since it names no <version>.");
  }
  return { updateFiles, rows, sections };
}

function rowsOf(file: string, parent: XmlElement, notices: Notices<Place>): CollectionRow[] {
  return parent.children.flatMap((child) => {
    const place = { file, line: child.line };
    const note = (message: string) => notices.add(place, message);
    const text = (name: string) => attributeOf(child, name)?.trim() || null;
    if (child.name.toLowerCase() !== "extension") {
      const ref = text("ref");
      if (ref) note(`The collection ${ref} is not fetched. Download it, and give it too.`);
      return rowsOf(file, child, notices);
    }
    const identity = readIdentity(writtenIdentity(text), { defaultClient: "site", hint: {}, note });
    if (typeof identity === "string") {
      note(`The row was left out. ${identity}`);
      return [];
    }
    const version = text("version") ?? "";
    const name = streamName(text("name"), version, identity);
    const platform = attributeOf(child, "targetplatformversion") ?? "";
    return [{ place, identity, name, version, platform, detailsUrl: text("detailsurl") }];
  });
}
