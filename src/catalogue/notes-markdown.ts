import MarkdownIt, { type Env, type Token } from "markdown-it";
import { tidyMarkdown } from "../joomla/changelog/markdown-text.js";
import { failure, success, type Result } from "../platform/records/result.js";
import { allowedTagAt, isAllowedUrl, WITHOUT_END } from "./notes-html.js";
import { MAX_NOTES_LENGTH, notesTooLong } from "./notes-limit.js";

/** The parser drops all that follows a deeper block. */
const MAX_DEPTH = 99;
/** Each token gives at least a few characters of HTML. */
const MAX_TOKENS = MAX_NOTES_LENGTH / 3;

/** The names of the start and end tags that the notes hold, such as "b" and "/b". */
const tagsOf = (env: Env) => env.tags as Set<string>;

/** Any other tag is text, and so can't switch Markdown off for the lines after it, as `<textarea>` would. */
function markupAt({ src, env }: { src: string; env: Env }, start: number) {
  const tag = src[start] === "<" ? allowedTagAt(src, start) : undefined;
  const isWhole = tag && (WITHOUT_END.has(tag.name) || tagsOf(env).has(tag.isEnd ? tag.name : `/${tag.name}`));
  return isWhole ? tag : undefined;
}

function parser(): InstanceType<typeof MarkdownIt> {
  const markdown = new MarkdownIt({ html: true, linkify: true, breaks: true }).disable("strip_references");
  const [htmlBlock] = new MarkdownIt("zero").enable("html_block").block.ruler.getRules("paragraph");
  const [htmlInline] = new MarkdownIt("zero").enable("html_inline").disable("text").inline.ruler.getRules("");
  markdown.validateLink = isAllowedUrl;
  markdown.block.ruler.at(
    "html_block",
    (state, line, ...rest) =>
      Boolean(
        markupAt(state, (state.bMarks[line] ?? 0) + (state.tShift[line] ?? 0)) && htmlBlock?.(state, line, ...rest),
      ),
    { alt: ["paragraph", "reference", "blockquote"] },
  );
  markdown.inline.ruler.at("html_inline", (state, silent) =>
    Boolean(markupAt(state, state.pos) && htmlInline?.(state, silent)),
  );
  // A table fills its short rows, so a few bytes can make thousands of cells.
  markdown.block.ruler.before("table", "limit", (state, _line, end) => {
    if (state.tokens.length > MAX_TOKENS) state.line = end;
    return state.tokens.length > MAX_TOKENS;
  });
  return markdown;
}

const markdown = parser();
const withoutTables = parser().disable("table");

/** A table drops the cells that its first row has no column for. */
function losesCells(tokens: Token[], lines: string[]): boolean {
  let columns = 0;
  return tokens.some(({ type, map }) => {
    if (type === "table_open") columns = 0;
    if (type === "th_open") columns++;
    if (type !== "tr_open" || columns === 0) return false;
    const row = (lines[map?.[0] ?? 0] ?? "").replace(/^[\s>]*\|?/, "");
    return row.split(/(?<!\\)\|/).some((cell, index) => index >= columns && cell.trim());
  });
}

/** "[Fixed]: typo" defines a link. When nothing uses it, it was meant to be read. */
function showUnusedDefinitions(tokens: Token[], inline: Token[], lines: string[]): void {
  const used = new Set(inline.map((token) => token.meta?.label));
  for (const token of tokens) {
    if (token.type !== "reference_definition" || used.delete(token.meta?.label)) continue;
    const text = markdown.utils.escapeHtml(lines.slice(...(token.map ?? [])).join("\n"));
    Object.assign(token, { type: "html_block", content: `<p>${text}</p>\n` });
  }
}

/** HTML that has all of the text and its line breaks. It is not yet safe to show. */
export function renderMarkdown(source: string): Result<string> {
  const text = tidyMarkdown(source);
  const lines = text.split("\n");
  const tags = new Set(text.toLowerCase().match(/(?<=<)\/?[a-z\d]+/g));
  let tokens = markdown.parse(text, { tags });
  if (tokens.length > MAX_TOKENS) return notesTooLong();
  if (losesCells(tokens, lines)) tokens = withoutTables.parse(text, { tags });
  if (tokens.some(({ level }) => level >= MAX_DEPTH)) {
    const message = `The notes nest lists or quotations more than ${MAX_DEPTH} levels deep. Flatten them.`;
    return failure("LIMIT_EXCEEDED", "notes", message, { limit: MAX_DEPTH });
  }
  const inline = tokens.flatMap((token) => token.children ?? []);
  // Measured first, because each use of a reference link repeats its whole URL.
  const linkLength = inline.flatMap(({ attrs }) => attrs ?? []).reduce((sum, [, value]) => sum + `${value}`.length, 0);
  if (linkLength > MAX_NOTES_LENGTH) return notesTooLong();
  showUnusedDefinitions(tokens, inline, lines);
  const html = markdown.renderer.render(tokens, markdown.options, {});
  return html.length > MAX_NOTES_LENGTH ? notesTooLong() : success(html);
}
