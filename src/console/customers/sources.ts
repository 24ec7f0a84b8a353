const names = new Map([
  ["default", "Your shop"],
  ["ars", "ARS"],
  ["manual", "By hand"],
]);

export const sourceName = (source: string) => names.get(source) ?? source;
