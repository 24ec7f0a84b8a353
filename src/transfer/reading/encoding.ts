import { withCure } from "../../platform/records/cures.js";
import {
  declaredCodePage,
  decodeStream,
  detectEncoding,
  detectEncodings,
  isUnicode,
  markedEncoding,
  WESTERN,
} from "../../runtime/decoding.js";
import { refusal } from "../refusal.js";
import type { Source } from "./table.js";

// Western words have an accent here and there. A whole word of accents is another script, read with the wrong code page.
const GARBLED_WORD = /[¡-ÿ]{5}/;

function ambiguous(cause: string) {
  return refusal(
    "AMBIGUOUS",
    withCure(cause, "encoding", "Save it again as UTF-8, or set the option encoding (--encoding)."),
  );
}

/** The encoding of a file to import. One that would garble its text is refused. */
export async function chooseEncoding(source: Source, head: Buffer, chosen: string | undefined): Promise<string> {
  const ofHead = detectEncoding(head);
  const given = source.encoding ?? markedEncoding(head) ?? chosen ?? (ofHead.startsWith("utf-16") ? ofHead : undefined);
  if (given && isUnicode(given) && !/^utf-?8$/i.test(given)) return given;

  const found = await detectEncodings(source.open());
  const [hasUtf8, hasOther] = [found.delete("utf-8"), found.size > 0];
  if (given && !isUnicode(given)) {
    // A code page reads any bytes, so a template's would garble a file that has since been saved as UTF-8.
    if (hasOther || !hasUtf8) return given;
    const cause = `The file is UTF-8, which ${given} would garble.`;
    throw refusal("AMBIGUOUS", withCure(cause, "utf8", "Set the option encoding (--encoding) to utf-8."));
  }
  if (!hasOther) return "utf-8";
  const declared = given ? undefined : declaredCodePage(head);
  if (declared) return /^iso-8859-1$/i.test(declared) ? WESTERN : declared;
  if (given || hasUtf8) throw ambiguous("Part of the file is not valid UTF-8.");
  for await (const text of decodeStream(source.open(), WESTERN)) {
    if (GARBLED_WORD.test(text)) throw ambiguous("The file is neither UTF-8 nor Western European.");
  }
  return WESTERN;
}
