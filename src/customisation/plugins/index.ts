// The package's entry point. All that it exports is a promise for good.
import type { FieldType } from "../fields/field-type.js";

export type { FieldType };

/** Ids are those of the API. */
interface ReleaseEvent {
  categoryId: string;
  /** The category's alias. */
  category: string;
  releaseId: string;
  version: string;
}

interface DownloadEvent extends ReleaseEvent {
  itemId: string;
  filename: string;
  /** Null where the request named no customer. */
  customerId: string | null;
}

/** What a listener gets for each event. */
export interface PluginEvents {
  "release.published": ReleaseEvent;
  "release.yanked": ReleaseEvent;
  "download.allowed": DownloadEvent;
  /** `reason` is the answer's `Slipway-Refusal` header. */
  "download.refused": DownloadEvent & { reason: string };
}

/** What a listener is handed beside its event. */
export interface PluginContext {
  /** The plugin's own JSON values. They live in the database, so every node shares them and backups include them. */
  store: {
    /** Undefined where the key has no value. */
    get(key: string): Promise<unknown>;
    set(key: string, value: unknown): Promise<void>;
    delete(key: string): Promise<void>;
    /** In order. */
    keys(prefix?: string): Promise<string[]>;
  };
  /** Writes to the server's log, under the plugin's name. */
  logger: Record<"info" | "warn" | "error", (message: string) => void>;
  /** Aborts when the listener's time is up, or the server stops. */
  signal: AbortSignal;
}

export interface Plugin {
  /** a-z, 0-9 and -. The plugin's store is kept under this name. */
  name: string;
  fieldTypes?: FieldType[];
  /** Called after the commit, and no request waits for them. A release's listener that fails is called again later. */
  listeners?: { [Name in keyof PluginEvents]?: (event: PluginEvents[Name], context: PluginContext) => unknown };
}

/** Makes a plugin, to be its module's default export. */
export function definePlugin(plugin: Plugin): Plugin {
  return plugin;
}
