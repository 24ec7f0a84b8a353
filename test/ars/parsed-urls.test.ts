import { expect, it } from "vitest";
import { Menu, type MenuItem } from "../../src/ars/urls/menu.js";
import { parseArsUrl } from "../../src/ars/urls/parse-url.js";
import { ParsedUrls } from "../../src/ars/urls/parsed-urls.js";

const item = "/index.php?option=com_ars&view=item&id=7";
const menuWith = (query: string) =>
  new Menu([{ menuId: 1, path: "get", query, language: "", home: false } as MenuItem]);

it("reads each site's URL as if no other site had asked before", () => {
  const [parsedUrls, menu] = [new ParsedUrls(), menuWith("view=item&id=3")];
  const shapes = [
    ...["&dlid=KEY", "?dlid=KEY", "&amp;dlid=KEY", "&dlid=KEY&dummy=my.zip", "&dlid=KEY/extension.xml"],
    ...["&dlid=first&dlid=KEY", "&dlid=KEY&dlid=", "&dlid=KEY&id=8", "&xdlid=KEY", "&link=KEY", "&dlid=", ""],
  ].map((ending) => item + ending);
  for (const shape of [...shapes, "/get?dlid=KEY", "/a/b&dlid=KEY", "/a/b&dlid=KEY?"]) {
    for (const key of ["one", "12:Two", "a%20b", "one"]) {
      const url = shape.replace("KEY", key);
      const expected = { ...parseArsUrl(url, menu), hasRoute: false };
      expect([url, parsedUrls.read(url, menu, () => false)]).toEqual([url, expected]);
    }
  }
});

it("follows a change of the menu", () => {
  const parsedUrls = new ParsedUrls();
  const targets = [3, 4].map((id) => parsedUrls.read("/get?dlid=key", menuWith(`view=item&id=${id}`), () => false));
  expect(targets).toMatchObject([{ target: { id: 3 } }, { target: { id: 4 } }]);
});
