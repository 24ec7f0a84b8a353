import { trim } from "es-toolkit/string";
import { tidyMarkdown } from "./markdown-text.js";

/** A line of a changelog in Markdown or plain text. Blank lines, rules, comments and the legend are left out. */
export interface Line {
  number: number;
  indent: number;
  /** `hashes` is "## Words", and `underlined` also a banner: "--- Words ---". An `item` has a bullet, a number or a sign. */
  form: "hashes" | "underlined" | "item" | "text" | "code";
  /** An item's bullet or sign, or a heading's hashes. */
  mark: string;
  /** A heading's level, from 1 to 6. */
  level: number;
  /** Without the mark. */
  text: string;
  followsBlank: boolean;
}

export interface TextChangelog {
  lines: Line[];
  /** The URLs of Markdown's reference links, by label. */
  links: Map<string, string>;
  /** Whether it explains Joomla's signs, as in "- -> Removed". */
  hasLegend: boolean;
}

const RULE = /^(?:[-=_*~#+|: ]{3,}|==|--|<\/?pre>|\?>)$/;
const LEGEND =
  /^(?:[-*] )?\\?[*#$+^~!-]\s+-?->\s*(?:security|bug|issue|language|addition|change|remov|note)[\w ]{0,25}$/i;
const DEFINITION = /^\[([^[\]]{1,200})\]:\s*<?((?:https?:|[./#])[^\s>]{0,2000})>?(?:\s+"[^"]*")?$/;

/** The index of the line that ends the code block or the comment which starts at `start`. Without an end it is text. */
function endFinder(texts: string[]) {
  const absent = new Set<string>();
  return (start: number, ending: string): number | undefined => {
    for (let index = start; index < texts.length && !absent.has(ending); index++) {
      if (ending === "-->" ? texts[index]?.includes(ending) : texts[index]?.startsWith(ending)) return index;
    }
    absent.add(ending);
    return undefined;
  };
}

function formOf(text: string, next: string): Pick<Line, "form" | "mark" | "level" | "text"> {
  const hashes = /^#{1,6}(?=\s)/.exec(text)?.[0];
  if (hashes) {
    const words = text.slice(hashes.length).replace(/\s#{1,6}$/, "");
    return { form: "hashes", mark: hashes, level: hashes.length, text: words.trim() };
  }
  const mark = /^(?:\\?[-*+$^~!•]|\\#|\d{1,3}[.)])(?=\s)/.exec(text)?.[0];
  if (mark) return { form: "item", mark: mark.replace("\\", ""), level: 0, text: text.slice(mark.length).trim() };
  if (/^(?:-{3}|={2})/.test(text)) return { form: "underlined", mark: "", level: 2, text: trim(text, [..."-= "]) };
  if (/^(?:={2,}|-{2,})$/.test(next)) return { form: "underlined", mark: "", level: next[0] === "=" ? 1 : 2, text };
  return { form: "text", mark: "", level: 0, text };
}

export function readLines(source: string): TextChangelog {
  const written = tidyMarkdown(source).split(/\r\n?|\n/);
  const texts = written.map((line) => line.trim());
  const findEnd = endFinder(texts);
  const labels = texts.flatMap((text) => (DEFINITION.test(text) ? [] : (text.match(/(?<=\[)[^[\]]+(?=\])/g) ?? [])));
  const used = new Set(labels.map((label) => label.toLowerCase()));
  const file: TextChangelog = { lines: [], links: new Map(), hasLegend: false };
  let followsBlank = true;
  const add = (index: number, form: ReturnType<typeof formOf>) => {
    const indent = (/^\s*/.exec(written[index] ?? "")?.[0] ?? "").replaceAll("\t", "    ").length;
    file.lines.push({ ...form, number: index + 1, indent, followsBlank });
    followsBlank = false;
  };

  for (let index = 0; index < texts.length; index++) {
    let text = texts[index] ?? "";
    const fence = /^(?:```(?=`*[^`]*$)|~~~(?=\w*$))/.exec(text)?.[0];
    const codeEnd = fence && findEnd(index + 1, fence);
    if (codeEnd) {
      for (index++; index < codeEnd; index++) {
        const code = texts[index] ?? "";
        if (code && !LEGEND.test(code)) add(index, { form: "code", mark: "", level: 0, text: code });
      }
      continue;
    }
    const commentEnd = text.startsWith("<!--") ? findEnd(index, "-->") : undefined;
    if (commentEnd !== undefined) {
      const last = texts[(index = commentEnd)] ?? "";
      text = last.slice(last.indexOf("-->") + 3).trim();
    }
    text = text.replace(/^>[> ]*(?: |$)/, "");
    const [, label = "", url] = DEFINITION.exec(text) ?? [];
    const isLink = url && (used.has(label.toLowerCase()) || /^(v?\d|unreleased)/i.test(label));
    if (isLink) file.links.set(label, url);
    else if (LEGEND.test(text)) file.hasLegend ||= /^-\s+->/.test(text);
    else if (text.length === 0 || /^[-*+]$/.test(text) || RULE.test(text)) followsBlank = true;
    else add(index, formOf(text, texts[index + 1] ?? ""));
  }
  return file;
}
