import type { Write } from "./record-kind.js";

interface ReleaseEvent {
  categoryId: number;
  /** The alias. */
  category: string;
  releaseId: number;
  version: string;
}

interface ReleaseNews extends ReleaseEvent {
  /** Only a closed release has it, so that a receiver doesn't tell everyone. */
  audience?: string;
}

interface DownloadEvent extends ReleaseEvent {
  itemId: number;
  filename: string;
  customerId: number | null;
}

interface EntitlementEvent {
  customerId: number;
  entitlementId: number;
  accessLevel: string;
  source: string;
  externalId: string | null;
  startsAt: string | null;
  expiresAt: string | null;
  renews: boolean;
  revokedReason: string | null;
}

/**
 * What a write can announce. Webhooks and plugins get every field, so each is a promise. None may be a key, and none
 * personal, because jobs keep them and an erasure doesn't look there.
 */
export interface EventPayloads {
  "release.published": ReleaseNews;
  "release.yanked": ReleaseNews;
  "customer.created": { customerId: number; source: string };
  "entitlement.created": EntitlementEvent;
  "entitlement.renewed": EntitlementEvent;
  "entitlement.expiring": EntitlementEvent;
  "entitlement.expired": EntitlementEvent;
  "entitlement.revoked": EntitlementEvent;
  "download_id.regenerated": { customerId: number; downloadIdId: number; primary: boolean };
  "download_id.suspect": { customerId: number; downloadIdId: number; sites: number; networks: number };
}

type EventType = keyof EventPayloads;

export const eventTypes = [
  "release.published",
  "release.yanked",
  "customer.created",
  "entitlement.created",
  "entitlement.renewed",
  "entitlement.expiring",
  "entitlement.expired",
  "entitlement.revoked",
  "download_id.regenerated",
  "download_id.suspect",
] as const satisfies EventType[];

export type RecordEvent =
  | { [Type in EventType]: { type: Type; payload: EventPayloads[Type] } }[EventType]
  /** Stands in for the events of an import that has too many. */
  | { type: "import.summary"; payload: { counts: Partial<Record<EventType, number>> } };

/** Of one type. Past that, an import's events of the type are only counted. */
const MAX_EVENTS_OF_AN_IMPORT = 100;

/** What one write has announced so far. */
export class EmittedEvents {
  private readonly kept: RecordEvent[] = [];
  private readonly counts = new Map<EventType, number>();

  constructor(private readonly isImport: boolean) {}

  get isEmpty(): boolean {
    return this.kept.length === 0;
  }

  add<Type extends EventType>(type: Type, payload: EventPayloads[Type]): void {
    this.counts.set(type, (this.counts.get(type) ?? 0) + 1);
    // Plugins hear of every release.
    if (!this.isTooMany(type) || type.startsWith("release.")) this.kept.push({ type, payload } as RecordEvent);
  }

  /** The events of these types in their order, and then one summary of those that were too many. */
  select(types: readonly string[], { everyRelease = false } = {}): RecordEvent[] {
    const counted = [...this.counts].filter(
      ([type]) => types.includes(type) && this.isTooMany(type) && !(everyRelease && type.startsWith("release.")),
    );
    const counts = Object.fromEntries(counted);
    const events = this.kept.filter(({ type }) => types.includes(type) && !(type in counts));
    return counted.length > 0 ? [...events, { type: "import.summary", payload: { counts } }] : events;
  }

  private isTooMany(type: EventType): boolean {
    return this.isImport && (this.counts.get(type) ?? 0) > MAX_EVENTS_OF_AN_IMPORT;
  }
}

/** Writes what should follow from a write's events. It is called in their transaction, just before the commit. */
export type EventSubscriber = (write: Write, events: EmittedEvents) => Promise<void> | void;

/** Too many to be jobs. Their listeners are called at once, so they must neither wait nor throw. */
export interface DownloadEvents {
  "download.allowed": [DownloadEvent];
  "download.refused": [DownloadEvent & { reason: string }];
}
