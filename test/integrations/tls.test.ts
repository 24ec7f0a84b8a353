import { once } from "node:events";
import { readFile } from "node:fs/promises";
import { createServer } from "node:https";
import { text } from "node:stream/consumers";
import { Webhook } from "standardwebhooks";
import { beforeAll, describe, expect, it, onTestFinished } from "vitest";
import { Smtp, tlsOptions } from "../../src/integrations/mail/smtp.js";
import { createCustomer } from "../support/catalogue.js";
import { skipOpenssl, writeCertificate } from "../support/certificate.js";
import { startMailbox } from "../support/mailbox.js";
import { newFolder } from "../support/places.js";
import { addWebhook, allowLoopback } from "../support/receiver.js";
import { startServerProcess } from "../support/server.js";

it.each([
  ["smtp://mail.example.com", true],
  ["smtp://me:secret@mail.example.com:587", true],
  ["smtp://127.0.0.1.example.com", true],
  ["smtp://10.0.0.5", true],
  ["smtp://mail.example.com?ignoreTLS=false", true],
  ["smtp://localhost?requireTLS=true", true],
  ["smtp://me:secret@mail.example.com?ignoreTLS=true", false],
  ["smtp://me:secret@localhost", false],
  ["smtp://[::1]:25", false],
])("insists on STARTTLS with a valid certificate for %s: %s", (url, insists) => {
  if (insists) expect(tlsOptions(url)).toEqual({ requireTLS: true });
  else expect(tlsOptions(url)).not.toHaveProperty("requireTLS");
});

describe.skipIf(skipOpenssl)("with a self-signed certificate", () => {
  let own, another;

  async function newCertificate() {
    const { certificate, key } = writeCertificate(await newFolder(), ["subjectAltName=IP:127.0.0.1"]);
    return { file: certificate, pair: { cert: await readFile(certificate), key: await readFile(key) } };
  }

  /** A mail server that offers STARTTLS, and notes whether each password came over TLS. */
  async function mailServer(options = {}) {
    const logins = [];
    function onAuth({ password }, { secure }, done) {
      logins.push({ password, secure });
      done(null, { user: 1 });
    }
    const mailbox = await startMailbox({
      ...own.pair,
      disabledCommands: [],
      allowInsecureAuth: true,
      onAuth,
      ...options,
    });
    onTestFinished(mailbox.stop);
    const url = mailbox.settings.SLIPWAY_SMTP_URL.replace("//", "//me:secret@");
    return { ...mailbox, logins, url: options.secure ? url.replace("smtp:", "smtps:") : url };
  }

  const send = (smtpUrl: string) =>
    new Smtp({ smtpUrl, from: "downloads@example.com" }).send("me@example.com", { subject: "Hello", text: "Hello" });

  /** A process of its own, because Node.js reads NODE_EXTRA_CA_CERTS only when it starts. */
  async function trustingServer(settings) {
    const server = await startServerProcess({ ...settings, NODE_EXTRA_CA_CERTS: own.file });
    onTestFinished(async () => void (await server.stop()));
    return server;
  }

  async function httpsReceiver({ pair }) {
    const requests = [];
    const server = createServer(pair, async (request, response) => {
      requests.push({ body: await text(request), headers: request.headers });
      response.end();
    }).listen(0, "127.0.0.1");
    await once(server, "listening");
    onTestFinished(() => void server.close().closeAllConnections());
    return { url: `https://127.0.0.1:${server.address().port}/hook`, requests };
  }

  beforeAll(async () => void ([own, another] = [await newCertificate(), await newCertificate()]));

  it.each([
    ["offers no STARTTLS", { disabledCommands: ["STARTTLS"] }, "?requireTLS=true", "?ignoreTLS=true"],
    ["isn't trusted after STARTTLS", {}, "?requireTLS=true", "NODE_EXTRA_CA_CERTS"],
    ["isn't trusted from the start", { secure: true }, "", "NODE_EXTRA_CA_CERTS"],
  ])("gives neither password nor mail to a server that needs TLS and %s", async (_case, options, query, cure) => {
    const { url, logins, mails } = await mailServer(options);
    await expect(send(url + query)).rejects.toThrow(cure);
    expect([logins, mails]).toEqual([[], []]);
  });

  it("mails through the machine's own server, whatever its certificate", async () => {
    const { url, logins, mails } = await mailServer();
    await send(url);
    expect([logins, mails.length]).toEqual([[{ password: "secret", secure: true }], 1]);
  });

  it.each([
    ["STARTTLS", {}, "?requireTLS=true"],
    ["TLS", { secure: true }, ""],
  ])("mails over %s once the certificate is trusted", async (_way, options, query) => {
    const { url, logins, mails, settings } = await mailServer(options);
    const server = await trustingServer({ ...settings, SLIPWAY_SMTP_URL: url + query });
    await server.act("mailTest", { to: "me@example.com" });
    expect([logins, mails.length]).toEqual([[{ password: "secret", secure: true }], 1]);
  });

  it("delivers to a trusted HTTPS receiver, and says why it doesn't to another", async () => {
    const [trusted, untrusted] = [await httpsReceiver(own), await httpsReceiver(another)];
    const server = await trustingServer(allowLoopback);
    const { secret } = await addWebhook(server, trusted.url, ["customer.created"]);
    const { id } = await addWebhook(server, untrusted.url, ["customer.created"]);
    const { email } = await createCustomer(server);
    await expect.poll(() => trusted.requests).toHaveLength(1);
    const [{ body, headers }] = trusted.requests;
    expect(new Webhook(secret).verify(body, headers)).toMatchObject({ data: { email } });
    const { webhookDelivery } = await server.act("webhookTest", { id }, "webhookDelivery { error }");
    expect(webhookDelivery.error).toMatch(/certificate .* is not trusted.*NODE_EXTRA_CA_CERTS/);
    expect(untrusted.requests).toEqual([]);
  });
});
