import { createHmac } from "node:crypto";
import { Webhook } from "standardwebhooks";
import { describe, expect, it, onTestFinished } from "vitest";
import { webhookDeliveries } from "../../../src/platform/db/tables/webhooks.js";
import { DAY_MS } from "../../../src/runtime/clock.js";
import { createCustomer } from "../../support/catalogue.js";
import { newInstallation } from "../../support/places.js";
import { addWebhook, allowLoopback, listenTo, startReceiver } from "../../support/receiver.js";
import { startServerProcess, startTestServer, useServer } from "../../support/server.js";

const CREATED = ["customer.created"];
const DELIVERY = "id type status tries nextTryAt responseStatus responseBody error";

const deliveriesOf = async (client, { id }) =>
  (await client.query(`{ webhook(id: "${id}") { webhookDeliveries { nodes { ${DELIVERY} } } } }`)).webhook
    .webhookDeliveries.nodes;

/** The signature as the specification spells it out, with no library. */
function signatureOf({ headers, body }, secret: string) {
  const hmac = createHmac("sha256", Buffer.from(secret.replace("whsec_", ""), "base64"));
  return `v1,${hmac.update(`${headers["webhook-id"]}.${headers["webhook-timestamp"]}.${body}`).digest("base64")}`;
}

describe("a delivery", () => {
  const server = useServer(allowLoopback);

  async function later(ms = 0) {
    server.passTime(ms);
    await server.jobRunner.runDue();
  }

  async function deliverOne(status: number, body = "", headers = {}) {
    const hook = await listenTo(server, CREATED);
    hook.answerWith(status, body, headers);
    const customer = await createCustomer(server);
    await later();
    const [delivery] = await deliveriesOf(server, hook);
    return { hook, customer, delivery };
  }

  const jobCount = async () =>
    (await server.query('{ jobs(filter: { kind: "webhook" }) { totalCount } }')).jobs.totalCount;

  // It comes first, because the library compares the timestamp with the real time.
  it("starts by itself, and passes the Standard Webhooks library", async () => {
    const hook = await listenTo(server, CREATED);
    const { id } = await server.create("customer", { email: "zoe@example.com", name: 'Zoë "😀" </b>' });
    await expect
      .poll(() => deliveriesOf(server, hook))
      .toMatchObject([{ status: "DELIVERED", responseBody: "Thanks" }]);
    const [request] = hook.requests;
    expect(new Webhook(hook.secret).verify(request.body, request.headers)).toEqual({
      type: "customer.created",
      timestamp: expect.stringMatching(/^\d{4}-.*Z$/),
      data: { customerId: id, email: "zoe@example.com", name: 'Zoë "😀" </b>', source: "default" },
    });
    expect(request.headers["webhook-signature"]).toBe(signatureOf(request, hook.secret));
    expect(() => new Webhook(hook.secret).verify(request.body.replace("zoe", "eve"), request.headers)).toThrow();
  });

  it("is tried for three days with longer and longer waits, then given up, and can be resent", async () => {
    const { hook } = await deliverOne(503, "Back <b>soon</b>\0");
    const waits = [];
    for (let next; (next = (await deliveriesOf(server, hook))[0].nextTryAt);) {
      waits.push(Date.parse(next) - server.now());
      await later(Math.max(waits.at(-1), 0));
    }
    expect(waits).toEqual(waits.toSorted((a, b) => a - b));
    expect(waits.reduce((a, b) => a + b)).toBeGreaterThan(3 * DAY_MS);
    const [delivery] = await deliveriesOf(server, hook);
    expect(delivery).toMatchObject({
      status: "FAILED",
      tries: 11,
      responseStatus: 503,
      responseBody: "Back <b>soon</b>",
    });
    expect(await jobCount()).toBe(0);

    hook.answerWith(204);
    await server.act("webhookDeliveryResend", { id: delivery.id });
    await later();
    expect(await deliveriesOf(server, hook)).toMatchObject([{ status: "DELIVERED", tries: 12, error: null }]);
    expect(new Set(hook.requests.map(({ headers, body }) => headers["webhook-id"] + body)).size).toBe(1);
    const last = hook.requests.at(-1);
    expect(last.headers["webhook-timestamp"] - hook.requests[0].headers["webhook-timestamp"]).toBeGreaterThan(86_400);
    expect(last.headers["webhook-signature"]).toBe(signatureOf(last, hook.secret));
  });

  it("that waits for its next try gets it at once, and only once, when it is resent", async () => {
    const { hook, delivery } = await deliverOne(500);
    await later(5000);
    hook.answerWith(200);
    await server.act("webhookDeliveryResend", { id: delivery.id });
    await later();
    expect(await deliveriesOf(server, hook)).toMatchObject([{ status: "DELIVERED", tries: 3 }]);
    expect(await jobCount()).toBe(0);
  });

  it("that waits for its next try goes to a new URL at once", async () => {
    const { hook } = await deliverOne(500);
    await later(5000);
    const moved = await startReceiver();
    await server.update("webhook", hook.id, { url: moved.url });
    await later();
    expect([hook.requests.length, moved.requests.length]).toEqual([2, 1]);
  });

  it("isn't given up for a 410 from a URL that was replaced meanwhile", async () => {
    const [hook, moved] = [await listenTo(server, CREATED), await startReceiver()];
    hook.respond = (response) =>
      server.update("webhook", hook.id, { url: moved.url }).then(() => response.writeHead(410).end());
    await createCustomer(server);
    await later();
    await later(5000);
    expect(moved.take()).toMatchObject([{ type: "customer.created" }]);
  });

  it("follows no redirect", async () => {
    const { hook, delivery } = await deliverOne(307, "", { location: "/elsewhere" });
    expect(delivery).toMatchObject({ status: "PENDING", error: expect.stringContaining("no redirect") });
    expect(hook.requests.map(({ path }) => path)).not.toContain("/elsewhere");
  });

  it("counts as made whatever the size of the answer, and keeps only its start", async () => {
    const { delivery } = await deliverOne(200, "x".repeat(3_000_000));
    expect(delivery).toMatchObject({ status: "DELIVERED", responseBody: "x".repeat(2000) });
  });

  it("turns its webhook off when the receiver answers 410", async () => {
    const { hook, delivery } = await deliverOne(410);
    await createCustomer(server);
    await later(DAY_MS);
    expect([hook.requests.length, await deliveriesOf(server, hook)]).toMatchObject([1, [{ status: "FAILED" }]]);
    const { userErrors } = await server.mutate("webhookDeliveryResend", { id: delivery.id });
    expect(userErrors).toMatchObject([{ code: "INVALID_STATE" }]);
  });

  it.each([
    ["webhookUpdate", { input: { enabled: false } }],
    ["webhookDelete", {}],
  ])("leaves no job behind after %s", async (mutation, change) => {
    const { hook } = await deliverOne(500);
    expect(await jobCount()).toBe(1);
    await server.act(mutation, { id: hook.id, ...change });
    expect(await jobCount()).toBe(0);
  });

  it("waits for no other receiver, however many hang, and each gets one request at a time", async () => {
    const hanging = await startReceiver();
    hanging.respond = () => undefined;
    for (let count = 0; count < 10; count++) {
      const { id } = await addWebhook(server, hanging.url, CREATED);
      onTestFinished(async () => void (await server.act("webhookDelete", { id })));
    }
    const quick = await listenTo(server, CREATED);
    const customers = [await createCustomer(server), await createCustomer(server)];
    await expect
      .poll(() => quick.requests.map(({ event }) => event.data.customerId))
      .toEqual(customers.map(({ id }) => id));
    const { webhookDeliveries } = await server.query(
      "{ webhookDeliveries(filter: { status: PENDING }) { nodes { tries } } }",
    );
    expect(webhookDeliveries.nodes.filter(({ tries }) => tries === 0).length).toBeGreaterThanOrEqual(20);
    await expect.poll(() => hanging.requests).toHaveLength(10);
  });

  it("is signed with the old secret too for a day after a rotation, and no log holds either", async () => {
    const hook = await listenTo(server, CREATED);
    const { secret } = await server.act("webhookSecretRotate", { id: hook.id }, "secret");
    for (const secrets of [[secret, hook.secret], [secret]]) {
      await server.act("webhookTest", { id: hook.id });
      const request = hook.requests.at(-1);
      expect(request.headers["webhook-signature"]).toBe(secrets.map((each) => signatureOf(request, each)).join(" "));
      server.passTime(DAY_MS);
    }
    const audit = await server.query(
      `{ auditEntries(filter: { recordId: "${hook.id}" }) { nodes { changes { from to } } } }`,
    );
    expect(audit.auditEntries.nodes).toHaveLength(4);
    expect(JSON.stringify([audit, server.logLines])).not.toMatch(/whsec_|\/hook/);
  });

  it("is signed with the receiver's secret for its whole day, though a new one was lost and replaced", async () => {
    const hook = await listenTo(server, CREATED);
    for (let count = 0; count < 2; count++) await server.act("webhookSecretRotate", { id: hook.id });
    for (const isSigned of [true, false]) {
      await server.act("webhookTest", { id: hook.id });
      const request = hook.requests.at(-1);
      expect(request.headers["webhook-signature"].includes(signatureOf(request, hook.secret))).toBe(isSigned);
      server.passTime(DAY_MS);
    }
    expect(JSON.stringify(await server.db.execute("select changes from audit_entries"))).not.toContain("whsec_");
  });

  it("of a test answers with the result, and isn't repeated", async () => {
    const hook = await listenTo(server, CREATED);
    hook.answerWith(401, "Wrong secret");
    const { webhookDelivery } = await server.act("webhookTest", { id: hook.id }, `webhookDelivery { ${DELIVERY} }`);
    expect(webhookDelivery).toMatchObject({ status: "FAILED", responseStatus: 401, responseBody: "Wrong secret" });
    await later(DAY_MS);
    expect(hook.take()).toMatchObject([{ type: "webhook.test", data: { webhookId: hook.id } }]);
  });

  it("goes with the erasure of its customer, also after a merge, and is then never sent", async () => {
    const { hook, customer } = await deliverOne(500);
    const other = await createCustomer(server);
    await later();
    await server.act("customerMerge", { id: customer.id, intoId: other.id });
    expect(await deliveriesOf(server, hook)).toHaveLength(2);
    await server.act("customerErase", { id: other.id });
    hook.take();
    await later(DAY_MS);
    expect([await server.db.$count(webhookDeliveries), hook.take(), await jobCount()]).toEqual([0, [], 0]);
  });

  it("is kept for 30 days", async () => {
    const { hook } = await deliverOne(200);
    await later(29 * DAY_MS);
    expect(await deliveriesOf(server, hook)).toHaveLength(1);
    await later(2 * DAY_MS);
    expect(await deliveriesOf(server, hook)).toEqual([]);
  });

  it.each([
    [{ url: "" }, "url"],
    [{ url: "ftp://127.0.0.1/" }, "url"],
    [{ url: "http://user:password@127.0.0.1/" }, "url"],
    [{ events: [] }, "events"],
    [{ events: ["download.allowed"] }, "events"],
  ])("needs a sound webhook, which %j is not", async (change, field) => {
    const input = { url: (await startReceiver()).url, events: CREATED, ...change };
    expect((await server.mutate("webhookCreate", { input })).userErrors).toMatchObject([{ field: [field] }]);
  });
});

