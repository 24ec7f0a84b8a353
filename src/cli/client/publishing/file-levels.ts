import { basename } from "node:path";
import { fitsPattern } from "../../../catalogue/shell-pattern.js";

/** Each file's access level, from flags such as `--access-level public --access-level '*-pro.zip=pro'`. */
export function levelsOfFiles(paths: string[], flags: string[], misuse: (message: string) => never) {
  const [forTheRest, second] = new Set(flags.filter((flag) => !flag.includes("=")));
  if (second)
    misuse(`--access-level is both ${forTheRest} and ${second}. Say which files each is for, as in '*-pro.zip=pro'`);
  const levels = new Map<string, string>();
  for (const flag of flags.filter((each) => each.includes("="))) {
    const [pattern, level] = [flag.slice(0, flag.lastIndexOf("=")), flag.slice(flag.lastIndexOf("=") + 1)];
    const fitting = paths.filter((path) => fitsPattern(pattern, { filename: basename(path), url: null }));
    if (fitting.length === 0) misuse(`--access-level ${flag} fits the name of none of the files`);
    for (const path of fitting) {
      if ((levels.get(path) ?? level) !== level)
        misuse(`--access-level gives ${path} both ${levels.get(path)} and ${level}`);
      levels.set(path, level);
    }
  }
  return (path: string): string | undefined => levels.get(path) ?? forTheRest;
}
