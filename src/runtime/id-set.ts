const PAGE_BITS = 8192;

/** A set of record ids at one bit each. Ids come from one sequence, so they lie close together. */
export class IdSet {
  private readonly pages = new Map<number, Uint8Array>();

  has(id: number): boolean {
    const byte = this.pages.get(Math.floor(id / PAGE_BITS))?.[(id % PAGE_BITS) >> 3] ?? 0;
    return (byte & (1 << (id % 8))) !== 0;
  }

  add(id: number): void {
    const number = Math.floor(id / PAGE_BITS);
    const page = this.pages.get(number) ?? new Uint8Array(PAGE_BITS / 8);
    this.pages.set(number, page);
    const index = (id % PAGE_BITS) >> 3;
    page[index] = (page[index] ?? 0) | (1 << (id % 8));
  }
}
