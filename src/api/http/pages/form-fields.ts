/** The text fields of a query or a form. Of several with one name the last counts. */
export function fieldsOf(parsed: unknown): Record<string, string> {
  const entries = Object.entries((parsed ?? {}) as Record<string, string | string[]>);
  return Object.fromEntries(
    entries.map(([name, value]) => [name, Array.isArray(value) ? (value.at(-1) ?? "") : value]),
  );
}
