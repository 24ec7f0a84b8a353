import { InvalidArgumentError, Option } from "commander";

const SECURITY_LEVELS = ["none", "low", "medium", "high", "critical"];

/** The parser of an option that may be given several times. */
export const repeated =
  <Entry>(parse: (text: string) => Entry | Entry[]) =>
  (text: string, earlier: Entry[] = []) =>
    earlier.concat(parse(text));

export const collect = repeated(String);

/** The groups of a pattern in an option's value. `cure` says how to write one that doesn't fit. */
export function partsOf(text: string, pattern: RegExp, cure: string): [string, string, ...string[]] {
  const match = pattern.exec(text);
  if (!match) throw new InvalidArgumentError(cure);
  return match.slice(1) as [string, string];
}

/** An option whose value is one of an enum of the API, in either letter case. */
export function enumOption(flags: string, description: string, choices: readonly string[]): Option {
  return new Option(flags, description).choices(choices).argParser((text) => {
    if (choices.includes(text.toLowerCase())) return text.toUpperCase();
    throw new InvalidArgumentError(`Choose from ${choices.join(", ")}.`);
  });
}

export function percentage(text: string): number {
  return Number(partsOf(text, /^(100|\d\d?)%?$/, "Give a whole percentage, from 0 to 100.")[0]);
}

const MOMENT = /^(\d{4}-\d\d-\d\d)(?:[T ](\d\d:\d\d(?::\d\d(?:\.\d+)?)?) ?(Z|[+-]\d\d:?\d\d))?$/;

/** A day starts in UTC. A time needs its zone, since a CI runner's is seldom the vendor's. */
export function moment(text: string): string {
  const cure =
    "Give a day such as 2027-12-03, or a time with its zone, such as 2027-12-03T09:00Z or 2027-12-03T10:00+01:00.";
  const [day, time = "00:00", zone = "Z"] = partsOf(text, MOMENT, cure);
  const date = new Date(`${day}T${time}${zone}`).toJSON() as string | null;
  // JavaScript reads 30 February as a day in March.
  if (!date || !new Date(day).toJSON().startsWith(day)) throw new InvalidArgumentError(cure);
  return date;
}

export function securityOption(): Option {
  const choices = "low, medium, high or critical, or 1 to 4";
  return new Option("--security <level>", `mark a security release: ${choices}`).argParser((value) => {
    const level = /^[0-4]$/.test(value) ? Number(value) : SECURITY_LEVELS.indexOf(value.toLowerCase());
    if (level < 0) throw new InvalidArgumentError(`Give ${choices}.`);
    return level;
  });
}
