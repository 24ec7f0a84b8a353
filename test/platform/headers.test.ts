import { validateHeaderValue } from "node:http";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { parseRange } from "../../src/api/http/range-header.js";
import { attachment } from "../../src/platform/storage/content-disposition.js";

describe("a Range header for a file of 100 bytes", () => {
  it.each([
    ["bytes=0-0", { start: 0, end: 0 }],
    ["bytes=10-19", { start: 10, end: 19 }],
    ["BYTES=90-", { start: 90, end: 99 }],
    ["bytes=90-99999999999999999999999", { start: 90, end: 99 }],
    ["bytes=-10", { start: 90, end: 99 }],
    ["bytes=-500", { start: 0, end: 99 }],
    ["bytes=100-", "unsatisfiable"],
    ["bytes=-0", "unsatisfiable"],
    ["bytes=20-10", undefined],
    ["bytes=0-1,5-6", undefined],
    ["bytes=-", undefined],
    ["lines=1-2", undefined],
  ])("%s", (header, range) => {
    expect(parseRange(header, 100)).toEqual(range);
  });
});

describe("Content-Disposition", () => {
  it("gives a plain name just as Joomla looks for it", () => {
    expect(attachment("pkg_example-1.2.3.zip")).toBe('attachment; filename="pkg_example-1.2.3.zip"');
  });

  it("keeps the archive's extension for Joomla and the whole name for browsers, whatever the name holds", () => {
    const stems = fc.string({
      unit: fc.oneof(fc.constantFrom(..."\";\\%\r\n'*"), fc.string({ unit: "binary", maxLength: 1 })),
    });
    const holds = (stem: string) => {
      const header = attachment(`${stem}.zip`);
      validateHeaderValue("content-disposition", header);
      const [, plain, encoded] =
        /^attachment; filename="([^";\\]*\.zip)"(?:; filename\*=UTF-8''([^\s;'"]+))?$/.exec(header) ?? [];
      expect(encoded ? decodeURIComponent(encoded) : plain).toBe(`${stem}.zip`);
    };
    fc.assert(fc.property(stems, holds), { seed: 3 });
  });
});
