export const formatNumber = (count: number) => count.toLocaleString("en");

export function formatCount(count: number, one: string, many = `${one}s`): string {
  return `${formatNumber(count)} ${count === 1 ? one : many}`;
}

export function formatSize(bytes: number): string {
  const units = ["bytes", "KiB", "MiB", "GiB"];
  const power = Math.min(units.length - 1, Math.floor(Math.log2(Math.max(bytes, 1)) / 10));
  return `${(bytes / 1024 ** power).toLocaleString("en", { maximumFractionDigits: 1 })} ${units[power]}`;
}

export function capitalise(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}

/** `NOT_ENTITLED` becomes "Not entitled". */
export function enumLabel(enumValue: string): string {
  return capitalise(enumValue.toLowerCase().replaceAll("_", " "));
}

export interface SelectOption<Value> {
  value: Value;
  label: string;
}

/** Type the labels as `Record<Enum, string>`, so that the build fails when the schema's enum gains a value. */
export function toSelectOptions<Value extends string>(labels: Record<Value, string>): SelectOption<Value>[] {
  return (Object.keys(labels) as Value[]).map((value) => ({ value, label: labels[value] }));
}
