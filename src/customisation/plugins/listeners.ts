import { and, eq } from "drizzle-orm";
import type { Logger } from "pino";
import { withoutQuery } from "../../platform/db/failures.js";
import { releases } from "../../platform/db/tables/catalogue.js";
import type { JobContext } from "../../platform/jobs/job-kind.js";
import type { JobRunner } from "../../platform/jobs/job-runner.js";
import type { DownloadEvents, EventPayloads } from "../../platform/records/events.js";
import type { RecordStore } from "../../platform/records/record-store.js";
import type { Plugin, PluginContext, PluginEvents } from "./index.js";
import { callListener, ListenerQueue } from "./listener-queue.js";
import { pluginStore } from "./plugin-store.js";

type EventName = keyof PluginEvents;
type Payload = EventPayloads[keyof EventPayloads] | DownloadEvents[keyof DownloadEvents][0];
type Listener = (event: PluginEvents[EventName], context: PluginContext) => unknown;
type ReleaseJob = { event: keyof EventPayloads; payload: Payload };

interface Dependencies {
  store: RecordStore;
  jobRunner: JobRunner;
  logger: Logger;
}

const downloadEvents = ["download.allowed", "download.refused"] as const;
const statusAfter = { "release.published": "published", "release.yanked": "yanked" } as const;

/** Field by field, so that what the server's own events gain later doesn't become a promise to plugins. */
function publicEvent(payload: Payload): PluginEvents[EventName] {
  const { categoryId, category, releaseId, version } = payload;
  const release = { categoryId: String(categoryId), category, releaseId: String(releaseId), version };
  if (!("itemId" in payload)) return release;
  const { itemId, filename, customerId } = payload;
  const download = { ...release, itemId: String(itemId), filename, customerId: customerId?.toString() ?? null };
  return "reason" in payload ? { ...download, reason: payload.reason } : download;
}

/** Subscribes a plugin's listeners, and answers with the function that ends them. */
export function startListeners({ name, listeners = {} }: Plugin, { store, jobRunner, logger }: Dependencies) {
  const log = logger.child({ plugin: name });
  const context: Omit<PluginContext, "signal"> = {
    store: pluginStore(store.db, name),
    logger: {
      info: (message) => log.info(message),
      warn: (message) => log.warn(message),
      error: (message) => log.error(message),
    },
  };
  const callOf = (event: EventName, payload: Payload) => (signal: AbortSignal) =>
    (listeners[event] as Listener | undefined)?.(publicEvent(payload), { ...context, signal });

  const kind = `plugin:${name}`;
  store.subscribers.push((event, payload) => (listeners[event] ? [{ kind, payload: { event, payload } }] : []));
  jobRunner.add({
    name: kind,
    async run({ event, payload }: ReleaseJob, { signal, failures }: JobContext) {
      // A repeat may come after later events, and must not announce a release that has been yanked since.
      const isStillTrue = and(eq(releases.id, payload.releaseId), eq(releases.status, statusAfter[event]));
      if (failures > 0 && (await store.db.$count(releases, isStillTrue)) === 0) return;
      await callListener(callOf(event, payload), signal).catch((error: unknown) => {
        log.error({ err: withoutQuery(error) }, `The listener for ${event} failed.`);
        throw error;
      });
    },
  });

  const queue = new ListenerQueue(log);
  for (const event of downloadEvents.filter((each) => listeners[each]))
    store.downloadEvents.on(event, (payload: Payload) => queue.add(event, callOf(event, payload)));
  return () => queue.stop();
}
