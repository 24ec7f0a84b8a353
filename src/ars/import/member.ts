import type { ImportedUser } from "../../platform/db/tables/ars.js";
import type { ArsCustomer } from "../extract.js";

/** A Joomla user who is a customer here. */
export interface CustomerFromArs {
  user: Pick<ArsCustomer, "id" | "keys" | "levels">;
  customerId: number;
  /** This import made the customer. */
  isNew: boolean;
  last: ImportedUser | undefined;
  /** What this import stores of the user, for the next one to read as `last`. Each step fills in its part. */
  next: ImportedUser;
}
