// What a release promised. Each has a folder in test/fixtures/releases/, which is never edited afterwards.
import { createHash } from "node:crypto";
import { readdirSync, readFileSync } from "node:fs";
import { createProgram } from "../../src/cli/full-program.js";
import { settingNames } from "../../src/config.js";
import { schema } from "../../src/api/graphql/schema.js";
import { routes } from "../api/doors/routes.js";
import type { Client } from "../support/client.js";

export const RELEASES = "test/fixtures/releases";

function commandNames(command = createProgram(), parents = "") {
  const name = `${parents}${command.name()}`;
  const flags = command.options.flatMap(({ long, short }) => [long, short].filter(Boolean));
  return [
    name,
    ...flags.map((flag) => `${name} ${flag}`),
    ...command.commands.flatMap((child) => commandNames(child, `${name} `)),
  ];
}

async function columnNames(client: Client) {
  const names = [];
  for (const { name: entity } of schema.getType("TransferEntity").getValues()) {
    const { transferFields } = await client.query(
      `{ transferFields(entity: ${entity}) { name importable exportable } }`,
    );
    for (const { name, importable, exportable } of transferFields.filter(({ name }) => !name.startsWith("custom."))) {
      if (importable) names.push(`import ${entity} ${name}`);
      if (exportable) names.push(`export ${entity} ${name}`);
    }
  }
  return names;
}

/** Every public name that is not in the GraphQL schema. */
export async function publicNames(client: Client) {
  const exported = readFileSync("src/customisation/plugins/index.ts", "utf8").matchAll(/^export \w+ (?:\{ )?(\w+)/gm);
  return [
    ...commandNames(),
    ...settingNames,
    // The name of a route's parameter is nobody's concern.
    ...Object.keys(routes).map((route) => route.replace(/:\w+/g, ":")),
    ...[...exported].map(([, name]) => `plugin ${name}`),
    ...(await columnNames(client)),
  ].sort();
}

export function migrationChecksums() {
  const names = readdirSync("migrations").filter((name) => name.endsWith(".sql"));
  const checksumOf = (name) =>
    createHash("sha256")
      .update(readFileSync(`migrations/${name}`))
      .digest("hex");
  return Object.fromEntries(names.map((name) => [name, checksumOf(name)]));
}

/** A download's refusal, or else where it leads. A stored file is given by its content. */
export async function outcomeOf(client: Client, path: string) {
  const { status, headers } = await client.request(path);
  if (status !== 302) return headers.get("slipway-refusal") ?? status;
  const location = headers.get("location");
  return location.startsWith(client.url) ? client.text(location) : location;
}

export async function versionsAt(client: Client, path: string) {
  return (await client.text(path)).match(/(?<=<version>)[^<]+/g);
}
