import { isSameSignature, sign } from "../../runtime/signing.js";

/** Signs the `link` parameter, which stands in for one customer's key on one item until it expires. */
export class LinkSigner {
  constructor(private readonly secret: Buffer) {}

  sign(customerId: number, itemId: number, expiresAt: Date): string {
    const claim = `${customerId}.${Math.floor(expiresAt.getTime() / 1000)}`;
    return `${claim}.${this.signatureOf(claim, itemId)}`;
  }

  /** The customer that a link stands for. */
  read(link: string, itemId: number, now: number): number | "broken-link" | "expired" {
    const [, customerId, expires, signature] = /^(\d{1,15})\.(\d{1,12})\.([\w-]{43})$/.exec(link) ?? [];
    if (!signature || !isSameSignature(signature, this.signatureOf(`${customerId}.${expires}`, itemId)))
      return "broken-link";
    return Number(expires) * 1000 > now ? Number(customerId) : "expired";
  }

  private signatureOf(claim: string, itemId: number): string {
    return sign(this.secret, `download ${itemId} ${claim}`, "base64url");
  }
}
