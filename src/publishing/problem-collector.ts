import { isDeepStrictEqual } from "node:util";
import type { Review } from "../platform/records/record-kind.js";
import {
  errorCodes,
  type ErrorCode,
  type Failure,
  type Params,
  type Result,
  type UserError,
  type Warning,
} from "../platform/records/result.js";

function asError(warning: Warning): UserError {
  return { ...warning, code: warning.code in errorCodes ? (warning.code as ErrorCode) : "INVALID", field: null };
}

/** Gathers all that is wrong with one publication, so that a vendor hears of it in one run. */
export class ProblemCollector implements Review {
  readonly errors: UserError[] = [];
  readonly warnings: Warning[] = [];

  /** `filenames` are in the order of the call. */
  constructor(
    private readonly strict: boolean,
    private readonly filenames: string[],
  ) {}

  get failure(): Failure | undefined {
    return this.errors.length > 0 ? { ok: false, errors: this.errors } : undefined;
  }

  refuse(code: ErrorCode, field: string, message: string, params?: Params): undefined {
    this.add({ errors: [{ code, field: [field], message, params }] });
  }

  warn(warning: Warning): void {
    this.add({ warnings: [warning] });
  }

  /** A strict call lets no warning pass. */
  add({ errors = [], warnings = [] }: Partial<Review>): void {
    const refusals = this.strict ? [...errors, ...warnings.map(asError)] : errors;
    for (const error of refusals) {
      // Every file would repeat a fault of the call's own, such as an unknown access level.
      if (this.errors.some((known) => isDeepStrictEqual(known, error))) continue;
      const index = this.filenames.findIndex((filename) => filename === error.params?.filename);
      this.errors.push({ ...error, field: error.field ?? (index < 0 ? null : ["files", String(index)]) });
    }
    if (!this.strict) this.warnings.push(...warnings);
  }

  /** The value of a step that succeeded. */
  take<Value>(result: Result<Value>): Value | undefined {
    this.add(result);
    return result.ok ? result.value : undefined;
  }
}
