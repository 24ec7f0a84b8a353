// GraphQL parses and validates a request in one turn of the event loop. These limits keep that turn short.
import { GraphQLError, Kind, Lexer, parse, Source, TokenKind, type DocumentNode, type SelectionSetNode } from "graphql";
import { groupBy } from "../../runtime/group-by.js";
import { HttpFailure } from "../http/failures.js";

const MAX_TOKENS = 50_000;
const MAX_VARIABLE_VALUES = 50_000;
/** A fragment's fields count once for each place where it is used. */
export const MAX_SELECTIONS = 10_000;
const MAX_COMPARISONS = 20_000;
/** Comparing this many characters of arguments takes as long as comparing two plain fields. */
const CHARACTERS_PER_COMPARISON = 2;

const pastLimit = (message: string) => new HttpFailure(400, "LIMIT_EXCEEDED", message);
const pairsOf = (count: number) => (count * (count - 1)) / 2;

/** Validation compares every two fields that share a name in the answer, and every two fragments beside each other. */
function checkSelections({ definitions }: DocumentNode): void {
  const fragments = new Map(
    definitions.flatMap((each) => (each.kind === Kind.FRAGMENT_DEFINITION ? [[each.name.value, each]] : [])),
  );
  const used = new Set<string>();
  let selectionCount = 0;
  let comparisons = 0;

  /** `above` holds the fragments that lead here. Validation reports one that uses itself. */
  function check(sets: SelectionSetNode[], above: ReadonlySet<string>): void {
    const fields = [];
    const spread = new Set<string>();
    let deepest = 1;
    const waiting = sets.map((set) => ({ set, depth: 1, above }));
    for (const { set, depth, above } of waiting) {
      deepest = Math.max(deepest, depth);
      if ((selectionCount += set.selections.length) > MAX_SELECTIONS)
        throw pastLimit(`The request has more than ${MAX_SELECTIONS} fields and fragments. Split it.`);
      for (const node of set.selections) {
        if (node.kind === Kind.FIELD) fields.push({ node, above });
        else if (node.kind === Kind.INLINE_FRAGMENT) waiting.push({ set: node.selectionSet, depth: depth + 1, above });
        else if (!above.has(node.name.value)) {
          const name = node.name.value;
          const fragment = fragments.get(name);
          used.add(name);
          comparisons += spread.size;
          spread.add(name);
          if (fragment) waiting.push({ set: fragment.selectionSet, depth, above: new Set(above).add(name) });
          if (comparisons > MAX_COMPARISONS)
            throw pastLimit("The request has too many fragments in one place. Split it.");
        }
      }
    }
    // Each level of inline fragments is validated again, with all that it holds.
    comparisons += (deepest - 1 + spread.size) * Math.floor(fields.length / 10);
    for (const [name, same] of groupBy(fields, ({ node }) => (node.alias ?? node.name).value)) {
      const written = same.flatMap(({ node }) => node.arguments ?? []);
      const characters = written.reduce((sum, { loc }) => sum + (loc ? loc.end - loc.start : 0), 0);
      comparisons += deepest * (pairsOf(same.length) + ((same.length - 1) * characters) / CHARACTERS_PER_COMPARISON);
      if (comparisons > MAX_COMPARISONS) {
        throw pastLimit(
          `The request repeats fields such as "${name}" so often that checking it takes more than ${MAX_COMPARISONS} comparisons. Name each field once, or split it.`,
        );
      }
      const children = same.flatMap(({ node }) => node.selectionSet ?? []);
      if (children.length > 0) check(children, same[0].above);
    }
  }

  for (const each of definitions) if (each.kind === Kind.OPERATION_DEFINITION) check([each.selectionSet], new Set());
  for (const each of definitions) {
    if (each.kind !== Kind.FRAGMENT_DEFINITION) continue;
    const name = each.name.value;
    if (!used.has(name) || fragments.get(name) !== each) check([each.selectionSet], new Set([name]));
  }
}

function checkQuery(query: string): void {
  try {
    checkSelections(parse(query, { maxTokens: MAX_TOKENS }));
  } catch (error) {
    if (error instanceof RangeError)
      throw pastLimit("The request is nested too deep to be read (SLIPWAY_MAX_GRAPHQL_DEPTH).");
    if (!(error instanceof GraphQLError)) throw error;
    // The parser gives its errors no code. The one for too many tokens is the one that the lexer's count confirms.
    if (countTokens(query, error.positions?.[0] ?? 0) >= MAX_TOKENS)
      throw pastLimit(`The request has more than ${MAX_TOKENS} names, values and signs. Split it, or use variables.`);
    // A syntax error is reported in its usual form, when the request is parsed again.
  }
}

/** Counts the tokens before a position, up to which the text is known to be readable. */
function countTokens(query: string, end: number): number {
  const lexer = new Lexer(new Source(query.slice(0, end)));
  let count = 0;
  try {
    while (lexer.advance().kind !== TokenKind.EOF) count++;
  } catch {
    // The position is inside a malformed token.
  }
  return count;
}

function checkVariables(variables: unknown): void {
  const values = [variables];
  for (const value of values) {
    if (typeof value !== "object" || value === null) continue;
    const children: unknown[] = Array.isArray(value) ? value : Object.values(value);
    if (values.length + children.length > MAX_VARIABLE_VALUES)
      throw pastLimit(`The variables hold more than ${MAX_VARIABLE_VALUES} values. Split the request.`);
    for (const child of children) values.push(child);
  }
}

export function checkRequestShape({ query, variables }: { query?: unknown; variables?: unknown }): void {
  if (typeof query === "string") checkQuery(query);
  checkVariables(variables);
}
