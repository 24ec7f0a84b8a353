import fc from "fast-check";
import { omit } from "es-toolkit";
import { expect, it } from "vitest";
import { createLevel } from "../../support/catalogue.js";
import { useServer } from "../../support/server.js";
import { lifeCycles } from "./life-cycles.js";
import { connectShop, customerOf, DAY, newEmail, nowOf } from "./shop.js";

const server = useServer();
const SHUFFLES = Number(process.env.SHOP_SHUFFLES ?? 3);

it.each(lifeCycles)("$kind: $name ends alike in any order, and with repeats", async ({ kind, build }) => {
  const levels = { basic: await createLevel(server), pro: await createLevel(server) };
  const start = nowOf(server) - 55 * DAY;
  const cycleOf = (email) => build({ t: (day) => start + day * DAY, email, ...levels });

  async function play(order) {
    const email = newEmail();
    const shop = await connectShop(server, kind, { levels });
    const { events } = cycleOf(email);
    // A shop may also say the same thing again under a new id.
    const again = (event, place) => ({
      ...event,
      event_id: `again_${place}`,
      ...(kind === "STRIPE" && { id: `again_${place}` }),
    });
    await shop.send(
      ...order.map((index, place) =>
        order.indexOf(index) < place && place % 2 ? again(events[index], place) : events[index],
      ),
    );
    const { name, entitlements } = await customerOf(server, email);
    return {
      name,
      entitlements: entitlements.map((entitlement) => omit(entitlement, ["id", "source"])),
      formerAddress: await customerOf(server, `old.${email}`),
      open: await shop.events({ open: true }),
    };
  }

  const { events, ends } = cycleOf("");
  const indexes = [...events.keys()];
  const inOrder = await play(indexes);
  expect(inOrder).toMatchObject({ name: "A Buyer", entitlements: ends, formerAddress: null, open: [] });
  expect(await play(indexes.toReversed())).toEqual(inOrder);

  const orders = fc.array(fc.constantFrom(...indexes), { minLength: 2, maxLength: 4 }).chain((repeats) => {
    const all = [...indexes, ...repeats];
    return fc.shuffledSubarray(all, { minLength: all.length });
  });
  await fc.assert(
    fc.asyncProperty(orders, async (order) => void expect(await play(order)).toEqual(inOrder)),
    { seed: 17, numRuns: SHUFFLES, endOnFailure: true },
  );
});
