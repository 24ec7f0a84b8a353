import { failure, success, type Result } from "../../platform/records/result.js";

export type Fields = Record<string, unknown>;

/**
 * The fields of a request, read by looking at the body and not its Content-Type. Release Maker sends JSON labelled as a form,
 * and its older versions a real form.
 */
export function readFields(body: string): Result<Fields> {
  const text = body.trim();
  if (!/^[{[]/.test(text)) return success(formFields(text));
  let parsed: unknown;
  try {
    parsed = JSON.parse(text);
  } catch (error) {
    return failure("INVALID", null, `The body is not valid JSON: ${error instanceof Error ? error.message : ""}.`);
  }
  if (!isFields(parsed)) return failure("INVALID", null, "The body must be one JSON object.");
  return success(isFields(parsed.data) && isFields(parsed.data.attributes) ? parsed.data.attributes : parsed);
}

function isFields(value: unknown): value is Fields {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

function formFields(text: string): Fields {
  const fields = new Map<string, string | string[]>();
  for (const [key, value] of new URLSearchParams(text)) {
    const name = key.replace(/\[\d*\]$/, "");
    const list = fields.get(name);
    if (name === key) fields.set(name, value);
    else if (Array.isArray(list)) list.push(value);
    else fields.set(name, [value]);
  }
  return Object.fromEntries(fields);
}
