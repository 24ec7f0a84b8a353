import { InvalidArgumentError, Option } from "commander";
import { maturities } from "../../../joomla/version.js";

const SECURITY_LEVELS = ["none", "low", "medium", "high", "critical"];

/** Its value is the API's name of the maturity. */
export function maturityOption(flags: string, description: string): Option {
  const choices = maturities.join(", ");
  return new Option(flags, `${description}: ${choices}`).argParser((value) => {
    if (maturities.some((maturity) => maturity === value.toLowerCase())) return value.toUpperCase();
    throw new InvalidArgumentError(`Give one of ${choices}.`);
  });
}

export function securityOption(): Option {
  const choices = "low, medium, high or critical, or 1 to 4";
  return new Option("--security <level>", `mark a security release: ${choices}`).argParser((value) => {
    const level = /^[0-4]$/.test(value) ? Number(value) : SECURITY_LEVELS.indexOf(value.toLowerCase());
    if (level < 0) throw new InvalidArgumentError(`Give ${choices}.`);
    return level;
  });
}
