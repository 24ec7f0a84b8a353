import { createXmlParser, type XmlFaults, type XmlListener } from "../../runtime/xml-parser.js";
import { refusal } from "../refusal.js";

/** A parser that refuses with a `Refusal`, whose message starts with `subject`. */
export function createImportParser(subject: string, maxDepth: number, listener: XmlListener) {
  const faults: XmlFaults = {
    malformed(reason) {
      const place = `line ${parser.line}, column ${parser.column}: ${reason}`.slice(0, 200);
      const cure = "Mend it there. In text, write &amp; for & and &lt; for <.";
      return refusal("INVALID", `${subject} is not well-formed XML at ${place}. ${cure}`);
    },
    declaresEntities() {
      const cure = "Remove the <!DOCTYPE>, and write the values out.";
      return refusal("INVALID", `${subject} declares entities, which are never read. ${cure}`);
    },
    tooDeep() {
      const cure = "Flatten it, or raise SLIPWAY_MAX_XML_DEPTH.";
      return refusal("LIMIT_EXCEEDED", `${subject} is nested more than ${maxDepth} deep. ${cure}`);
    },
  };
  const parser = createXmlParser(maxDepth, faults, listener);
  return parser;
}
