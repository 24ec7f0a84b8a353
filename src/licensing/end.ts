import { moment, WholeDay } from "../platform/records/field-schemas.js";
import { endOfDay } from "./purchases.js";

/** When something ends. A day with no time lasts through that day. */
export const end = moment.overwrite((date) => (date instanceof WholeDay ? endOfDay(date) : date));
