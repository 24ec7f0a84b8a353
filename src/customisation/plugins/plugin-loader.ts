import { existsSync } from "node:fs";
import module from "node:module";
import { resolve, sep } from "node:path";
import { pathToFileURL } from "node:url";
import { TimeoutError, withTimeout } from "es-toolkit";
import { OperatorError } from "../../runtime/operator-error.js";
import type { FieldTypes } from "../fields/custom-field.js";
import { builtInFields } from "./built-in-fields.js";
import type { Plugin } from "./index.js";
import { shapeProblem } from "./plugin-shape.js";

const PACKAGE_SCHEME = "slipway-plugin:";
const LOAD_SECONDS = 30;

let hooksInstalled: Promise<void> | undefined;

/**
 * Makes `import "slipway"` mean the running server, so that a plugin can live anywhere with nothing installed beside
 * it. Also lets a package be found from the working directory, which `import()` has no argument for.
 */
async function installHooks(): Promise<void> {
  const entryPoint = new URL("./index.js", import.meta.url);
  const workingDirectory = pathToFileURL(resolve() + sep);
  const source = `export function resolve(specifier, context, next) {
    if (specifier === "slipway") return next(${JSON.stringify(entryPoint)}, context);
    if (!specifier.startsWith("${PACKAGE_SCHEME}")) return next(specifier, context);
    return next(specifier.slice(${PACKAGE_SCHEME.length}), { ...context, parentURL: ${JSON.stringify(workingDirectory)} });
  }`;
  const hooks = `data:text/javascript,${encodeURIComponent(source)}`;
  // Node.js 20 has only register(), which later versions deprecate.
  const { registerHooks } = module as { registerHooks?: (hooks: unknown) => void };
  if (registerHooks) registerHooks(await import(hooks));
  else module.register(hooks);
}

function locate(specifier: string): string {
  const path = resolve(specifier);
  const isFile = /^[./\\]|^[a-z]:[/\\]/i.test(specifier) || (/\.[cm]?[jt]s$/.test(specifier) && existsSync(path));
  if (!isFile) return PACKAGE_SCHEME + specifier;
  if (!existsSync(path)) throw new Error(`There is no file ${path}.`);
  return pathToFileURL(path).href;
}

/** The default export of a file, or of an installed package. Both are looked for from the working directory. */
async function importPlugin(specifier: string): Promise<unknown> {
  await (hooksInstalled ??= installHooks());
  const load = () => import(locate(specifier)) as Promise<{ default?: unknown }>;
  const exports = await withTimeout(load, LOAD_SECONDS * 1000).catch((error: unknown) => {
    throw error instanceof TimeoutError ? new Error(`It was still loading after ${LOAD_SECONDS} seconds.`) : error;
  });
  return exports.default;
}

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
