import { eq } from "drizzle-orm";
import { describe, expect, it, vi } from "vitest";
import { loadCategoryStates } from "../../src/catalogue/category-states.js";
import { categoryState } from "../../src/catalogue/rules/category-state.js";
import { Editions } from "../../src/catalogue/rules/editions.js";
import { causedProblems } from "../../src/catalogue/rules/find-problems.js";
import { CategoryView } from "../../src/delivery/read-model/category-view.js";
import { items } from "../../src/platform/db/tables/catalogue.js";
import { createProduct } from "../support/catalogue.js";
import { useServer } from "../support/server.js";
import { file, servers } from "./rules/states.js";

const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));

/** 50 releases with an item for each stream. It counts how often the items' names are read. */
function wideCategory(streamCount: number) {
  const work = { reads: 0 };
  const category = { id: 1, alias: "wide", accessLevel: "public", published: true };
  const streams = times(streamCount, (index) => ({
    ...{ id: index + 1, categoryId: 1, alias: `s${index}`, enabled: true },
    ...{ type: "file", element: `s${index}`, pattern: `s${index}-*.zip` },
  }));
  const releases = times(50, (index) => ({ id: index + 1, ...file(`1.${49 - index}.0`).release }));
  const { item } = file("1.0.0");
  const items = releases.flatMap(({ id, version }) =>
    streams.map((stream) => ({
      ...{ ...item, id: id * 1000 + stream.id, releaseId: id, streamId: null, manifest: null },
      get filename() {
        work.reads++;
        return `${stream.alias}-${version}.zip`;
      },
    })),
  );
  return { work, category, streams, releases, items, required: [] };
}

async function turnsOf(work: () => Promise<unknown>) {
  let turns = 0;
  let next = setImmediate(function count() {
    turns++;
    next = setImmediate(count);
  });
  await work();
  clearImmediate(next);
  return turns;
}

describe.each([
  [
    "the read model",
    async (source) => {
      const view = await CategoryView.build(source, Date.now());
      expect(source.streams.map(({ id }) => view.stream(id).offers.length)).toEqual(source.streams.map(() => 50));
    },
  ],
  [
    "the rules",
    async ({ category, streams, releases, items }) => {
      const state = await categoryState(category, streams, releases, items);
      expect(await causedProblems(undefined, state, servers, false)).toEqual([]);
    },
  ],
])("300 streams in one category, in %s", (_, build) => {
  it("take about ten times the work of 30, in many turns of the event loop", async () => {
    const [usual, wide] = [wideCategory(30), wideCategory(300)];
    await build(usual);
    expect(await turnsOf(() => build(wide))).toBeGreaterThan(40);
    // Longer names add one more length of pattern to look up.
    expect(wide.work.reads / usual.work.reads).toBeLessThan(15);
  });
});

describe("a write", () => {
  const server = useServer();

  it("reads again only the rows that have changed", async () => {
    const { category, publish } = await createProduct(server);
    const { item } = await publish("1.0.0");
    await publish("1.1.0");
    await server.db.transaction(async (tx) => {
      const load = async () => (await loadCategoryStates(tx, [Number(category.id)]))[0];
      const first = await load();
      expect(await load()).toBe(first);
      for (const title of ["Once", "Twice"]) {
        await tx.update(items).set({ title }).where(eq(items.id, item.id));
        const [newer, older] = (await load()).files;
        expect(newer.item).toBe(first.files[0].item);
        expect([older.item.title, first.files[1].item.title]).toEqual([title, null]);
      }
    });
  });

  it("indexes the editions once as they were, and once as they will be", async () => {
    const { item } = await (await createProduct(server)).publish("1.0.0", { accessLevel: "registered" });
    const indexing = vi.spyOn(Editions, "of");
    await server.update("item", item.id, { environments: ["joomla/5", "joomla/6"] });
    expect(indexing).toHaveBeenCalledTimes(2);
    indexing.mockRestore();
  });
});
