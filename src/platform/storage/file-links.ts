import type { Clock } from "../../runtime/clock.js";
import { isSameSignature, sign } from "../../runtime/signing.js";
import { isSha256, type NamedFile, SIGNED_URL_SECONDS } from "./storage.js";

/** Signs and checks the links to `/files`. All nodes share the secret, so each honours the others' links. */
export class FileLinks {
  constructor(
    private readonly secret: string | Buffer,
    private readonly clock: Clock,
  ) {}

  /** Returns the link's path and query. */
  sign(file: NamedFile): string {
    const expires = String(Math.floor(this.clock() / 1000) + SIGNED_URL_SECONDS);
    const query = `expires=${expires}&signature=${this.signatureOf(file, expires)}`;
    return `/files/${file.sha256}/${encodeURIComponent(file.filename)}?${query}`;
  }

  check(file: NamedFile, expires: unknown, signature: unknown): "valid" | "expired" | "invalid" {
    if (typeof expires !== "string" || typeof signature !== "string") return "invalid";
    if (!isSha256(file.sha256) || !/^\d+$/.test(expires)) return "invalid";
    if (!isSameSignature(signature, this.signatureOf(file, expires))) return "invalid";
    return Number(expires) * 1000 > this.clock() ? "valid" : "expired";
  }

  private signatureOf({ sha256, filename }: NamedFile, expires: string): string {
    return sign(this.secret, `file ${sha256} ${expires} ${filename}`, "hex");
  }
}
