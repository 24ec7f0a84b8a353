import { and, eq } from "drizzle-orm";
import type { Logger } from "pino";
import type { Db } from "../../platform/db/database.js";
import { withoutQuery } from "../../platform/db/failures.js";
import { releases } from "../../platform/db/tables/catalogue.js";
import type { JobContext } from "../../platform/jobs/job-kind.js";
import type { JobRunner } from "../../platform/jobs/job-runner.js";
import { loadEventData } from "../../platform/records/event-data.js";
import { eventTypes, type DownloadEvents, type RecordEvent } from "../../platform/records/events.js";
import type { RecordStore } from "../../platform/records/record-store.js";
import type { Plugin, PluginContext, PluginEvents } from "./index.js";
import { callListener, ListenerQueue } from "./listener-queue.js";
import { pluginStore } from "./plugin-store.js";

type EventName = keyof PluginEvents;
type Download = DownloadEvents[keyof DownloadEvents][0];
type Listener = (event: object, context: PluginContext) => unknown;
type EventJob = { event: RecordEvent["type"]; payload: RecordEvent["payload"]; isImport?: boolean };

interface Dependencies {
  store: RecordStore;
  jobRunner: JobRunner;
  logger: Logger;
}

const downloadEvents = ["download.allowed", "download.refused"] as const;

/** Field by field, so that what the server's own events gain later doesn't become a promise to plugins. */
function publicDownload(payload: Download): PluginEvents[keyof DownloadEvents] {
  const { categoryId, category, releaseId, version, itemId, filename, customerId } = payload;
  const release = { categoryId: String(categoryId), category, releaseId: String(releaseId), version };
  const download = { ...release, itemId: String(itemId), filename, customerId: customerId?.toString() ?? null };
  return "reason" in payload ? { ...download, reason: payload.reason } : download;
}

/** A repeat may come after later events, and must not announce a release that has been yanked since. */
async function isOvertaken(db: Db, { type, payload }: RecordEvent): Promise<boolean> {
  if (!("releaseId" in payload)) return false;
  const status = type === "release.yanked" ? "yanked" : "published";
  return (await db.$count(releases, and(eq(releases.id, payload.releaseId), eq(releases.status, status)))) === 0;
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
  const callOf = (event: EventName, data: object) => (signal: AbortSignal) =>
    (listeners[event] as Listener | undefined)?.(data, { ...context, signal });

  const kind = `plugin:${name}`;
  const wanted = eventTypes.filter((type) => listeners[type]);
  store.subscribers.push((write, events) => {
    for (const { type, payload } of events.select(wanted, { everyRelease: true })) {
      if (listeners[type]) write.addJob({ kind, payload: { event: type, payload, isImport: write.isHistory } });
    }
  });
  jobRunner.add({
    name: kind,
    actsOutside: true,
    async run({ event, payload, isImport = false }: EventJob, { signal, failures }: JobContext) {
      const stored = { type: event, payload } as RecordEvent;
      if (failures > 0 && (await isOvertaken(store.db, stored))) return;
      const data = (await loadEventData(store.db, [stored], isImport)).get(stored);
      if (!data) return;
      await callListener(callOf(event, data), signal).catch((error: unknown) => {
        log.error({ err: withoutQuery(error) }, `The listener for ${event} failed.`);
        throw error;
      });
    },
  });

  const queue = new ListenerQueue(log);
  for (const event of downloadEvents.filter((each) => listeners[each]))
    store.downloadEvents.on(event, (payload: Download) => queue.add(event, callOf(event, publicDownload(payload))));
  return () => queue.stop();
}
