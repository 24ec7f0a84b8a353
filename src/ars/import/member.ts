import type { ImportedUser } from "../../platform/db/tables/ars.js";
import type { ArsCustomer } from "../bundle.js";

/** A Joomla user who is a customer here. */
export interface Member {
  user: Pick<ArsCustomer, "id" | "keys" | "levels">;
  customerId: number;
  /** This import made the customer. */
  isNew: boolean;
  last: ImportedUser | undefined;
  /** What the next import will know as `last`. Each step fills in its part. */
  next: ImportedUser;
}
