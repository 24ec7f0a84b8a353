import type { Logger } from "pino";
import type { Scheduler } from "../../platform/db/scheduler.js";
import type { ReadDependencies } from "../../platform/records/record-reader.js";
import type { RecordStore } from "../../platform/records/record-store.js";
import type { FieldTypes } from "./custom-field.js";
import { CustomFields } from "./custom-fields.js";
import { FieldDefinitions } from "./field-definitions.js";
import { scheduleRangeIndexes } from "./range-indexes.js";

export interface FieldServices {
  fieldDefinitions: FieldDefinitions;
  customFields: CustomFields;
}

interface Dependencies {
  store: RecordStore;
  reading: ReadDependencies;
  logger: Logger;
  scheduler: Scheduler;
  fieldTypes: FieldTypes;
}

export function createFieldServices({ store, reading, logger, scheduler, fieldTypes }: Dependencies): FieldServices {
  scheduleRangeIndexes(scheduler, store);
  return {
    fieldDefinitions: new FieldDefinitions(reading, fieldTypes),
    customFields: new CustomFields(store, fieldTypes, logger),
  };
}
