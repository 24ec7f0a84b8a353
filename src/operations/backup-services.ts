import type { TrafficRecorder } from "../delivery/downloads/traffic-recorder.js";
import type { Store } from "../platform/records/store.js";
import type { Spool } from "../platform/storage/spool.js";
import type { Storage } from "../platform/storage/storage.js";
import { Backups } from "./backup/backups.js";

interface Dependencies {
  store: Store;
  storage: Storage;
  spool: Spool;
  trafficRecorder: TrafficRecorder;
}

export interface BackupServices {
  backups: Backups;
}

export function createBackupServices({ store, storage, spool, trafficRecorder }: Dependencies): BackupServices {
  return { backups: new Backups(store, storage, spool, trafficRecorder) };
}
