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

export interface EventPayloads {
  "release.published": ReleaseEvent;
  "release.yanked": ReleaseEvent;
  "download.allowed": DownloadEvent;
  "download.refused": DownloadEvent & { reason: string };
}

/** What has happened and is committed. Listeners are called at once, so they must neither wait nor throw. */
export type EventMap = { [Name in keyof EventPayloads]: [EventPayloads[Name]] };
