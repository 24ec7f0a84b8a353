import { withoutQuery } from "../db/failures.js";
import { failure, type Failure } from "./result.js";

const bySqlState: Record<string, Failure> = {
  "23505": failure("TAKEN", null, "Another record has one of these values already. Nothing was changed."),
  "23503": failure(
    "INVALID_STATE",
    null,
    "A record that this one depends on was changed at the same moment. Nothing was changed, so try again.",
  ),
  "23514": failure("INVALID", null, "These values don't go together. Nothing was changed."),
};

/** The rules come first and name the field. The database's constraints catch only what another write slipped past them. */
export function constraintFailure(error: unknown): Failure | undefined {
  return bySqlState[withoutQuery(error).code ?? ""];
}
