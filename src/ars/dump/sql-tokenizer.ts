export type TokenKind = "word" | "quoted" | "comment" | "(" | ")" | "," | ";";

export interface TokenSink {
  /** While false, the text of words and strings is passed over without being held in memory. */
  readonly wantsText: boolean;
  /** `bytes` is only valid during the call. */
  token(kind: TokenKind, bytes: Buffer, length: number): void;
}

type State = "between" | "word" | "quoted" | "escape" | "quote-end" | "slash" | "line-comment" | "block-comment";

const byteOf = (character: string) => character.charCodeAt(0);
const [NEWLINE, RETURN, SPACE, BACKSLASH, BACKTICK, DASH, HASH, SLASH, STAR] = [10, 13, 32, 92, 96, 45, 35, 47, 42];
const PUNCTUATION: (TokenKind | undefined)[] = [];
for (const mark of ["(", ")", ",", ";"] as const) PUNCTUATION[byteOf(mark)] = mark;
const isQuote = (byte: number) => byte === 39 || byte === 34 || byte === BACKTICK;
const endsWord = (byte: number) => byte <= SPACE || byte === SLASH || isQuote(byte) || PUNCTUATION[byte] !== undefined;

const ESCAPES = new Map(
  Object.entries({ "0": 0, b: 8, t: 9, n: 10, r: 13, Z: 26 }).map(([letter, byte]) => [byteOf(letter), byte]),
);

const MAX_SKIPPED_TOKEN_BYTES = 200;
/** MEDIUMTEXT, the widest column that ARS has, written out in hexadecimal. */
const MAX_VALUE_BYTES = 2 * 2 ** 24 + 2;

/** Splits MySQL's dialect into tokens, a chunk at a time. */
export class SqlTokenizer {
  line = 1;
  private state: State = "between";
  private text = Buffer.allocUnsafe(1024);
  private length = 0;
  private capacity = 0;
  private quote = 0;
  private previous = 0;
  private afterReturn = false;

  constructor(private readonly sink: TokenSink) {}

  write(chunk: Buffer): void {
    for (let index = 0; index < chunk.length; index++) {
      const byte = chunk[index] ?? 0;
      this.take(byte);
      if (byte === RETURN || (byte === NEWLINE && !this.afterReturn)) this.line++;
      this.afterReturn = byte === RETURN;
    }
  }

  /** Whether the input ended between tokens. */
  end(): boolean {
    this.take(NEWLINE);
    return this.state === "between";
  }

  private take(byte: number): void {
    switch (this.state) {
      case "between":
        return this.begin(byte);
      case "quoted":
        if (byte === this.quote) this.state = "quote-end";
        else if (byte === BACKSLASH && this.quote !== BACKTICK) this.state = "escape";
        else this.keep(byte);
        return;
      case "word":
        if (byte === DASH && this.length === 1 && this.text[0] === DASH) return this.open("line-comment");
        if (!endsWord(byte)) return this.keep(byte);
        this.emit("word");
        return this.begin(byte);
      case "quote-end":
        if (byte === this.quote) return this.resumeQuoted(byte);
        this.emit("quoted");
        return this.begin(byte);
      case "escape":
        return this.resumeQuoted(ESCAPES.get(byte) ?? byte);
      case "slash":
        return byte === STAR ? this.open("block-comment") : this.begin(byte);
      case "line-comment":
        return byte === NEWLINE || byte === RETURN ? this.emit("comment") : this.keep(byte);
      case "block-comment":
        if (byte === SLASH && this.previous === STAR) return this.emit("comment");
        this.previous = byte;
        return this.keep(byte);
    }
  }

  private begin(byte: number): void {
    this.state = "between";
    if (byte <= SPACE) return;
    const mark = PUNCTUATION[byte];
    if (mark) return this.sink.token(mark, this.text, 0);
    if (byte === SLASH) return this.open("slash");
    if (byte === HASH) return this.open("line-comment");
    this.open(isQuote(byte) ? "quoted" : "word");
    if (this.sink.wantsText) this.capacity = MAX_VALUE_BYTES;
    if (isQuote(byte)) this.quote = byte;
    else this.keep(byte);
  }

  private open(state: State): void {
    this.state = state;
    this.length = 0;
    this.previous = 0;
    this.capacity = MAX_SKIPPED_TOKEN_BYTES;
  }

  private resumeQuoted(byte: number): void {
    this.state = "quoted";
    this.keep(byte);
  }

  private keep(byte: number): void {
    if (this.length === this.capacity) return;
    if (this.length === this.text.length) this.text = Buffer.concat([this.text], this.length * 2);
    this.text[this.length++] = byte;
  }

  private emit(kind: TokenKind): void {
    this.state = "between";
    this.sink.token(kind, this.text, this.length);
  }
}
