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

interface ReleaseNews extends ReleaseEvent {
  /** The alias of the access level that a closed release is for. */
  audience?: string;
}

interface CustomerEvent {
  customerId: string;
  email: string;
  name: string | null;
}

interface EntitlementEvent extends CustomerEvent {
  entitlementId: string;
  /** The level's alias. */
  accessLevel: string;
  source: string;
  externalId: string | null;
  /** Times are in ISO 8601. */
  startsAt: string | null;
  expiresAt: string | null;
  renews: boolean;
  revokedReason: string | null;
}

/** `imported` is there when an import made the change. */
type Change<Data> = Data & { imported?: true };

/** What a listener gets for each event. */
export interface PluginEvents {
  "release.published": Change<ReleaseNews>;
  "release.yanked": Change<ReleaseNews>;
  "customer.created": Change<CustomerEvent & { source: string }>;
  "entitlement.created": Change<EntitlementEvent>;
  "entitlement.renewed": Change<EntitlementEvent>;
  "entitlement.expiring": EntitlementEvent;
  "entitlement.expired": Change<EntitlementEvent>;
  "entitlement.revoked": Change<EntitlementEvent>;
  /** The id is that of the Download ID that has stopped working. */
  "download_id.regenerated": Change<CustomerEvent & { downloadIdId: string; primary: boolean }>;
  "download_id.suspect": CustomerEvent & { downloadIdId: string; sites: number; networks: number };
  /** How many events of each type an import had, where they were too many to announce one by one. */
  "import.summary": { counts: Record<string, number>; imported: true };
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
  /** Called after the commit, and no request waits for them. One that fails is called again later, unless it is a download's. */
  listeners?: { [Name in keyof PluginEvents]?: (event: PluginEvents[Name], context: PluginContext) => unknown };
}

/** Makes a plugin, to be its module's default export. */
export function definePlugin(plugin: Plugin): Plugin {
  return plugin;
}
