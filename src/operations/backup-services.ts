import type { TrafficRecorder } from "../delivery/downloads/traffic-recorder.js";
import type { RecordStore } from "../platform/records/record-store.js";
import type { TempFiles } from "../platform/storage/temp-files.js";
import type { FileStorage } from "../platform/storage/storage.js";
import { Backups } from "./backup/backups.js";

interface Dependencies {
  store: RecordStore;
  storage: FileStorage;
  tempFiles: TempFiles;
  trafficRecorder: TrafficRecorder;
}

export interface BackupServices {
  backups: Backups;
}

export function createBackupServices({ store, storage, tempFiles, trafficRecorder }: Dependencies): BackupServices {
  return { backups: new Backups(store, storage, tempFiles, trafficRecorder) };
}
