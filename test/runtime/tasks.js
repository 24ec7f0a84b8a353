export const double = (number) => number * 2;

export function spin() {
  for (;;);
}

export function fail(message) {
  throw new Error(message);
}
