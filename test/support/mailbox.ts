import { once } from "node:events";
import { simpleParser } from "mailparser";
import { SMTPServer } from "smtp-server";
import { afterAll, beforeAll, expect } from "vitest";

/** A real SMTP server on loopback, which keeps what it is sent. */
export async function startMailbox(options = {}) {
  const mails = [];
  const read = new Set();
  /** Set `code` to have every recipient refused with it. */
  const refusal = { code: 0 };
  const server = new SMTPServer({
    authOptional: true,
    disabledCommands: ["STARTTLS"],
    disableReverseLookup: true,
    closeTimeout: 100,
    onRcptTo({ address }, _session, done) {
      if (!refusal.code) return done();
      done(Object.assign(new Error(`<${address}> is not taken`), { responseCode: refusal.code }));
    },
    onData(stream, { envelope }, done) {
      const to = envelope.rcptTo.map(({ address }) => address);
      simpleParser(stream).then(({ subject, text, html, from, headers }) => {
        const [signInUrl] = /\S+\/account\/sign-in\?\S+/.exec(text) ?? [];
        mails.push({ to, from: from.value[0], subject, text, html, headers, signInUrl });
        done();
      }, done);
    },
    ...options,
  });
  // A sender that is killed resets its connection.
  server.on("error", () => undefined);
  await once(server.listen(0, "127.0.0.1"), "listening");
  const to = (address: string) => mails.filter((mail) => mail.to.includes(address));
  return {
    settings: {
      SLIPWAY_SMTP_URL: `smtp://127.0.0.1:${server.server.address().port}`,
      SLIPWAY_MAIL_FROM: "Downloads <downloads@example.com>",
    },
    mails,
    refusal,
    to,
    /** Waits for a mail to this address that no earlier call has answered with. */
    async next(address: string) {
      const unread = () => to(address).find((mail) => !read.has(mail));
      await expect.poll(unread, { message: `A mail to ${address}` }).toBeDefined();
      const mail = unread();
      read.add(mail);
      return mail;
    },
    stop: () => new Promise((resolve) => server.close(resolve)),
  };
}

/** One mailbox for a file. Call it before `useServer(async () => mailbox.settings)`. */
export function useMailbox() {
  const mailbox = {} as Awaited<ReturnType<typeof startMailbox>>;
  beforeAll(async () => void Object.assign(mailbox, await startMailbox()));
  afterAll(() => mailbox.stop?.());
  return mailbox;
}
