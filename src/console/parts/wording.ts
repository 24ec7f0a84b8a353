export const formatNumber = (count: number) => count.toLocaleString("en");

export function formatCount(count: number, one: string, many = `${one}s`): string {
  return `${formatNumber(count)} ${count === 1 ? one : many}`;
}

/** As on the public pages: three digits, in powers of 1,000. */
export function formatSize(bytes: number): string {
  if (bytes < 1000) return formatCount(bytes, "byte");
  const rounded = Number(bytes.toPrecision(3));
  const power = Math.min(4, Math.floor(Math.log10(rounded) / 3));
  return `${formatNumber(rounded / 1000 ** power)} ${["kB", "MB", "GB", "TB"][power - 1]}`;
}

const minute = new Intl.DateTimeFormat(undefined, { dateStyle: "medium", timeStyle: "short" });

export const formatTime = (moment: string) => minute.format(new Date(moment));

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
