// The server's advice tells a program or the command line what to send. Here it names the console's controls.

const READING = "under “How the file is read”";
const ENDS = "under “Source, ends and statuses”";
const DEFAULTS = "under “Matching, defaults and replacements”";
const FOR_EVER = "by ticking “Rows with no end give access for ever”";
const MAP_COLUMN = "Rename the column, or under “Columns” map it or leave it out.";

/** By the name in `params.cure`. A test checks that these are the server's. */
export const cures: Record<string, string> = {
  delimiters: "“Between cells” and “Around text” are the same character. Change one of them.",
  textDelimiter: `Close it at the cell's end, write it twice for one in the text, or set “Around text” ${READING}.`,
  encoding: `Save it again as UTF-8, or set “Encoding” ${READING}.`,
  utf8: `Set “Encoding” ${READING} to utf-8.`,
  dateOrder: `Set “Dates” ${READING}.`,
  checkDate: `Check the date, and “Dates” ${READING}.`,
  decimalSeparator: `Set “Decimal separator” ${READING}.`,
  versionsAsShown: "Format the column as text and enter it again, or tick “Take versions as a spreadsheet shows them”.",
  zeroEnd: `Set “An end of 0 or 0000-00-00” ${ENDS}.`,
  statuses: `Say what it means ${ENDS}.`,
  defaultStatus: `Fill it in, or give one for such rows ${DEFAULTS}.`,
  noEnd: `If access never ends there, say so ${FOR_EVER}.`,
  mapEnds: `Map its column of ends under “Columns”, or say that there is none ${FOR_EVER}.`,
  mapColumn: MAP_COLUMN,
  mapOrNoHeader: `${MAP_COLUMN} If the file has no header, untick “The first row is a header” ${READING}.`,
  mapByPosition: "A file with no header needs its columns mapped under “Columns”.",
  supplyColumn: `Add it, map a column to it under “Columns”, or give it a default ${DEFAULTS}.`,
  createMissing: "Check the spelling, import it first, or tick “Make what is missing”.",
  skipInvalid: "The list of problems says what to do. To import only the other rows, tick “Skip rows with problems”.",
  takeOver: "An import of the shop's file with “Take over from ARS” does so for everyone.",
  noRevokeMissing: "“Revoke entitlements that the file lacks” applies only to entitlements. Untick it.",
  noTakeOver: "“Take over from ARS” applies only to an import that adds entitlements. Untick it.",
  noStatuses: "Statuses apply only to entitlements. Remove them.",
  noZeroEnd: "“An end of 0 or 0000-00-00” applies only to entitlements. Clear it.",
  noSource: "“Source” applies to entitlements, and to customers without “Find each row's record by”. Clear it.",
  defineColumns: "Check the spelling, define each under “Custom fields”, or give its column a default.",
  defineField: "Define it under “Custom fields”.",
  createEnvironment: "Check its spelling, or create it under “Environments”.",
  createLevel: "An admin creates one under “Access levels”.",
  createCustomer: "Make the customer first.",
  chooseAgain: "What was chosen here is no longer there. Choose again.",
  republishItem: "Only ticking “Published” in its form undoes that.",
  republishRelease: "Only “Publish” on its page undoes that.",
  bleedingEdge: "Tick “Bleeding edge”, or clear this.",
  renew: "It comes back with its row, with a later end, or when you renew it.",
  editEntitlement: "Edit it to shorten it, or to lower its limit on sites.",
};

const byCode: Record<string, string> = {
  STALE_REVISION: "Someone else has changed this meanwhile. Look at it again first.",
  ALREADY_DONE:
    "Your earlier try was saved after all, so no second one was made. Cancel, and find it in the list. If it came with a secret that you didn't see, replace that.",
};

export interface Note {
  code?: string | null;
  message: string;
  params?: Record<string, unknown> | null;
}

/** An error, a warning or a line of an import's report, in the console's words. */
export function inOwnWords({ code, message, params }: Note): string {
  const { cause, cure, row } = (params ?? {}) as { cause?: string; cure?: string; row?: number };
  const advice = cures[cure ?? ""];
  if (!advice) return byCode[code ?? ""] ?? message;
  return [row && `Row ${row}:`, cause, advice].filter(Boolean).join(" ");
}
