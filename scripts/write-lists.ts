// Writes the lists that a new kind of record would otherwise have to be entered in by hand.
import { camelCase, constantCase } from "es-toolkit";
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";

/** Each match of the pattern in the files of a folder of `src/`, with its file's name. */
function findExports(folder: string, pattern: RegExp) {
  const files = readdirSync(`src/${folder}`).filter((file) => file.endsWith(".ts"));
  return files.sort().flatMap((file) => {
    const matches = [...readFileSync(`src/${folder}/${file}`, "utf8").matchAll(pattern)];
    return matches.map(([, name]) => ({ folder, file: file.slice(0, -".ts".length), name }));
  });
}

function write(path: string, lines: string[]): void {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, ["// Written by `npm run generate`.", ...lines, ""].join("\n"));
}

const modules = findExports("api/graphql", /^export const (resolvers)\b/gm).map(({ file }) => file);
write("src/api/graphql/generated/resolvers.ts", [
  'import type { ResolverClass } from "../kit/services.js";',
  ...modules.map((file) => `import { resolvers as ${camelCase(file)} } from "../${file}.js";`),
  "",
  "export const resolverClasses: ResolverClass[] = [",
  ...modules.map((file) => `  ...${camelCase(file)},`),
  "];",
]);

const kinds = ["catalogue", "licensing"].flatMap((folder) => findExports(folder, /^export const (\w+): RecordKind</gm));
write("src/operations/generated/record-kinds.ts", [
  'import type { AnyRecordKind } from "../../platform/records/record-kind.js";',
  ...kinds.map(({ folder, file, name }) => `import { ${name} } from "../../${folder}/${file}.js";`),
  "",
  "export const recordKinds = [",
  ...kinds.map(({ name }) => `  ${name},`),
  "] as unknown as AnyRecordKind[];",
]);

// The command line offers the entities by name, and must not load the server to learn them.
const { entitySources } = await import("../src/transfer/entities/entities.js");
const namesOf = (entities: typeof entitySources) => JSON.stringify(entities.map(({ name }) => name).sort());
write("src/cli/generated/entities.ts", [
  `export const importedEntities = ${namesOf(entitySources.filter(({ kind }) => kind))};`,
  `export const exportedEntities = ${namesOf(entitySources)};`,
]);

const consoleEntries = entitySources.map(({ name, description, source, kind }) => {
  const label = kind ? description.replace(/\.$/, "") : "Download log";
  // The console has no right of its own for reading access levels.
  const read = source.read === "readAccessLevels" ? "readCatalogue" : source.read;
  return `  ${constantCase(name)}: ${JSON.stringify({ label, export: read, import: kind?.write ?? null })},`;
});
write("src/console/generated/entities.ts", ["export const entityFacts = {", ...consoleEntries, "} as const;"]);
