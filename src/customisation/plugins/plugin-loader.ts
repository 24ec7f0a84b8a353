import { OperatorError } from "../../runtime/operator-error.js";
import type { FieldTypes } from "../fields/custom-field.js";
import { builtInFields } from "./built-in-fields.js";
import type { Plugin } from "./index.js";
import { importPlugin } from "./plugin-modules.js";
import { shapeProblem } from "./plugin-shape.js";

function clashProblem({ name, fieldTypes = [] }: Plugin, loaded: Plugin[]): string | undefined {
  if (loaded.some((other) => other.name === name)) return `Another plugin has the name "${name}".`;
  const owners = new Map(loaded.flatMap((other) => other.fieldTypes?.map((type) => [type.name, other.name]) ?? []));
  for (const type of fieldTypes) {
    if (owners.has(type.name))
      return `The field type "${type.name}" is taken by ${owners.get(type.name)}. Give it another name.`;
    owners.set(type.name, name);
  }
  return undefined;
}

async function loadPlugin(specifier: string, loaded: Plugin[]): Promise<Plugin> {
  const refusal = (reason: string) =>
    new OperatorError(`SLIPWAY_PLUGINS: ${specifier} can't be loaded. ${reason.replace(/\s*\n\s*/g, " ")}`);
  const exported = await importPlugin(specifier).catch((error: unknown) => {
    throw refusal(error instanceof Error && error.name === "Error" ? error.message : String(error));
  });
  const problem = shapeProblem(exported) ?? clashProblem(exported as Plugin, loaded);
  if (problem) throw refusal(problem);
  return exported as Plugin;
}

/** Loads the vendor's plugins, and gathers their field types with the built-in ones. It needs no database. */
export async function loadPlugins(specifiers: string[]): Promise<{ plugins: Plugin[]; fieldTypes: FieldTypes }> {
  const plugins: Plugin[] = [];
  for (const specifier of specifiers) plugins.push(await loadPlugin(specifier, [builtInFields, ...plugins]));
  const types = [builtInFields, ...plugins].flatMap((plugin) => plugin.fieldTypes ?? []);
  return { plugins, fieldTypes: new Map(types.map((type) => [type.name, type])) };
}
