import type { UserError } from "../api/client";

export const isStale = ({ code }: UserError) => code === "STALE_REVISION";

/** The values of a record or an input by their paths. Each custom field counts by itself. */
function byPath({ custom, ...values }: { custom?: object | null }): Map<string, unknown> {
  const customValues = Object.entries(custom ?? {}).map(([key, value]): [string, unknown] => [`custom.${key}`, value]);
  return new Map([...Object.entries(values), ...customValues]);
}

function asText(value: unknown): string {
  if (Array.isArray(value)) return value.map(asText).join(", ");
  if (typeof value === "boolean") return value ? "yes" : "no";
  if (typeof value === "string" || typeof value === "number") return String(value);
  const { title, key, text } = (value ?? {}) as Record<string, string | undefined>;
  return title ?? key ?? text ?? "";
}

function clashAt(path: string, value: unknown): UserError {
  const text = asText(value);
  const change = text ? `set this to “${text.length > 300 ? `${text.slice(0, 300)}…` : text}”` : "changed this";
  return { code: "CLASH", field: path.split("."), message: `Someone else has ${change}. Saving again replaces that.` };
}

/** Tells of someone else's change to a record, and shows their value at each input that both have changed. */
export function describeStaleEdit(opened: object, latest: object, input: object): UserError[] {
  const [before, now] = [byPath(opened), byPath(latest)];
  const clashes = [...byPath(input).keys()]
    .filter((path) => JSON.stringify(before.get(path)) !== JSON.stringify(now.get(path)))
    .map((path) => clashAt(path, now.get(path)));
  const message = "Someone else changed this while you were editing. Save again to add your changes to theirs.";
  return [{ code: "CLASH", message }, ...clashes];
}
