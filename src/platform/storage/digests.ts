import { createHash } from "node:crypto";

export interface Digests {
  size: number;
  md5: string;
  sha1: string;
  sha256: string;
  sha384: string;
  sha512: string;
}

/** Computes the size and all five checksums in one pass. */
export class Digester {
  size = 0;
  private readonly hashes = {
    md5: createHash("md5"),
    sha1: createHash("sha1"),
    sha256: createHash("sha256"),
    sha384: createHash("sha384"),
    sha512: createHash("sha512"),
  };

  update(chunk: Uint8Array): void {
    this.size += chunk.length;
    for (const hash of Object.values(this.hashes)) hash.update(chunk);
  }

  /** Yields the chunks unchanged, and adds each to the checksums. */
  async *watch(chunks: AsyncIterable<Uint8Array>): AsyncGenerator<Uint8Array> {
    for await (const chunk of chunks) {
      this.update(chunk);
      yield chunk;
    }
  }

  finish(): Digests {
    const { md5, sha1, sha256, sha384, sha512 } = this.hashes;
    return {
      size: this.size,
      md5: md5.digest("hex"),
      sha1: sha1.digest("hex"),
      sha256: sha256.digest("hex"),
      sha384: sha384.digest("hex"),
      sha512: sha512.digest("hex"),
    };
  }
}

export async function digestsOf(source: AsyncIterable<Uint8Array>): Promise<Digests> {
  const digester = new Digester();
  for await (const chunk of source) digester.update(chunk);
  return digester.finish();
}
