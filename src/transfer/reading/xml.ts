import { cellTooLarge, refusal } from "../refusal.js";
import { blueprintFields, parseBlueprint } from "./blueprint.js";
import type { NamedColumns, ReadContext, Row } from "./table.js";
import { createImportParser } from "./xml-parser.js";
import { XmlRecord } from "./xml-record.js";

// A character may take six to write, as in &quot;.
const ESCAPED_LENGTH = 6;

/** Records are <item> where the file has that, and else the children of its root. */
function defaultRecordName(head: string): string | null {
  return /<item[\s/>]/.test(head.replace(/<!\[CDATA\[.*?(\]\]>|$)|<!--.*?(-->|$)/gs, "")) ? "item" : null;
}

export async function* readXml(
  text: AsyncIterable<string>,
  head: string,
  columns: NamedColumns,
  { options, limits }: ReadContext,
): AsyncGenerator<Row> {
  const sample = options.blueprint === undefined ? null : parseBlueprint(options.blueprint, limits.xmlDepth);
  const fields = sample ? blueprintFields(sample) : [];
  for (const field of fields) columns.positionOf(field);
  const recordName = sample?.name ?? defaultRecordName(head);

  const finished: Row[] = [];
  let record: XmlRecord | null = null;
  let count = 0;
  let depth = 0;
  let elements = 0;
  // The parser may be holding all the characters since the last tag.
  let sinceLastTag = 0;
  const parser = createImportParser("The file", limits.xmlDepth, {
    open(name, attributes) {
      [depth, elements, sinceLastTag] = [depth + 1, elements + 1, 0];
      if (recordName === null ? depth === 2 : name === recordName) {
        record ??= new XmlRecord(fields.length > 0 ? sample : null, columns);
      }
      record?.open(name, attributes);
    },
    text(piece, isCdata) {
      record?.text(piece, isCdata);
      if (record && record.heldLength > limits.cellBytes) throw cellTooLarge(limits.cellBytes, count + 1);
    },
    close() {
      [depth, sinceLastTag] = [depth - 1, 0];
      record?.close();
      if (!record?.isComplete) return;
      finished.push({ number: ++count, cells: record.cells });
      record = null;
    },
  });

  for await (const piece of text) {
    sinceLastTag += piece.length;
    // Scripts often print a blank line before the declaration, where XML allows none.
    parser.write(parser.position === 0 ? piece.trimStart() : piece);
    if (sinceLastTag > limits.cellBytes * ESCAPED_LENGTH) throw cellTooLarge(limits.cellBytes, count + 1);
    yield* finished.splice(0);
  }
  parser.close();
  yield* finished;

  if (count === 0 && elements > 1) {
    const message = `The file has no <${recordName}> element. Start the blueprint with the element of one record.`;
    throw refusal("INVALID", message);
  }
  if (count > 0 && columns.names.length === 0) {
    throw refusal("INVALID", "The records have no fields. Name their element in a blueprint, as in <item/>.");
  }
}
