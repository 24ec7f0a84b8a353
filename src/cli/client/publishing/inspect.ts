import { readFile } from "node:fs/promises";
import { basename } from "node:path";
import { readClientConfig } from "../../../config.js";
import type { Manifest } from "../../../joomla/manifest.js";
import { fileSource } from "../../../joomla/package/byte-source.js";
import { strictly, type Problem } from "../../../joomla/package/problem.js";
import { readBareManifest, readPackage } from "../../../joomla/package/read-package.js";
import { shortened } from "../../../runtime/text.js";
import { checkLocalFile } from "../local-file.js";
import { annotate, printResult, table } from "../../output.js";

const NO_IDENTITY = { type: null, element: null, folder: null, client: null, version: null };

export async function inspect(path: string, options: { strict?: boolean; json?: boolean }): Promise<void> {
  const { limits } = readClientConfig();
  const filename = basename(path);
  await checkLocalFile(path);
  const reading = /\.xml$/i.test(filename)
    ? readBareManifest(filename, await readFile(path), limits)
    : await readPackage(filename, await fileSource(path), limits);
  const { manifest } = reading;
  const problems = options.strict ? strictly(reading.problems) : reading.problems;

  const findings = problems.map(describeProblem).join("\n") || "No problems found.";
  const text = manifest ? `${table(rowsOf(manifest))}\n\n${findings}` : findings;
  printResult(options, { ...NO_IDENTITY, ...manifest, problems }, text);
  for (const { severity, message, code } of problems) annotate(severity, `${filename}: ${message}`, code);
  if (problems.some(({ severity }) => severity === "error")) process.exitCode = 1;
}

function rowsOf(manifest: Manifest): string[][] {
  const { downloadKey, updateServers, children } = manifest;
  const rows = [
    ["Name", manifest.name],
    ["Type", manifest.type],
    ["Element", manifest.element],
    ["Folder", manifest.folder],
    ["Client", manifest.client],
    ["Version", manifest.version],
    ["Author", manifest.author],
    ["Licence", manifest.licence],
    ["Description", shortened(manifest.description ?? "", 100)],
    ["Manifest", manifest.path],
    ...updateServers.map(({ url, type }) => ["Update server", `${url} (${type ?? "no type"})`]),
    ["Download ID", downloadKey && `${downloadKey.prefix}KEY${downloadKey.suffix}`],
    ["Changelog", manifest.changelogUrl],
    ...children.map(({ file, type, element }) => [
      "Child",
      `${file} (${[type, element].join(" ").trim() || "no type"})`,
    ]),
  ];
  return rows.flatMap(([label, value]) => (label && value ? [[label, value.replace(/\s+/g, " ")]] : []));
}

function describeProblem({ code, severity, line, message }: Problem): string {
  // The message of a malformed manifest says where by itself.
  const place = line !== null && code !== "MANIFEST_MALFORMED" ? `, line ${line}` : "";
  return `${severity === "error" ? "Error" : "Warning"}${place}: ${message}`;
}
