import type { UserError } from "../../../platform/records/result.js";

export type Form = Record<string, string>;

// A browser sends every line break as CRLF.
const isSame = (a: string, b: string) => a.replaceAll("\r\n", "\n").trim() === b.replaceAll("\r\n", "\n").trim();

/** Leaves out each field that is as the form showed it, which it posts as `was.NAME`. So a stale form undoes nothing. */
export function changedFields(form: Form): Form {
  const isChanged = ([name, value]: [string, string]) => {
    const shown = form[`was.${name}`];
    return shown === undefined || !isSame(value, shown);
  };
  return Object.fromEntries(Object.entries(form).filter(isChanged));
}

/** An error for each changed field that someone else has changed too, to another value. */
export function conflictsOf(changed: Form, stored: Form): UserError[] {
  return Object.entries(stored).flatMap(([name, value]): UserError[] => {
    const [typed, shown] = [changed[name], changed[`was.${name}`]];
    if (typed === undefined || shown === undefined || isSame(value, shown) || isSame(value, typed)) return [];
    const message = `${name} has changed since the form was shown.`;
    return [{ code: "STALE_REVISION", field: name.split("."), message, params: { value } }];
  });
}
