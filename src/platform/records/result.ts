import { packageProblemCodes } from "../../joomla/package-problem-codes.js";
import { worded, type Advice, type Params } from "./cures.js";

/**
 * What can be wrong between the records of the catalogue. Each is an error or a warning, depending on the kind of
 * write.
 */
const catalogueCodes = {
  SEVERAL_STREAMS: "An item fits more than one update stream.",
  NOT_IN_STREAM: "A package is in no update stream.",
  NO_JOOMLA_VERSION: "A Joomla extension names no Joomla version, so no site is offered it.",
  WIDER_SUPPORT: "A build would reach older Joomla or PHP versions than the last one, and the call didn't name them.",
  NOT_AN_ARCHIVE: "Joomla can't tell from the file name how to unpack the item.",
  FREE_FILE_IN_PAID_LINE: "A file of a paid edition is public, and nobody confirmed that.",
  PAID_FILE_IN_FREE_STREAM: "A paid file fits the pattern of a free edition's stream.",
  NEEDLESS_DOWNLOAD_KEY: "The item is public, but its manifest has a <dlid>.",
  UNGUARDED_LINK: "A paid item is a link to a URL that can be guessed.",
  NO_WAY_FORWARD: "Some sites can't have a required release, and so are offered nothing above it.",
  SKIPS_REQUIRED: "Some sites pass a required release by, as when it is a draft or their edition has no file of it.",
  OPEN_AFTER_CLOSED: "A pre-release is for everyone, though the release before it has an audience.",
  FILE_MISSING: "A stored file's bytes are not in storage.",
} as const;

/** Each code with its description in the API. Codes are stable: programs branch on them. */
export const errorCodes = {
  REQUIRED: "A value is missing.",
  INVALID: "A value is malformed or out of range.",
  TOO_LONG: "A value is longer than its field allows.",
  AMBIGUOUS: "A value can be read in several ways, or matches several records.",
  NOT_FOUND: "The record that a value names doesn't exist.",
  TAKEN: "Another record has this value already.",
  HAS_CHILDREN: "The record has children, and the call didn't ask to delete them.",
  IN_USE: "Other records depend on this one.",
  STALE_REVISION: "The record has changed since the revision that the call named.",
  ALREADY_DONE: "An earlier call with this idempotency key has made the record.",
  INVALID_STATE: "The record's present state doesn't allow this.",
  LIMIT_EXCEEDED: "The request is past one of the server's limits.",
  ACCESS_REFUSED: "The customer may not download this item.",
  CONFIRMATION_REQUIRED: "The write has a large or costly effect, and is made only when it comes with confirm: true.",
  NOT_APPLIED: "The call gives a value that it would not apply to what is published already.",
  ...catalogueCodes,
  ...packageProblemCodes,
} as const;

export const warningCodes = {
  NO_ITEMS: "The release has nothing to download.",
  SUSPECT_ELEMENT: "The element looks like one that Joomla will not match.",
  MISSING_ITEM: "A custom value names an item that doesn't exist.",
  ALREADY_EXISTS: "The call repeats an earlier one, and returned the record that exists.",
  REVOKED: "The entitlement is revoked, and grants nothing.",
  OTHER_SOURCE: "The customer came from another source, so their email address stays and their keys are left out.",
  OTHER_EMAIL:
    "The order belongs to a customer with another email address, whose keys are left out. Or a customer who gave this address in a shop without proving it has given it up.",
  OUTLASTED: "The customer has another entitlement with no end, so this one's end will not end their access.",
  KEY_KEPT: "The customer's former primary Download ID was handed out, and works on as an add-on ID.",
  MISSING_VALUES: "A required custom field has no value in some records that exist.",
  IMPORT_NOTICE: "An import mended, left out or changed something.",
  ...catalogueCodes,
  ...packageProblemCodes,
} as const;

/** `FORBIDDEN` is only ever thrown, so it is not among the codes that a mutation can answer with. */
export type ErrorCode = keyof typeof errorCodes | "FORBIDDEN";
export type WarningCode = keyof typeof warningCodes;

export type { Params };

export interface UserError {
  code: ErrorCode;
  /** The path to the value at fault. */
  field: string[] | null;
  /** A sentence that names the cause and the cure. */
  message: string;
  params?: Params;
}

export interface Warning {
  code: WarningCode;
  message: string;
  params?: Params;
}

export interface Failure {
  ok: false;
  errors: UserError[];
}

export type Result<Value> = { ok: true; value: Value; warnings: Warning[] } | Failure;

export function success<Value>(value: Value, warnings: Warning[] = []): Result<Value> {
  return { ok: true, value, warnings };
}

export function failure(code: ErrorCode, field: string | null, message: string | Advice, params?: Params): Failure {
  return { ok: false, errors: [{ code, field: field === null ? null : [field], ...worded(message, params) }] };
}

/** All of their messages as one text, for where there is no field to show each at. */
export const messageOf = (errors: Pick<UserError, "message">[]) => errors.map(({ message }) => message).join(" ");

/** A failure that is thrown, because it must end a stream, a query or a transaction from deep inside. */
export class Refusal extends Error {
  readonly errors: UserError[];

  constructor({ errors }: Pick<Failure, "errors">) {
    super(messageOf(errors));
    this.errors = errors;
  }
}

/** A query's own arguments are wrong. It is thrown, because a query has no `userErrors`. */
export const badQuery = (message: string) => new Refusal(failure("INVALID", null, message));

/** The caller lacks a right. It always reaches the door, which answers 403 or FORBIDDEN. */
export const forbidden = (message: string) => new Refusal(failure("FORBIDDEN", null, message));

export const isForbidden = (error: unknown): error is Refusal & { errors: [{ code: "FORBIDDEN" }] } =>
  error instanceof Refusal && error.errors[0]?.code === "FORBIDDEN";

/** Turns a caught refusal back into a value, as in `work().catch(toFailure)`. All else is thrown again, `FORBIDDEN` too. */
export function toFailure(error: unknown): Failure {
  if (!(error instanceof Refusal) || isForbidden(error)) throw error;
  return { ok: false, errors: error.errors };
}
