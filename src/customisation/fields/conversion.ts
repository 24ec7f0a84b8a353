import type { Db } from "../../platform/db/database.js";
import { failure, success, type Result } from "../../platform/records/result.js";
import { quoted } from "../../runtime/text.js";
import type { CustomField } from "./custom-field.js";
import { distinctValues, nouns } from "./stored-values.js";
import type { FieldValue } from "./value-schemas.js";

const EXAMPLES_SHOWN = 3;

const shown = (value: FieldValue) => quoted(String(value), 40);

/** `12.50` may become 12.5 and `pro` may become `Pro`, but `007` must not become 7. */
function losesNothing(from: FieldValue, to: FieldValue, field: CustomField): boolean {
  const [old, converted] = [String(from), String(to)];
  if (field.valueType === "number") return converted === (old.includes(".") ? old.replace(/\.?0*$/, "") : old);
  const ignoresCase = field.valueType === "boolean" || field.control?.kind === "select";
  return ignoresCase ? old.toLowerCase() === converted.toLowerCase() : old === converted;
}

/**
 * Checks every stored value against a field's new type or parameters, and answers with those that must be respelled. It
 * fails at the input field `changed` if a value would be invalid or lose something.
 */
export async function planConversion(
  db: Db,
  field: CustomField,
  changed: string,
): Promise<Result<[FieldValue, FieldValue][]>> {
  const pairs: [FieldValue, FieldValue][] = [];
  const problems: string[] = [];
  let records = 0;
  for (const { value, count } of await distinctValues(db, field)) {
    const checked = field.check(String(value));
    if ("value" in checked && losesNothing(value, checked.value, field)) {
      if (checked.value !== value) pairs.push([value, checked.value]);
      continue;
    }
    records += count;
    if (problems.length === EXAMPLES_SHOWN) continue;
    problems.push(`${shown(value)} ${"problem" in checked ? checked.problem : `would become ${shown(checked.value)}`}`);
  }
  if (records === 0) return success(pairs);
  const cause = `The values of some ${nouns[field.recordKind]} (${records}) don't fit this change: ${problems.join("; ")}.`;
  return failure("IN_USE", changed, `${cause} Change or clear those values first.`);
}
