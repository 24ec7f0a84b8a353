import type { ErrorCode } from "../../platform/records/result.js";

/** Stands in the place of a value that a cell could not be read as. The message names the cause and the cure. */
export class Unreadable {
  constructor(
    readonly message: string,
    readonly code: ErrorCode = "INVALID",
  ) {}
}
