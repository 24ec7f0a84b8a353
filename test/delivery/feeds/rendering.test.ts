import { setImmediate } from "node:timers/promises";
import { expect, it } from "vitest";
import { Rendering } from "../../../src/delivery/feeds/rendering.js";
import { Links } from "../../../src/delivery/links.js";

const renderingOf = (render) => new Rendering(render, "text/plain", new Links("https://updates.example.com"));

it("renders a feed once for concurrent misses", async () => {
  let renders = 0;
  const rendering = renderingOf(() => ({ head: `render ${++renders}` }));
  const documents = await Promise.all([1, 2, 3].map(() => rendering.document(() => [])));
  expect(documents.map(({ body }) => String(body))).toEqual(["render 1", "render 1", "render 1"]);
});

it("lets the event loop turn during a long render, so that other requests are answered", async () => {
  let hasTurned = false;
  const last = {};
  function* longFeed() {
    void setImmediate().then(() => (hasTurned = true));
    for (const giveUpAt = Date.now() + 30_000; !hasTurned && Date.now() < giveUpAt;) {
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 1);
      yield [{}, ""];
    }
    yield [last, hasTurned ? "gave way" : "held up the server"];
  }
  const rendering = renderingOf(() => ({ head: "", entries: longFeed() }));
  expect(String((await rendering.document(() => [last])).body)).toBe("gave way");
});
