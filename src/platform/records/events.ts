import type { NewJob } from "../jobs/job-kind.js";

interface ReleaseEvent {
  categoryId: number;
  /** The alias. */
  category: string;
  releaseId: number;
  version: string;
}

interface DownloadEvent extends ReleaseEvent {
  itemId: number;
  filename: string;
  customerId: number | null;
}

/** What a write can announce. */
export interface EventPayloads {
  "release.published": ReleaseEvent;
  "release.yanked": ReleaseEvent;
}

/** Answers with the jobs that should follow from an event. They are written in the event's own transaction. */
export type EventSubscriber = <Name extends keyof EventPayloads>(name: Name, payload: EventPayloads[Name]) => NewJob[];

/** Too many to be jobs. Their listeners are called at once, so they must neither wait nor throw. */
export interface DownloadEvents {
  "download.allowed": [DownloadEvent];
  "download.refused": [DownloadEvent & { reason: string }];
}
