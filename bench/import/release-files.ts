import { createWriteStream } from "node:fs";
import { join } from "node:path";
import { pipeline } from "node:stream/promises";
import { versionKey } from "../../src/joomla/version.js";

export type Format = "csv" | "xml";

export const CATEGORIES = Array.from({ length: 200 }, (_, index) => `extension-${index}`);

function releaseAt(index: number) {
  const number = Math.floor(index / CATEGORIES.length);
  const isBeta = number % 5 === 4;
  return {
    category: index % CATEGORIES.length,
    version: `${Math.floor(number / 100) + 1}.${Math.floor(number / 10) % 10}.${number % 10}${isBeta ? "-beta1" : ""}`,
    maturity: isBeta ? "beta" : "stable",
    date: new Date(Date.UTC(2015, 0, 1) + index * 300_000).toISOString().replace(".000", ""),
  };
}

/** Writers of the same releases in each form. Each answers with its file's path. */
export function writeReleaseFiles(folder: string, count: number) {
  async function write(name: string, head: string, line: (release: ReturnType<typeof releaseAt>) => string, tail = "") {
    function* text() {
      yield head;
      for (let start = 0; start < count; start += 1000) {
        yield Array.from(
          { length: Math.min(1000, count - start) },
          (_, index) => `${line(releaseAt(start + index))}\n`,
        ).join("");
      }
      yield tail;
    }
    await pipeline(text, createWriteStream(join(folder, name)));
    return join(folder, name);
  }
  return {
    csv: () =>
      write("releases.csv", "category,version,maturity,released_at\n", ({ category, version, maturity, date }) =>
        [CATEGORIES[category], version, maturity, date].join(),
      ),
    xml: () =>
      write(
        "releases.xml",
        "<channel>\n",
        ({ category, version, maturity, date }) =>
          `<item><category>${CATEGORIES[category]}</category><version>${version}</version><maturity>${maturity}</maturity><released_at>${date}</released_at></item>`,
        "</channel>\n",
      ),
    /** With ids and sort keys worked out beforehand, which an import has to do itself. */
    copy: (categoryIds: string[]) =>
      write("copy.csv", "", ({ category, version, maturity, date }) =>
        [categoryIds[category], version, versionKey(version), maturity, date].join(),
      ),
  };
}
