import { Field, ObjectType, type ClassType } from "type-graphql";
import {
  errorCodes,
  warningCodes,
  type ErrorCode,
  type Params,
  type Result,
  type UserError,
  type Warning,
  type WarningCode,
} from "../../../platform/records/result.js";
import { enumOf } from "./enums.js";
import { NonNullField, NullableField, type TypeThunk } from "./fields.js";
import { JsonObject } from "./scalars.js";

const UserErrorCode = enumOf("UserErrorCode", "Why a mutation was refused. Codes are stable.", errorCodes);
export const WarningCodeEnum = enumOf("WarningCode", "What a mutation warns of. Codes are stable.", warningCodes);

@ObjectType("UserError", { description: "A reason why a mutation changed nothing." })
export class UserErrorType {
  @NonNullField(() => UserErrorCode, "For programs.")
  code!: ErrorCode;

  @NullableField(() => [String], "The path to the field of the input, or the argument, that is at fault.")
  field!: string[] | null;

  @NonNullField(() => String, "For people: the cause and the cure.")
  message!: string;

  @NullableField(() => JsonObject, "For programs: the facts that the message names, such as a count.")
  params?: Params;
}

@ObjectType("Warning", { description: "Something that was accepted, but may not work as intended." })
class WarningType {
  @NonNullField(() => WarningCodeEnum, "For programs.")
  code!: WarningCode;

  @NonNullField(() => String, "For people: what will happen, and how to avoid it.")
  message!: string;

  @NullableField(() => JsonObject, "For programs: the facts that the message names, such as a count.")
  params?: Params;
}

/** The base of every mutation's answer. */
@ObjectType()
export abstract class Payload {
  @NonNullField(() => [UserErrorType], "Why nothing was changed. Empty on success.")
  userErrors!: UserError[];

  @NonNullField(() => [WarningType], "What was accepted, but may not work as intended.")
  warnings!: Warning[];
}

/** A payload type with one field of its own, which is null on failure. */
export function payloadOf(name: string, field: string, type: TypeThunk, description: string): ClassType<Payload> {
  @ObjectType(name, { description: `The answer of a mutation: ${field}, or why there is none.` })
  class OneFieldPayload extends Payload {}

  Field(type, { description: `${description} Null on failure.`, nullable: true })(OneFieldPayload.prototype, field);
  return OneFieldPayload;
}

/** For a payload whose own fields are those of the result's value. */
export function spreadPayload(result: Result<object>): Payload {
  return result.ok
    ? { ...result.value, userErrors: [], warnings: result.warnings }
    : { userErrors: result.errors, warnings: [] };
}

/** For a payload that has the result's value in one field. */
export function toPayload(field: string, result: Result<unknown>): Payload {
  return spreadPayload(result.ok ? { ...result, value: { [field]: result.value } } : result);
}
