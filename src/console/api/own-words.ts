// The server's sentences tell a program or the command line what to send. Here they name the console's controls.

const READING = "under “How the file is read”";
const DEFAULTS = "under “Matching, defaults and replacements”";

/** In the order in which they are tried. A test checks them against the server's source. */
const phrases: [RegExp, string][] = [
  [/(S|s)et the option dateOrder \(--date-order\)( to DMY or MDY)?/, `$1et “Dates” ${READING}`],
  [/the option dateOrder/, `“Dates” ${READING}`],
  [/the option encoding \(--encoding\)/, `“Encoding” ${READING}`],
  [/the option textDelimiter/, `“Around text” ${READING}`],
  [/the option decimalSeparator \(--decimal-separator\)/, `“Decimal separator” ${READING}`],
  [/set the option versionsAsShown \(--versions-as-shown\)/, "tick “Take versions as a spreadsheet shows them”"],
  [/set the option createMissing \(--create-missing\)/, "tick “Make what is missing”"],
  [/set the option skipInvalid \(--skip-invalid\)/, "tick “Skip rows with problems”"],
  [
    /the option zeroEnd \(--zero-end\) to NEVER or ENDED/,
    "“An end of 0 or 0000-00-00” under “Source, ends and statuses”",
  ],
  [/with the option statuses \(--status WORD=MEANING\)/, "under “Source, ends and statuses”"],
  [/revokeMissing \(--revoke-missing\)/, "“Revoke entitlements that the file lacks”"],
  [/takeOverFromArs \(--take-over-from-ars\)|(?<=with )--take-over-from-ars/, "“Take over from ARS”"],
  [/source \(--source\)(.*) matchOn/, "“Source”$1 “Find each row's record by”"],
  [/^zeroEnd applies/, "“An end of 0 or 0000-00-00” applies"],
  [/delimiter and textDelimiter/, "“Between cells” and “Around text”"],
  [/\(--default expires_at=never\)/, "by ticking “Rows with no end give access for ever”"],
  [/\(--default [^)]*\)/, DEFAULTS],
  [/map its columns by position \(--no-header [^)]*\)/, `untick “The first row is a header” ${READING}`],
  [/skip it \(--skip COLUMN\)/, "leave it out"],
  [/ \(--map [^)]*\)/, " under “Columns”"],
  [/with fieldDefinitionCreate/, "under “Custom fields”"],
  [/with environmentCreate/, "under “Environments”"],
  [/with accessLevelCreate/, "under “Access levels”"],
  [/Only itemUpdate, or slipway release publish with --file, undoes/, "Only ticking “Published” in its form undoes"],
  [/Only releasePublish undoes/, "Only “Publish” on its page undoes"],
  [/Use entitlementUpdate to/, "Edit it to"],
  [/Call customerCreate first/, "Make the customer first"],
  [/by entitlementRenew/, "when you renew it"],
  [/Set bleedingEdge, or clear \w+/, "Tick “Bleeding edge”, or clear this"],
  [/has the id in (releaseId|streamId)/, "is the one that was chosen. It may have been deleted"],
  [/^The [\w ]+ is at revision \d+, not \d+\..*/, "Someone else has changed this meanwhile. Look at it again first."],
];

export function inOwnWords(message: string): string {
  return phrases.reduce((text, [phrase, words]) => text.replace(phrase, words), message);
}