it("reaches loopback only for as long as SLIPWAY_ALLOWED_PRIVATE_HOSTS names it", async () => {
  const [installation, receiver] = [await newInstallation(), await startReceiver()];
  const allowing = await startTestServer({ ...installation, ...allowLoopback });
  const hook = await addWebhook(allowing, receiver.url, CREATED);
  await allowing.stop();

  const server = await startTestServer(installation);
  onTestFinished(server.stop);
  const cure = expect.stringContaining("SLIPWAY_ALLOWED_PRIVATE_HOSTS");
  const { userErrors } = await server.mutate("webhookCreate", { input: { url: receiver.url, events: CREATED } });
  expect(userErrors).toMatchObject([{ field: ["url"], message: cure }]);
  await createCustomer(server);
  await server.jobRunner.runDue();
  expect([await deliveriesOf(server, hook), receiver.requests]).toMatchObject([[{ error: cure }], []]);
  await server.update("webhook", hook.id, { enabled: false });
});

it("survives kill -9, both the delivery under way and the one behind it", async () => {
  const receiver = await startReceiver();
  receiver.respond = () => undefined;
  const doomed = await startServerProcess(allowLoopback);
  onTestFinished(async () => void (await doomed.stop("SIGKILL")));
  const hook = await addWebhook(doomed, receiver.url, CREATED);
  const [first, second] = [await createCustomer(doomed), await createCustomer(doomed)];
  await expect.poll(() => receiver.requests).toHaveLength(1);
  await doomed.stop("SIGKILL");

  receiver.answerWith(200);
  const next = await startTestServer(doomed.settings);
  onTestFinished(next.stop);
  await expect.poll(() => deliveriesOf(next, hook)).toMatchObject([{ status: "DELIVERED" }, { status: "DELIVERED" }]);
  const events = receiver.requests.map(({ body, headers }) => new Webhook(hook.secret).verify(body, headers));
  expect(events.map(({ data }) => data.customerId)).toEqual([first.id, first.id, second.id]);
  expect(receiver.requests[1].headers["webhook-id"]).toBe(receiver.requests[0].headers["webhook-id"]);
});
