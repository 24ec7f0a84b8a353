import { hash, randomUUID } from "node:crypto";
import { joinPieces, type Body } from "./document.js";

/** A feed as text. Each entry says what it is about, so that one site's answer can pick some of them. */
export interface Contents {
  head: string;
  entries?: Iterable<[subject: object, text: string]>;
  separator?: string;
  tail?: string;
}

/** Stands in a rendered link where a site's own query goes. */
export const GAP = randomUUID();

/** An answer in parts that all requests share. Null is a gap. */
export interface Template {
  contentType: string;
  parts: (Buffer | null)[];
  /** In bytes, without the gaps. */
  length: number;
  gapCount: number;
  /** Changes with the bytes, and with nothing that was left out. It is the same on every node. */
  tag: string;
  /** For a short answer: its bytes between the gaps, as Latin-1 text, which goes out in one write with the headers. */
  texts?: string[];
}

interface Span {
  start: number;
  end: number;
  /** How many gaps come before it. */
  firstGap: number;
  hash: number;
}

const TAG_LIMIT = 2 ** 47;
const MAX_SHORT_BYTES = 4096;

function textsOf({ parts }: Template): string[] {
  const texts: string[] = [];
  let text = "";
  for (const part of parts) {
    if (!part) texts.push(text);
    text = part ? text + part.toString("latin1") : "";
  }
  return [...texts, text];
}

/** Roughly the bytes that a template holds for itself. Its parts are only views of a sheet. */
export function weightOf({ parts, texts, length }: Template): number {
  return parts.length * 100 + (texts ? length : 0);
}

/** A whole feed, rendered once. Every site's answer is cut from it, with no rendering and no copy. */
export class Sheet {
  private constructor(
    readonly body: Body,
    private readonly contentType: string,
    private readonly frame: { head: Span; tail: Span; separatorLength: number },
    private readonly spans: Map<object, Span>,
    private readonly gaps: number[],
  ) {}

  static async render({ head, entries = [], separator = "", tail = "" }: Contents, contentType: string) {
    const spans = new Map<object, Span>();
    const gaps: number[] = [];
    let end = 0;
    function measure(text: string): Span {
      const [start, firstGap, between] = [end, gaps.length, text.split(GAP)];
      for (const [index, part] of between.entries()) {
        if (index > 0) gaps.push(end);
        end += (index > 0 ? GAP.length : 0) + Buffer.byteLength(part);
      }
      return { start, end, firstGap, hash: parseInt(hash("sha1", between.join()).slice(0, 11), 16) };
    }
    const headSpan = measure(head);
    function* pieces() {
      yield head;
      for (const [subject, text] of entries) {
        const before = spans.size > 0 ? separator : "";
        end += before.length;
        spans.set(subject, measure(text));
        yield before + text;
      }
      yield tail;
    }
    const body = await joinPieces(pieces());
    const frame = { head: headSpan, tail: measure(tail), separatorLength: separator.length };
    return new Sheet(body, contentType, frame, spans, gaps);
  }

  /** The answer with the entries about `subjects`, which are in the sheet's order. A sheet among them goes in whole. */
  cut(subjects: Iterable<object>): Template {
    const { head, tail, separatorLength } = this.frame;
    const runs: (Omit<Span, "hash"> & { sheet: Sheet })[] = [];
    let [tag, hasEntry] = [0, false];
    const add = (sheet: Sheet, { start, end, firstGap, hash }: Span, before = 0) => {
      const last = runs.at(-1);
      if (last?.sheet === sheet && last.end === start - before) last.end = end;
      else runs.push({ sheet, start: start - before, end, firstGap });
      tag = (tag * 31 + hash) % TAG_LIMIT;
    };
    add(this, head);
    for (const subject of subjects) {
      const span = this.spans.get(subject);
      if (span) add(this, span, hasEntry ? separatorLength : 0);
      else if (subject instanceof Sheet) add(subject, subject.frame.head);
      hasEntry ||= span !== undefined;
    }
    add(this, tail);

    const template: Template = {
      contentType: this.contentType,
      parts: [],
      length: 0,
      gapCount: 0,
      tag: tag.toString(36),
    };
    for (const { sheet, start, end, firstGap } of runs) sheet.copyInto(template, start, end, firstGap);
    if (template.length <= MAX_SHORT_BYTES) template.texts = textsOf(template);
    return template;
  }

  private copyInto(template: Template, start: number, end: number, firstGap: number): void {
    for (let [from, index] = [start, firstGap]; ; index++) {
      const to = Math.min(this.gaps[index] ?? end, end);
      template.parts.push(this.body.bytes.subarray(from, to));
      template.length += to - from;
      if (to === end) return;
      template.parts.push(null);
      template.gapCount++;
      from = to + GAP.length;
    }
  }
}
