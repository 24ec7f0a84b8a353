import type { Logger } from "pino";
import type { Config } from "../../config.js";
import { withoutQuery } from "../../platform/db/failures.js";
import type { FieldTypes } from "../fields/custom-field.js";
import type { CustomFields } from "../fields/custom-fields.js";
import { nouns } from "../fields/record-nouns.js";
import { customValueCheck } from "../fields/value-check.js";
import type { CustomValueCheck } from "../../platform/records/custom-values.js";
import type { RecordStore } from "../../platform/records/record-store.js";
import { OperatorError } from "../../runtime/operator-error.js";
import { builtInFields } from "./built-in-fields.js";
import type { Plugin } from "./index.js";
import { startListeners } from "./listeners.js";
import { importPlugin } from "./plugin-modules.js";
import { shapeProblem } from "./plugin-shape.js";

interface Dependencies {
  store: RecordStore;
  logger: Logger;
  customFields: CustomFields;
  onStop: (stop: () => Promise<void>) => void;
}

/** Loaded before the database opens. */
export interface PluginHost {
  fieldTypes: FieldTypes;
  checkCustomValues: CustomValueCheck;
  /** Called once every service is built. */
  startPlugins: (dependencies: Dependencies) => Promise<void>;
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
    throw refusal(String(error).replace(/^Error( \[\w+\])?: /, ""));
  });
  const problem = shapeProblem(exported) ?? clashProblem(exported as Plugin, loaded);
  if (problem) throw refusal(problem);
  return exported as Plugin;
}

/** A listener that forgets an `await` leaves a rejection that nothing handles, and Node.js would end the process. */
function surviveStrayRejections({ logger, onStop }: Dependencies): void {
  const log = (error: unknown) =>
    logger.error({ err: withoutQuery(error) }, "A promise failed and nothing awaited it. A plugin may lack an await.");
  process.on("unhandledRejection", log);
  onStop(() => Promise.resolve(void process.off("unhandledRejection", log)));
}

async function start(plugins: Plugin[], dependencies: Dependencies): Promise<void> {
  const { store, logger, customFields, onStop } = dependencies;
  if (plugins.some((plugin) => plugin.listeners)) surviveStrayRejections(dependencies);
  store.events.setMaxListeners(store.events.getMaxListeners() + plugins.length);
  for (const plugin of plugins) {
    onStop(startListeners(plugin, store, logger));
    logger.info(`Loaded the plugin ${plugin.name}.`);
  }
  for (const { key, recordKind, type } of (await customFields.current()).all.filter((field) => !field.fieldType)) {
    logger.warn(
      `The type ${type}, of the field ${key} on ${nouns[recordKind]}, is gone or has changed. Its values are kept, and can't be set.`,
    );
  }
}

export async function loadPlugins(config: Pick<Config, "plugins">): Promise<PluginHost> {
  const plugins: Plugin[] = [];
  for (const specifier of config.plugins) plugins.push(await loadPlugin(specifier, [builtInFields, ...plugins]));
  const types = [builtInFields, ...plugins].flatMap((plugin) => plugin.fieldTypes ?? []);
  const fieldTypes = new Map(types.map((type) => [type.name, type]));
  return {
    fieldTypes,
    checkCustomValues: customValueCheck(fieldTypes),
    startPlugins: (dependencies) => start(plugins, dependencies),
  };
}
