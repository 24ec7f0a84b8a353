import { describe, expect, it } from "vitest";
import { readSiteHost } from "../../src/licensing/site-host.js";

describe("a site's host", () => {
  it.each([
    ["example.com", "example.com"],
    ["https://www.Example.com/shop/", "example.com"],
    [" WWW.example.com.:8443/a?b=c#d ", "example.com"],
    ["http://someone:secret@example.com", "example.com"],
    ["shop.example.com", "shop.example.com"],
    ["www.com", "www.com"],
    ["https://www.Bücher.example/", "xn--bcher-kva.example"],
    ["xn--bcher-kva.example", "xn--bcher-kva.example"],
    ["пример.рф", "xn--e1afmkfd.xn--p1ai"],
    ["localhost:8080", "localhost"],
    ["http://192.0.2.7/joomla", "192.0.2.7"],
    ["2001:DB8:0::1", "[2001:db8::1]"],
    ["http://[::1]:8080", "[::1]"],
  ])("reads %j as %s, and that as itself", (text, host) => {
    expect([readSiteHost(text), readSiteHost(host)]).toEqual([host, host]);
  });

  it.each([
    "",
    " ",
    "two words",
    "a..example.com",
    "<b>.example.com",
    "'.example.com",
    "*.example.com",
    "a\0b.example.com",
    "file:///var/www",
    "/shop",
    "..",
    "999.1.1.1",
    `${"a".repeat(64)}.com`,
    `${"a.".repeat(130)}com`,
  ])("is absent in %j", (text) => {
    expect(readSiteHost(text)).toBeNull();
  });
});
