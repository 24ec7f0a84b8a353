import { RE2JS } from "re2js";
import type { Replacement } from "./options.js";
import { refusal } from "./refusal.js";

export type Rewrite = (text: string) => string;

const FLAGS: Record<string, number> = { i: RE2JS.CASE_INSENSITIVE, m: RE2JS.MULTILINE, s: RE2JS.DOTALL };

// One search is linear, but a pattern such as a*b|a reads to the end of the text again for each of its matches.
const MAX_MILLISECONDS_A_VALUE = 500;

function compilePattern(find: string): RE2JS {
  const [, source = find, flags = ""] = /^\/(.+)\/([gimsu]*)$/s.exec(find) ?? [];
  try {
    return RE2JS.compile(
      source,
      [...flags].reduce((all, flag) => all | (FLAGS[flag] ?? 0), 0),
    );
  } catch (error) {
    const cause = error instanceof Error ? error.message : String(error);
    const cure = "Mend it. Look-ahead, look-behind and back-references are not available.";
    throw refusal("INVALID", `The regular expression ${find} can't be used (${cause}). ${cure}`);
  }
}

function checkLength(length: number, limit: number, { field }: Replacement): void {
  if (length <= limit) return;
  const cure = "Change the rule, or raise SLIPWAY_MAX_CELL_BYTES.";
  throw refusal("LIMIT_EXCEEDED", `A replacement makes ${field} larger than ${limit} bytes. ${cure}`);
}

function plainRule(rule: Replacement, limit: number): Rewrite {
  return (text) => {
    const parts = text.split(rule.find);
    checkLength(text.length + (parts.length - 1) * (rule.replace.length - rule.find.length), limit, rule);
    return parts.join(rule.replace);
  };
}

function regexRule(rule: Replacement, limit: number): Rewrite {
  const pattern = compilePattern(rule.find);
  const pieces = rule.replace.split(/(\$[$&0-9])/).map((piece) => {
    if (!/^\$[&0-9]$/.test(piece)) return piece === "$$" ? "$" : piece;
    const group = piece === "$&" ? 0 : Number(piece[1]);
    if (group <= pattern.groupCount()) return group;
    throw refusal("INVALID", `${rule.find} has no group ${piece}. For a dollar sign, write $$.`);
  });
  return (text) => {
    const matcher = pattern.matcher(text);
    const deadline = performance.now() + MAX_MILLISECONDS_A_VALUE;
    let result = "";
    let position = 0;
    for (let matches = 1; matcher.find(); matches++) {
      result += text.slice(position, matcher.start());
      for (const piece of pieces) result += typeof piece === "string" ? piece : (matcher.group(piece) ?? "");
      position = matcher.end();
      checkLength(result.length, limit, rule);
      if (matches > 8 && performance.now() > deadline) {
        const message = `${rule.find} takes too long on a value of ${rule.field}. Anchor it with ^, or make it simpler.`;
        throw refusal("LIMIT_EXCEEDED", message);
      }
    }
    return result + text.slice(position);
  };
}

/** Applies one field's rules in order, each to every place where it fits. Null when there are none. */
export function compileReplacements(rules: Replacement[], cellBytes: number): Rewrite | null {
  const steps = rules.map((rule) => (rule.regex ? regexRule(rule, cellBytes) : plainRule(rule, cellBytes)));
  return steps.length === 0 ? null : (text) => steps.reduce((current, step) => step(current), text);
}
