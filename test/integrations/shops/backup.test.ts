import { join } from "node:path";
import { expect, it, onTestFinished } from "vitest";
import { readConfig } from "../../../src/config.js";
import { restoreOffline } from "../../../src/operations/backup/offline-restore.js";
import { newFolder, newInstallation } from "../../support/places.js";
import { startTestServer, useServer } from "../../support/server.js";
import * as stripe from "./events/stripe.js";
import { connectShop, entitlementsOf, newEmail, nowOf, SECRET } from "./shop.js";

const server = useServer();

it("revokes on a restored server what was paid before the backup", async () => {
  const shop = await connectShop(server, "STRIPE");
  const email = newEmail();
  await shop.send(
    stripe.session(nowOf(server), email, { id: "cs_1", payment_link: "plink_year", payment_intent: "pi_1" }),
  );
  const archive = join(await newFolder(), "backup.tar");
  expect(await server.cli(["backup", archive])).toMatchObject({ code: 0 });

  const settings = await newInstallation({ blank: true });
  await restoreOffline(archive, readConfig({}, settings));
  const restored = await startTestServer(settings);
  onTestFinished(restored.stop);
  const body = JSON.stringify(stripe.refund(nowOf(restored), "pi_1"));
  await restored.request(`/shops/${shop.alias}/events`, {
    method: "POST",
    body,
    headers: stripe.sign(body, SECRET, restored.now()),
  });
  await restored.jobRunner.runDue();
  expect(await entitlementsOf(restored, email)).toMatchObject([{ revokedReason: "REFUND" }]);
});
