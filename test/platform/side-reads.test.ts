import { describe, expect, it } from "vitest";
import { customers, downloadIds } from "../../src/platform/db/tables/access.js";
import { Transactions } from "../../src/platform/db/transactions.js";
import { recordedDownloads, sellFile } from "../operations/buyers.js";
import { statusOf } from "../operations/probes.js";
import { onPostgres } from "../support/requirements.js";
import { useServer } from "../support/server.js";

function newGate() {
  let open = () => {};
  return { opened: new Promise<void>((resolve) => (open = resolve)), open: () => open() };
}

describe.skipIf(onPostgres)("reads on the embedded database", () => {
  const server = useServer();

  it("don't wait for a long transaction that begins as another ends", async () => {
    const transactions = new Transactions(server.database);
    const [firstMayEnd, secondHasBegun, secondMayEnd] = [newGate(), newGate(), newGate()];
    const first = transactions.longSnapshot(() => firstMayEnd.opened);
    const second = transactions.longSnapshot(() => (secondHasBegun.open(), secondMayEnd.opened));
    await expect.poll(() => server.database.sideReads?.currentLongWork() !== undefined).toBe(true);
    let count: number | undefined;
    const reading = transactions.snapshot(async (tx) => {
      firstMayEnd.open();
      await secondHasBegun.opened;
      return tx.$count(customers);
    });
    void reading.then((value) => (count = value));
    try {
      await expect.poll(() => count).toBe(0);
    } finally {
      secondMayEnd.open();
      await Promise.all([first, second, reading]);
    }
  });

  it("show the download log and its statistics during an import, and the newest downloads after it", async () => {
    const { keyedLink, itemId } = await sellFile(server);
    await new Transactions(server.database).longSnapshot(async () => {
      expect(await statusOf(server, keyedLink)).toBe(302);
      expect(await recordedDownloads(server, itemId)).toEqual({ counted: 0, logged: 0 });
      expect(await server.query("{ downloadStatistics(groupBy: [DAY]) { __typename } }")).toEqual({
        downloadStatistics: [],
      });
    });
    expect(await recordedDownloads(server, itemId)).toEqual({ counted: 1, logged: 1 });
  });

  it("never show a key that the long transaction goes on to delete", async () => {
    const { id } = await server.create("customer", { email: "unseen@example.com" });
    let answer;
    await new Transactions(server.database).longSnapshot(async (tx) => {
      await tx.delete(downloadIds);
      const before = server.database.statementCount();
      answer = server.graphql(`{ downloadIds(filter: { customerId: ${id} }) { nodes { key } } }`);
      await expect.poll(server.database.statementCount).toBeGreaterThan(before);
    });
    expect((await answer).errors).toMatchObject([{ message: "A Download ID was replaced just now. Ask again." }]);
  });
});
