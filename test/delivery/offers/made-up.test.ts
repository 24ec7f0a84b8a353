// Anyone can make up hosts, keys and installed versions. What is remembered about them must stay bounded.
import { describe, expect, it } from "vitest";
import { FeedSender } from "../../../src/api/http/feed-sender.js";
import { GAP, Sheet } from "../../../src/delivery/feeds/sheet.js";
import { MAX_PATTERN_LENGTH, MAX_PATTERNS } from "../../../src/delivery/key-in-url.js";
import { readSite } from "../../../src/delivery/offers/site-query.js";

/** Asks a sender for a feed of this text, and tells whether it knew the answer without the router. */
async function senderOf(head: string) {
  const answer = (await Sheet.render({ head }, "application/xml")).cut([]);
  const sender = new FeedSender({ subscribe() {} }, undefined, () => 0, 60);
  const ignore = () => undefined;
  return (query: string) => {
    const raw = { method: "GET", url: `/streams/example.xml?${query}`, headers: {} };
    const response = {
      req: raw,
      writeHead: ignore,
      write: ignore,
      cork: ignore,
      uncork: ignore,
      end: ignore,
      writableLength: 0,
    };
    let isRemembered = true;
    sender.before(() => {
      isRemembered = false;
      const site = readSite(Object.fromEntries(new URLSearchParams(query)));
      const request = { method: "GET", raw, originalUrl: raw.url };
      void sender.send(request, { hijack: () => ({ raw: response }) }, { site, answer, validUntil: Infinity });
    })(raw, response);
    return isRemembered;
  };
}

describe("the answers that are repeated without the router", () => {
  it("are one for any number of hosts and keys", async () => {
    const isRemembered = await senderOf(GAP);
    const asks = Array.from({ length: MAX_PATTERNS + 2 }, (_, n) => `installed=1.0&site=s${n}.example.com&dlid=k${n}`);
    expect(asks.filter((query) => !isRemembered(query))).toEqual([asks[0]]);
  });

  it.each([
    ["number", GAP, MAX_PATTERNS],
    ["size", GAP.repeat(1000), 200],
  ])("are forgotten once made-up versions pass a bound on their %s", async (_, feed, count) => {
    const isRemembered = await senderOf(feed);
    expect([isRemembered("installed=1.0"), isRemembered("installed=1.0")]).toEqual([false, true]);
    for (let n = 0; n < count; n++) isRemembered(`installed=2.${n}`);
    expect([isRemembered("installed=1.0"), isRemembered("installed=1.0")]).toEqual([false, true]);
  });

  it.each([`installed=1.0&x=${"x".repeat(MAX_PATTERN_LENGTH)}`, "site=b%C3%BCcher.example", "dlid=a%20b"])(
    "don't include a long URL, or one that would keep a host or a key",
    async (query) => {
      const isRemembered = await senderOf(GAP);
      expect([isRemembered(query), isRemembered(query)]).toEqual([false, false]);
    },
  );
});
