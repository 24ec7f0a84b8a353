import { listed } from "../../../ars/listed.js";
import { countedRecords, type AccessChange, type Counted, type ImportReport } from "../../../ars/report.js";
import { counted } from "../../../runtime/text.js";
import { table } from "../../output.js";

const nouns: Partial<Record<Counted, string>> = {
  itemDefaults: "item defaults",
  accessLevels: "access levels",
  downloadIds: "Download IDs",
  downloads: "log rows",
};

const headings = {
  accessLevels: "Access levels",
  newBuyers: "A new buyer must be given",
  answeredUrls: "Old URLs that answer here",
  unansweredUrls: "Old URLs that can't answer",
  missingFiles: "Missing files",
  differingChecksums: "Checksums that differ",
  unmatchableStreams: "Streams that Joomla could never have matched",
  unresolvedLevels: "View levels that can't be resolved",
  feedDifferences: "How the feeds differ from ARS's",
  notes: "Notes",
};

const columns = ["added", "updated", "unchanged", "withdrawn"] as const;
const LINES_SHOWN = 100;

function section(heading: string, lines: string[]): string[] {
  const more = lines.length > LINES_SHOWN ? [`and ${lines.length - LINES_SHOWN} more, which --json lists`] : [];
  const shown = [...lines.slice(0, LINES_SHOWN), ...more].map((line) => `- ${line}`);
  return lines.length > 0 ? [[`${heading}:`, ...shown].join("\n")] : [];
}

function describeChange({ inArs, here, guests, keys, items, itemCount }: AccessChange): string {
  const users = [...new Set(keys.map((key) => key.userId))];
  const rows = listed(keys.map((key) => key.id));
  const holders = `${counted(keys.length, "key")} (in ARS's rows ${rows}, of users ${listed(users)})`;
  const who = [guests && "Visitors with no key", keys.length > 0 && holders].filter(Boolean).join(", and ");
  const names = listed(
    items.map(({ id, name }) => `${name} (${id})`),
    itemCount,
  );
  return `${who || "Everyone who could download them"}: ${inArs} in ARS and ${here} here, for ${counted(itemCount, "item")}: ${names}.`;
}

function describeAccessCheck({ keys, items, changes }: ImportReport["accessCheck"]): string[] {
  const tried = `Tried ${counted(keys, "key")} against ${counted(items, "item")}, by ARS's rules and by Slipway's.`;
  return changes.length > 0
    ? section(`${tried} These answers change`, changes.map(describeChange))
    : [`${tried} No answer changes.`];
}

export function describeReport(report: ImportReport): string {
  const rows = countedRecords.map((name) => [
    nouns[name] ?? name,
    ...columns.map((column) => report.counts[name][column].toLocaleString("en")),
  ]);
  const endless = counted(report.entitlementsWithoutEnd, "entitlement has", "entitlements have");
  return [
    table([["", ...columns], ...rows]),
    report.entitlementsWithoutEnd === 0
      ? `${endless} no end.`
      : `${endless} no end, as Joomla keeps none. Import your shop's dates with: slipway import entitlements FILE --take-over-from-ars`,
    ...describeAccessCheck(report.accessCheck),
    ...Object.entries(headings).flatMap(([list, heading]) => section(heading, report[list as keyof typeof headings])),
    ...section(
      "Warnings",
      report.warnings.map((warning) => warning.message),
    ),
    ...(report.webServerPattern
      ? [`The old site's web server must pass on what matches:\n${report.webServerPattern}`]
      : []),
    report.dryRun ? "This was a dry run, and nothing was changed." : "Imported.",
  ].join("\n\n");
}
