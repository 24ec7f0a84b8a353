import { LastingFailure } from "../../platform/jobs/job-kind.js";

export interface Letter {
  subject: string;
  text: string;
  html?: string;
}

interface SmtpError extends Error {
  command?: string;
  responseCode?: number;
}

const TIMEOUTS = { dnsTimeout: 15_000, connectionTimeout: 15_000, greetingTimeout: 15_000, socketTimeout: 30_000 };

/** A password crosses no network in the clear, unless the URL itself says how TLS is to be used. */
export function requiresTls(smtpUrl: string): boolean {
  const { username, hostname, searchParams } = new URL(smtpUrl);
  const isLoopback = /^(localhost|127(\.\d+){3}|\[::1\])$/.test(hostname);
  return username !== "" && !isLoopback && !searchParams.has("ignoreTLS") && !searchParams.has("requireTLS");
}

/** A new error with no address in it, since logs and jobs outlive a customer's erasure. */
function withoutAddresses({ message, command, responseCode = 0 }: SmtpError): Error {
  const isRefusedForGood = command === "RCPT TO" && responseCode >= 500;
  const reason = `The mail server didn't take the mail: ${message.replace(/\S+@\S+/g, "(an address)")}`;
  return isRefusedForGood ? new LastingFailure(reason) : new Error(reason);
}

/** The mail server of SLIPWAY_SMTP_URL. */
export class Smtp {
  constructor(private readonly settings: { smtpUrl: string; from: string }) {}

  async send(to: string, letter: Letter): Promise<void> {
    // With these it could be read as a list or a comment, and reach another mailbox than the customer's.
    if (/[()<>[\],;:"\\]/.test(to)) throw new LastingFailure("The address has a sign that mail can't be sent to.");
    const { smtpUrl, from } = this.settings;
    const { createTransport } = await import("nodemailer");
    const transport = createTransport({ url: smtpUrl, ...TIMEOUTS, ...(requiresTls(smtpUrl) && { requireTLS: true }) });
    try {
      // This header keeps automatic replies away.
      const headers = { "Auto-Submitted": "auto-generated" };
      await transport.sendMail({ ...letter, from, to, headers });
    } catch (error) {
      throw withoutAddresses(error as SmtpError);
    } finally {
      transport.close();
    }
  }
}
