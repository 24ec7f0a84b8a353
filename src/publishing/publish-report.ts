import type { AccessAndEnvironments } from "../catalogue/new-item-inheritance.js";
import type { Release } from "../catalogue/rows.js";
import type { Manifest } from "../joomla/manifest.js";
import type { Maturity } from "../joomla/version.js";

// Each value with its description in the API.

export const fileEffects = {
  CREATED: "The file is a new item.",
  UPDATED: "The release had an item of this name, which was replaced.",
  UNCHANGED: "The release has this file already.",
} as const;

export const streamSources = {
  GIVEN: "The call named the stream.",
  LINE: "Other versions of the file are in the stream.",
  MANIFEST: "The manifest names the stream's URL.",
  PATTERN: "The stream's pattern picks the file.",
  NEW: "The stream is made for the file.",
} as const;

export type StreamSource = keyof typeof streamSources;

export interface StreamReport {
  alias: string;
  source: StreamSource;
  xmlUrl: string;
  manifestSnippet: string;
}

export interface FileReport extends AccessAndEnvironments {
  filename: string;
  size: number;
  sha256: string;
  manifest: Manifest | null;
  effect?: keyof typeof fileEffects;
  stream?: StreamReport;
  public?: boolean;
  downloadUrl?: string;
}

/** What publishing did or would do. It holds no ids, which mean nothing after a dry run or a refusal. */
export interface PublishReport {
  category?: string;
  categoryCreated: boolean;
  version?: string;
  maturity?: Maturity;
  status?: Release["status"];
  rollout?: number;
  required?: boolean;
  audience?: string | null;
  availableToLapsed?: boolean;
  scheduledFor?: Date | null;
  changed: boolean;
  prunedVersions: string[];
  files: FileReport[];
}
