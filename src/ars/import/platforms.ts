import { databasePlatforms } from "../../joomla/environment-key.js";

/** What an `xmltitle` of ARS says. One without a "/" means Joomla. */
export interface Claim {
  platform: string;
  version: string;
}

const PLAIN_VERSION = /^\d+(\.\d+){0,2}$/;

export function readClaim(xmltitle: string): Claim {
  const [first = "", ...rest] = xmltitle.trim().split("/");
  if (rest.length === 0) return { platform: "joomla", version: first };
  return { platform: first.trim().toLowerCase(), version: rest.join("/").trim() };
}

/** The environment key that says the same. ARS hands whatever is no plain Joomla version on as a pattern. */
export function keyOfClaim({ platform, version }: Claim): string {
  // Under its own name, a database would become an allow-list that ARS never had, and shut the others out.
  if (databasePlatforms.some((name) => name === platform)) return `database/${platform}-${version}`;
  if (platform !== "joomla") return `${platform.replace(/[^a-z0-9]+/g, "-")}/${version.replace(/[\s,]+/g, "-")}`;
  const plain = version.replace(/(\.[*x])+$/i, "");
  if (PLAIN_VERSION.test(plain)) return `joomla/${plain}`;
  return `joomla/re:${plain === "*" || plain === "" ? ".*" : version}`;
}

/**
 * The Joomla versions that ARS offered an item to beyond those it names. Liar mode adds the next minor of every claim
 * but PHP's, whatever its platform, and the whole major after the lowest one.
 */
export function liarKeys(claims: Claim[]): string[] {
  const others = claims.filter((claim) => claim.platform !== "php");
  if (!others.some((claim) => claim.platform === "joomla")) return [];
  const numbered = others.flatMap(({ version }) => {
    const [, major, minor = "0"] = /^(\d+)(?:\.(\d+))?/.exec(version) ?? [];
    return major === undefined ? [] : { major: Number(major), minor: Number(minor) };
  });
  if (numbered.length === 0) return [];
  const nextMajor = Math.min(...numbered.map(({ major }) => major)) + 1;
  return [...numbered.map(({ major, minor }) => `joomla/${major}.${minor + 1}`), `joomla/${nextMajor}`];
}

/** ARS's patterns have no end, so its 3.1 also reached Joomla 3.10, and its 3.9.2 reached 3.9.20 to 3.9.29. */
export function prefixKeys(keys: string[]): string[] {
  return keys.flatMap((key) => {
    if (key === "joomla/3.1") return "joomla/3.10";
    const [, version] = /^joomla\/(\d+\.\d+\.[1-9])$/.exec(key) ?? [];
    return version ? `joomla/>=${version}0 <=${version}9` : [];
  });
}

/** Of `extra`, the keys that offer something more than `named` and each other. */
export function widerKeys(named: string[], extra: string[]): string[] {
  const all = new Set([...named, ...extra]);
  const covered = (key: string) => named.includes(key) || (key.includes(".") && all.has(key.replace(/\..*/, "")));
  return [...new Set(extra)].filter((key) => !covered(key));
}
