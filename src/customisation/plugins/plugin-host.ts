import type { Logger } from "pino";
import { withoutQuery } from "../../platform/db/failures.js";
import type { JobRunner } from "../../platform/jobs/job-runner.js";
import type { RecordStore } from "../../platform/records/record-store.js";
import type { Plugin } from "./index.js";
import { startListeners } from "./listeners.js";

interface Dependencies {
  store: RecordStore;
  jobRunner: JobRunner;
  logger: Logger;
  onStop: (stop: () => Promise<void>) => void;
}

/** A listener that forgets an `await` leaves a rejection that nothing handles, and Node.js would end the process. */
function surviveStrayRejections({ logger, onStop }: Dependencies): void {
  const log = (error: unknown) =>
    logger.error({ err: withoutQuery(error) }, "A promise failed and nothing awaited it. A plugin may lack an await.");
  process.on("unhandledRejection", log);
  onStop(() => Promise.resolve(void process.off("unhandledRejection", log)));
}

/** Starts the listeners of the plugins. Call it once every service is built. */
export function startPlugins(plugins: Plugin[], dependencies: Dependencies): void {
  const { store, logger, onStop } = dependencies;
  if (plugins.some((plugin) => plugin.listeners)) surviveStrayRejections(dependencies);
  store.downloadEvents.setMaxListeners(store.downloadEvents.getMaxListeners() + plugins.length);
  for (const plugin of plugins) {
    onStop(startListeners(plugin, dependencies));
    logger.info(`Loaded the plugin ${plugin.name}.`);
  }
}
