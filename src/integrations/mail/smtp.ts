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

/** Sign-in links and passwords cross no network in the clear, unless the URL says `ignoreTLS=true`. */
export function tlsOptions(smtpUrl: string) {
  const { protocol, hostname, searchParams } = new URL(smtpUrl);
  if (protocol === "smtps:" || searchParams.get("ignoreTLS") === "true") return {};
  const isLoopback = /^(localhost|127(\.\d+){3}|\[::1\])$/i.test(hostname);
  if (!isLoopback || searchParams.get("requireTLS") === "true") return { requireTLS: true };
  // A machine's own mail server often offers a self-signed certificate, and here no TLS at all would do too.
  return { tls: { rejectUnauthorized: false } };
}

function cureOf({ command, message }: SmtpError): string {
  if (/certificate/i.test(message))
    return ". To trust a certificate of your own, name its file in NODE_EXTRA_CA_CERTS.";
  return command === "STARTTLS" ? ". To send with no TLS, add ?ignoreTLS=true to SLIPWAY_SMTP_URL." : "";
}

/** A new error with no address in it, since logs and jobs outlive a customer's erasure. */
function withoutAddresses(error: SmtpError): Error {
  const { message, command, responseCode = 0 } = error;
  const isRefusedForGood = command === "RCPT TO" && responseCode >= 500;
  const reason = `The mail server didn't take the mail: ${message.replace(/\S+@\S+/g, "(an address)")}${cureOf(error)}`;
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
    const transport = createTransport({ url: smtpUrl, ...TIMEOUTS, ...tlsOptions(smtpUrl) });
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
