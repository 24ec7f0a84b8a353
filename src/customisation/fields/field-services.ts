import type { Logger } from "pino";
import type { Housekeeping } from "../../platform/db/housekeeping.js";
import type { ReadDependencies } from "../../platform/records/record-reader.js";
import type { Store } from "../../platform/records/store.js";
import type { FieldTypes } from "./custom-field.js";
import { CustomFields } from "./custom-fields.js";
import { FieldDefinitions } from "./field-definitions.js";
import { scheduleRangeIndexes } from "./range-indexes.js";

export interface FieldServices {
  fieldDefinitions: FieldDefinitions;
  customFields: CustomFields;
}

interface Dependencies {
  store: Store;
  reading: ReadDependencies;
  logger: Logger;
  housekeeping: Housekeeping;
  fieldTypes: FieldTypes;
}

export function createFieldServices({ store, reading, logger, housekeeping, fieldTypes }: Dependencies): FieldServices {
  scheduleRangeIndexes(housekeeping, store);
  return {
    fieldDefinitions: new FieldDefinitions(reading, fieldTypes),
    customFields: new CustomFields(store, fieldTypes, logger),
  };
}
