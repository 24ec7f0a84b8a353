import { mkdir, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { eq } from "drizzle-orm";
import { beforeAll, beforeEach, describe, expect, it, onTestFinished } from "vitest";
import { readConfig } from "../../../src/config.js";
import { accountSessions } from "../../../src/platform/db/tables/account.js";
import { jobs } from "../../../src/platform/db/tables/jobs.js";
import { DAY_MS } from "../../../src/runtime/clock.js";
import { createCustomer, unique } from "../../support/catalogue.js";
import { startMailbox, useMailbox } from "../../support/mailbox.js";
import { newFolder } from "../../support/places.js";
import { startServerProcess, startTestServer, useServer } from "../../support/server.js";
import { importRows } from "../../transfer/transfers.js";

const HOUR_MS = 3_600_000;
const PUBLIC_URL = "https://updates.example.com";
const NAME = `Ben & Co's <Extensions>`;

const ask = (client, email: string, headers = {}) =>
  client.request("/account/lost-download-id", { method: "POST", body: new URLSearchParams({ email }), headers });

async function serverWith(settings) {
  const server = await startTestServer(settings);
  onTestFinished(server.stop);
  return server;
}

describe("a server with mail", () => {
  const mailbox = useMailbox();
  const server = useServer(async () => ({
    ...mailbox.settings,
    SLIPWAY_PUBLIC_URL: PUBLIC_URL,
    SLIPWAY_TRUST_PROXY: "loopback",
  }));
  const inDays = (days: number) => new Date(server.now() + days * DAY_MS).toISOString();

  async function mailsAfter(ms = 0) {
    server.passTime(ms);
    await server.jobRunner.runDue();
    return mailbox.mails.splice(0);
  }

  /** Leaves the job that a shop's first sale does. */
  async function welcome({ id }, more = {}) {
    const [kind, now] = ["mail:welcome", new Date(server.now())];
    const payload = { customerId: Number(id), source: "shop", ...more };
    await server.db.insert(jobs).values({ kind, queue: kind, payload, createdAt: now, runAt: now });
  }

  /** Answers with the account page, or with the status that refuses the link. */
  async function signInBy(link: string) {
    const opened = await server.request(link.replace(PUBLIC_URL, ""));
    if (opened.status !== 200) return opened.status;
    const cookiesOf = (response) => ({
      cookie: response.headers
        .getSetCookie()
        .map((each) => each.split(";")[0])
        .join("; "),
    });
    const fields = [...(await opened.text()).matchAll(/name="(token|csrf)" value="(.*?)"/g)].map((match) =>
      match.slice(1),
    );
    const post = { method: "POST", body: new URLSearchParams(fields), headers: cookiesOf(opened) };
    return (
      await server.request("/account", { headers: cookiesOf(await server.request("/account/sign-in", post)) })
    ).text();
  }

  async function turnOff(setting: string) {
    await server.act("mailSettingsUpdate", { input: { [setting]: false } });
    onTestFinished(async () => void (await server.act("mailSettingsUpdate", { input: { [setting]: true } })));
  }

  beforeAll(async () => {
    await server.create("accessLevel", { alias: "pro", title: "Pro <&>" });
    await server.create("accessLevel", { alias: "extra", title: "Extra" });
    await server.create("accessLevel", { alias: "all", title: "All", includes: ["pro"] });
    const input = { name: NAME, renewalUrl: "https://shop.example.com/?a=1&b=2", languages: ["en", "de", "nl", "fr"] };
    await server.act("settingsUpdate", { input });
  });
  // Past every limit and every end of the tests before.
  beforeEach(async () => void (await mailsAfter(1000 * DAY_MS)));

  it("goes by its host in a mail until the vendor has given a name", async () => {
    await server.act("settingsUpdate", { input: { name: "Downloads" } });
    onTestFinished(async () => void (await server.act("settingsUpdate", { input: { name: NAME } })));
    await welcome(await server.create("customer", { email: "nameless@example.com" }));
    expect(await mailsAfter()).toMatchObject([{ subject: "updates.example.com: your Download ID is ready" }]);
  });

  describe("Lost your Download ID?", () => {
    it("leads from /account through a mail to the key, though a scanner opens the link first", async () => {
      const { email, key } = await createCustomer(server, "pro");
      const page = await (await server.request("/account")).text();
      expect(page).toMatch(/Lost your Download ID\?[^]*action="\/account\/lost-download-id"/);
      await ask(server, ` ${email.toUpperCase()} `, { "x-forwarded-host": "elsewhere.example.com" });
      const { signInUrl, subject, text, html, from, to } = await mailbox.next(email);
      expect([to, from.address, subject]).toEqual([[email], "downloads@example.com", `${NAME}: your sign-in link`]);
      expect(signInUrl).toMatch(`${PUBLIC_URL}/account/sign-in?token=`);
      expect(text).toContain(NAME);
      expect(html).toContain("Ben &amp; Co&#39;s &lt;Extensions&gt;");
      expect(html).toContain(`href="${signInUrl.replace("&", "&amp;")}"`);
      expect(text + html).not.toContain(key);

      for (const method of ["HEAD", "GET"]) await server.request(signInUrl.replace(PUBLIC_URL, ""), { method });
      expect(await signInBy(signInUrl)).toContain(key);
      expect(await signInBy(signInUrl)).toBe(403);
      expect(server.logLines.join()).not.toContain(new URL(signInUrl).searchParams.get("token"));
    });

    it("answers a customer, a blocked one and a stranger alike, and mails only the first, for one hour", async () => {
      const [customer, blocked] = [await createCustomer(server), await createCustomer(server)];
      await server.update("customer", blocked.id, { blocked: true });
      const answers = new Set();
      for (const email of [customer.email, blocked.email, "stranger@example.com"]) {
        const answer = await ask(server, email);
        answers.add(
          JSON.stringify([answer.status, [...answer.headers].filter(([name]) => name !== "date"), await answer.text()]),
        );
      }
      expect([...answers]).toEqual([expect.stringMatching(/^\[200.*Check your mail/)]);
      const mails = await mailsAfter();
      expect(mails).toMatchObject([{ to: [customer.email] }]);
      server.passTime(HOUR_MS);
      expect(await signInBy(mails[0].signInUrl)).toBe(403);
    });

    it("sends one mailbox three links an hour and ten a day, from however many addresses", async () => {
      const { email } = await createCustomer(server);
      const counts = [];
      for (let hour = 0; hour < 5; hour++) {
        for (let host = 1; host <= 4; host++)
          expect((await ask(server, email, { "x-forwarded-for": `192.0.2.${host}` })).status).toBe(200);
        counts.push((await mailsAfter()).length);
        server.passTime(HOUR_MS);
      }
      expect(counts).toEqual([3, 3, 3, 1, 0]);
    });

    it("sends one mail for a form that comes many times, and another for a new form", async () => {
      const { email } = await createCustomer(server);
      const headers = { "x-forwarded-for": "203.0.113.77" };
      for (let form = 0; form < 2; form++) {
        const [formId] = /(?<=name="formId" value=")[^"]+/.exec(await (await server.request("/account")).text()) ?? [
          "",
        ];
        const send = () =>
          server.request("/account/lost-download-id", {
            method: "POST",
            body: new URLSearchParams({ email, formId }),
            headers,
          });
        const answers = await Promise.all(Array.from({ length: 12 }, send));
        expect(new Set(answers.map(({ status }) => status))).toEqual(new Set([200]));
        expect(await mailsAfter()).toHaveLength(1);
      }
    });

    it("takes ten requests from one address in a quarter of an hour", async () => {
      const { email } = await createCustomer(server);
      for (let count = 0; count < 10; count++) await ask(server, `${unique("stranger")}@example.com`);
      const refused = await ask(server, email);
      expect([refused.status, await refused.text(), await mailsAfter()]).toEqual([
        429,
        expect.stringContaining("15 minutes"),
        [],
      ]);
      expect((await ask(server, email, { "x-forwarded-for": "192.0.2.9" })).status).toBe(200);
      server.passTime(Number(refused.headers.get("retry-after")) * 1000);
      expect((await ask(server, email)).status).toBe(200);
    });

    it("refuses what is no address, and a form on another website", async () => {
      const { email } = await createCustomer(server);
      for (const typed of ["", `"><b>`, `${email}\r\nBcc: other@example.com`, "a\0@example.com"]) {
        const answer = await ask(server, typed);
        expect([answer.status, await answer.text()]).toEqual([422, expect.not.stringContaining("<b>")]);
      }
      expect((await ask(server, email, { "sec-fetch-site": "cross-site" })).status).toBe(403);
      expect(await mailsAfter()).toEqual([]);
    });

    it.each([
      [
        "a merged address",
        { email: "main@example.com", otherEmails: ["old@example.com"] },
        "old@example.com",
        "main@example.com",
      ],
      ["an international domain", { email: "a@bücher.example" }, "a@xn--bcher-kva.example", "a@bücher.example"],
    ])("mails only the customer's own mailbox for %s", async (_, customer, typed, recipient) => {
      await server.create("customer", customer);
      await ask(server, typed);
      expect(await mailsAfter()).toMatchObject([{ to: [recipient] }]);
    });

    it.each(["a,b@example.com", "b(c)@example.com", "a<b@example.com>"])(
      "never mails %s to b@example.com",
      async (email) => {
        const { id } = await server.create("customer", { email });
        await ask(server, email);
        expect(await mailsAfter()).toEqual([]);
        const { jobs } = await server.query(`{ jobs(filter: { search: "Customer ${id}" }) { nodes { runAt } } }`);
        expect(jobs.nodes).toEqual([{ runAt: null }]);
      },
    );

    it.each([
      ["de", "Ihr Anmeldelink", "Sehen Sie in Ihr Postfach"],
      ["nl", "uw inloglink", "Kijk in uw mailbox"],
      ["fr", "votre lien de connexion", "Consultez votre messagerie"],
    ])("speaks %s to a visitor who does", async (language, subject, title) => {
      const { email } = await server.create("customer", { email: `${language}@example.com`, language: "en" }, "email");
      expect(await (await ask(server, email, { "accept-language": language })).text()).toContain(title);
      const [mail] = await mailsAfter();
      expect([mail.subject, mail.signInUrl.slice(-8)]).toEqual([expect.stringContaining(subject), `&lang=${language}`]);
    });

    it("is gone when it is turned off", async () => {
      await turnOff("lostDownloadId");
      expect(await (await server.request("/account")).text()).not.toContain("lost-download-id");
      expect((await ask(server, (await createCustomer(server)).email)).status).toBe(404);
    });
  });

  describe("the welcome", () => {
    it("comes once from each shop, in the checkout's language, and opens the account the next morning", async () => {
      const customer = await createCustomer(server, "pro");
      for (const more of [{ language: "de-AT" }, {}, { source: "other", language: "auto" }])
        await welcome(customer, more);
      const mails = await mailsAfter();
      expect(mails.map(({ subject }) => subject.replace(NAME, ""))).toEqual([
        ": Ihre Download-ID ist bereit",
        ": your Download ID is ready",
      ]);
      server.passTime(20 * HOUR_MS);
      expect(await signInBy(mails[0].signInUrl)).toContain(customer.key);
    });

    it("can be turned off", async () => {
      await turnOff("welcome");
      await welcome(await createCustomer(server, "pro"));
      expect(await mailsAfter()).toEqual([]);
    });

    it.each([
      [451, "by itself"],
      [550, "when an admin says so"],
    ])("that the mail server answers with %d is tried again %s, and no log has the address", async (code) => {
      const customer = await createCustomer(server, "pro");
      mailbox.refusal.code = code;
      await welcome(customer);
      await mailsAfter();
      mailbox.refusal.code = 0;
      const [job] = (await server.query('{ jobs(filter: { kind: "mail:welcome" }) { nodes { id runAt lastError } } }'))
        .jobs.nodes;
      expect([job.lastError, job.runAt === null]).toEqual([
        expect.stringMatching(`${customer.id}.*${code}`),
        code === 550,
      ]);
      expect(job.lastError + server.logLines.join()).not.toContain(customer.email);
      if (code === 550) await server.act("jobRetry", { id: job.id });
      expect(await mailsAfter(HOUR_MS)).toMatchObject([{ to: [customer.email] }]);
    });
  });

  it.each([
    ["an edit", ({ id }, email) => server.update("customer", id, { email })],
    ["an import", ({ id }, email) => importRows(server, "CUSTOMERS", `id,email\n${id},${email}`, { matchOn: "id" })],
  ])("ends the links and sessions of an address that %s replaces, and no others", async (_door, readdress) => {
    const [mistyped, other] = [await createCustomer(server), await createCustomer(server)];
    for (const source of ["one", "two"]) await welcome(mistyped, { source });
    await welcome(other);
    const [used, unused, others] = await mailsAfter();
    expect(await signInBy(used.signInUrl)).toContain(mistyped.key);
    const sessions = () => server.db.$count(accountSessions, eq(accountSessions.customerId, Number(mistyped.id)));
    expect(await sessions()).toBe(1);
    await readdress(mistyped, `${unique("right")}@example.com`);
    await server.update("customer", other.id, { name: "Renamed" });
    expect([await signInBy(unused.signInUrl), await sessions()]).toEqual([expect.any(Number), 0]);
    expect(await signInBy(others.signInUrl)).toContain(other.key);
  });

  it("sends waiting mail to the customer who stays after a merge, and none after an erasure", async () => {
    const buyer = () => createCustomer(server, "pro", { expiresAt: inDays(30) });
    const [merged, erased, staying] = [await buyer(), await buyer(), await createCustomer(server)];
    mailbox.refusal.code = 451;
    onTestFinished(() => void (mailbox.refusal.code = 0));
    for (const customer of [merged, erased]) {
      await welcome(customer);
      await ask(server, customer.email);
    }
    expect(await mailsAfter(20 * DAY_MS)).toEqual([]);
    await server.act("customerMerge", { id: merged.id, intoId: staying.id });
    await server.act("customerErase", { id: erased.id });
    mailbox.refusal.code = 0;
    expect(await mailsAfter(HOUR_MS)).toMatchObject(Array(3).fill({ to: [staying.email] }));
  });

  describe("the reminder", () => {
    it("doesn't say that a subscription ends, since one that was sold without `renews` may renew itself", async () => {
      const entitlement = { accessLevel: "pro", externalId: unique("order"), expiresAt: inDays(30) };
      await server.act("saleRecord", { input: { customer: { email: "monthly@example.com" }, entitlement } });
      const [{ subject, text, html }] = await mailsAfter(20 * DAY_MS);
      expect(subject + text).not.toMatch(/\b(ends?|expires?)\b/);
      for (const form of [text, html]) expect(form).toMatch(/automatic renewal.*nothing to do/);
    });

    it("comes once, two weeks ahead, for all that ends together, and again in the next period", async () => {
      const expiresAt = inDays(30);
      const { id: customerId, email, entitlement } = await createCustomer(server, "pro", { expiresAt });
      await server.create("entitlement", { customerId, accessLevel: "extra", expiresAt });
      expect(await mailsAfter(15 * DAY_MS)).toEqual([]);
      const [mail, ...others] = [...(await mailsAfter(2 * DAY_MS)), ...(await mailsAfter(DAY_MS))];
      expect([mail.to, mail.subject, others]).toEqual([
        [email],
        `${NAME}: your subscriptions are due for renewal soon`,
        [],
      ]);
      const day = new Date(expiresAt).toLocaleDateString("en-GB", { dateStyle: "long", timeZone: "UTC" });
      for (const part of [`Pro <&> runs until ${day}.`, "Extra runs", "https://shop.example.com/?a=1&b=2"])
        expect(mail.text).toContain(part);
      expect(mail.html).toContain("Pro &lt;&amp;&gt;");

      await server.act("entitlementRenew", { id: entitlement.id, expiresAt: inDays(365) });
      await server.update("customer", customerId, { language: "nl" });
      expect(await mailsAfter(355 * DAY_MS)).toMatchObject([
        { subject: `${NAME}: uw abonnement is binnenkort aan verlenging toe` },
      ]);
    });

    it("goes to nobody who renews by itself, has bought again, was refunded or is blocked", async () => {
      const expiresAt = inDays(30);
      const buyer = (terms = {}) => createCustomer(server, "pro", { expiresAt, ...terms });
      const [lapsing, again, refunded, blocked] = [await buyer(), await buyer(), await buyer(), await buyer()];
      await buyer({ renews: true });
      await server.create("entitlement", {
        customerId: again.id,
        accessLevel: "all",
        startsAt: expiresAt,
        expiresAt: inDays(400),
      });
      await server.act("entitlementRevoke", { id: refunded.entitlement.id });
      await server.update("customer", blocked.id, { blocked: true });
      expect(await mailsAfter(20 * DAY_MS)).toMatchObject([{ to: [lapsing.email] }]);
    });

    it("isn't sent by an import, and comes later for an imported end that doesn't renew", async () => {
      const rows = [
        `near@example.com,pro,${inDays(3)},no`,
        `far@example.com,pro,${inDays(60)},no`,
        `auto@example.com,pro,${inDays(60)},yes`,
      ];
      await importRows(server, "ENTITLEMENTS", ["customer,access_level,expires_at,renews", ...rows].join("\n"), {
        createMissing: true,
      });
      expect(await mailsAfter(DAY_MS)).toEqual([]);
      expect(await mailsAfter(50 * DAY_MS)).toMatchObject([{ to: ["far@example.com"] }]);
    });

    it("can be turned off", async () => {
      await turnOff("reminder");
      await createCustomer(server, "pro", { expiresAt: inDays(3) });
      expect(await mailsAfter(DAY_MS)).toEqual([]);
    });
  });
});

it("offers no mail on a server that has none", async () => {
  const server = await serverWith({});
  expect(await (await server.request("/account")).text()).not.toContain("lost-download-id");
  expect((await ask(server, "buyer@example.com")).status).toBe(404);
  expect((await server.mutate("mailTest", { to: "me@example.com" })).userErrors[0].message).toContain(
    "SLIPWAY_SMTP_URL",
  );
});

it("signs in to the mail server, shows its refusal without the password, and uses a theme's template", async () => {
  let accepted = "another";
  const onAuth = ({ password }, _session, done) =>
    password === accepted ? done(null, { user: 1 }) : done(new Error("Wrong password"));
  const mailbox = await startMailbox({ authOptional: false, allowInsecureAuth: true, onAuth });
  onTestFinished(mailbox.stop);
  const theme = await newFolder();
  await mkdir(join(theme, "mail"));
  await writeFile(join(theme, "mail/lost-download-id.text.liquid"), "Ahoy {{ customer.name }}! {{ signInUrl }}");
  const smtpUrl = mailbox.settings.SLIPWAY_SMTP_URL.replace("//", "//me:open%40sesame@");
  const server = await serverWith({ ...mailbox.settings, SLIPWAY_SMTP_URL: smtpUrl, SLIPWAY_THEME_DIR: theme });

  const [{ message }] = (await server.mutate("mailTest", { to: "me@example.com" })).userErrors;
  expect(message).toMatch(/535 Wrong password$/);
  accepted = "open@sesame";
  await server.act("mailTest", { to: "me@example.com" });
  expect(mailbox.to("me@example.com")).toHaveLength(1);

  await server.create("customer", { email: "buyer@example.com", name: "A & <B>" });
  await ask(server, "buyer@example.com");
  const { text, html } = await mailbox.next("buyer@example.com");
  expect([text, html]).toEqual([
    expect.stringContaining("Ahoy A & <B>! http"),
    expect.stringContaining("Show my Download ID"),
  ]);
  expect(message + server.logLines.join()).not.toContain("sesame");
});

it("sends a mail whose server was killed while it waited to be tried again", async () => {
  const mailbox = await startMailbox();
  onTestFinished(mailbox.stop);
  mailbox.refusal.code = 451;
  const doomed = await startServerProcess(mailbox.settings);
  onTestFinished(async () => void (await doomed.stop("SIGKILL")));
  const { email } = await createCustomer(doomed);
  await ask(doomed, email);
  const failed = async () => (await doomed.query('{ jobs(filter: { search: "451" }) { totalCount } }')).jobs.totalCount;
  await expect.poll(failed).toBe(1);
  await doomed.stop("SIGKILL");
  mailbox.refusal.code = 0;
  const next = await serverWith(doomed.settings);
  next.passTime(HOUR_MS);
  await next.jobRunner.runDue();
  expect((await next.request((await mailbox.next(email)).signInUrl)).status).toBe(200);
});

it.each([
  [{ SLIPWAY_SMTP_URL: "smtp://mail.example.com" }, "must be set together"],
  [{ SLIPWAY_SMTP_URL: "mail.example.com:25", SLIPWAY_MAIL_FROM: "a@example.com" }, "SLIPWAY_SMTP_URL must"],
  [{ SLIPWAY_SMTP_URL: "smtp://mail.example.com", SLIPWAY_MAIL_FROM: "Downloads" }, "SLIPWAY_MAIL_FROM must"],
])("refuses the settings %j", (settings, message) => expect(() => readConfig({}, settings)).toThrow(message));
