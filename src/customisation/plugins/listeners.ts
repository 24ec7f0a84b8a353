import type { Logger } from "pino";
import type { EventPayloads } from "../../platform/records/events.js";
import type { RecordStore } from "../../platform/records/record-store.js";
import type { Plugin, PluginContext, PluginEvents } from "./index.js";
import { ListenerQueue } from "./listener-queue.js";
import { eventNames } from "./plugin-shape.js";
import { pluginStore } from "./plugin-store.js";

type EventName = keyof PluginEvents;
type Listener = (event: PluginEvents[EventName], context: PluginContext) => unknown;

/** Field by field, so that what the server's own events gain later doesn't become a promise to plugins. */
function publicEvent(payload: EventPayloads[EventName] | EventPayloads["download.refused"]): PluginEvents[EventName] {
  const { categoryId, category, releaseId, version } = payload;
  const release = { categoryId: String(categoryId), category, releaseId: String(releaseId), version };
  if (!("itemId" in payload)) return release;
  const { itemId, filename, customerId } = payload;
  const download = { ...release, itemId: String(itemId), filename, customerId: customerId?.toString() ?? null };
  return "reason" in payload ? { ...download, reason: payload.reason } : download;
}

/** Subscribes a plugin's listeners, and answers with the function that ends them. */
export function startListeners(
  { name, listeners = {} }: Plugin,
  { db, events }: RecordStore,
  serverLogger: Logger,
): () => Promise<void> {
  const log = serverLogger.child({ plugin: name });
  const store = pluginStore(db, name);
  const logger: PluginContext["logger"] = {
    info: (message) => log.info(message),
    warn: (message) => log.warn(message),
    error: (message) => log.error(message),
  };
  // Two queues, so that a flood of downloads can't crowd out a release.
  const [releases, downloads] = [new ListenerQueue(log), new ListenerQueue(log)];

  const subscriptions = eventNames.flatMap((event) => {
    const listener = listeners[event] as Listener | undefined;
    if (!listener) return [];
    const queue = event.startsWith("release.") ? releases : downloads;
    const enqueue = (payload: EventPayloads[EventName]) =>
      queue.add(event, (signal) => listener(publicEvent(payload), { store, logger, signal }));
    events.on(event, enqueue);
    return [{ event, enqueue }];
  });

  return async () => {
    for (const { event, enqueue } of subscriptions) events.off(event, enqueue);
    await Promise.all([releases.stop(), downloads.stop()]);
  };
}
