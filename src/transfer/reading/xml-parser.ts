import { SaxesParser } from "saxes";
import { refusal } from "../refusal.js";

export interface XmlListener {
  open(name: string, attributes: Record<string, string>): void;
  text(text: string, isCdata: boolean): void;
  close(): void;
}

/** A strict parser that reads no DTD and stops at deep nesting. `subject` starts its messages. */
export function createXmlParser(subject: string, maxDepth: number, listener: XmlListener) {
  const parser = new SaxesParser();
  let depth = 0;
  let isStarted = false;
  let unreported = 0;

  parser.on("error", ({ message }) => {
    const place = message.replace(/^(\d+):(\d+): (.*?)\.?$/s, "line $1, column $2: $3").slice(0, 200);
    const cure = "Mend it there. In text, write &amp; for & and &lt; for <.";
    throw refusal("INVALID", `${subject} is not well-formed XML at ${place}. ${cure}`);
  });
  parser.on("doctype", (declaration) => {
    if (!declaration.includes("<!ENTITY")) return;
    const cure = "Remove the <!DOCTYPE>, and write the values out.";
    throw refusal("INVALID", `${subject} declares entities, which are never read. ${cure}`);
  });
  parser.on("opentag", ({ name, attributes }) => {
    unreported = 0;
    if (++depth > maxDepth) {
      const cure = "Flatten it, or raise SLIPWAY_MAX_XML_DEPTH.";
      throw refusal("LIMIT_EXCEEDED", `${subject} is nested more than ${maxDepth} deep. ${cure}`);
    }
    listener.open(name, attributes);
  });
  parser.on("closetag", () => {
    [depth, unreported] = [depth - 1, 0];
    listener.close();
  });
  parser.on("text", (text) => listener.text(text, false));
  parser.on("cdata", (text) => listener.text(text, true));

  return {
    write(piece: string): void {
      // Scripts often print a blank line before the declaration, where XML allows none.
      const text = isStarted ? piece : piece.trimStart();
      isStarted ||= text !== "";
      unreported += text.length;
      parser.write(text);
    },
    end: () => void parser.close(),
    /** The characters since the last tag, all of which the parser may be holding. */
    unreported: () => unreported,
  };
}
