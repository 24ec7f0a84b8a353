// The estimate of a request's cost can't know how long its lists and texts are, so the cost is counted again as it runs.
import { setImmediate as nextTurn } from "node:timers/promises";
import {
  defaultFieldResolver,
  getNamedType,
  GraphQLError,
  isLeafType,
  isObjectType,
  Kind,
  type FieldNode,
  type GraphQLResolveInfo,
  type GraphQLSchema,
  type SelectionSetNode,
} from "graphql";

export const ROOT_FIELD_COST = 100;
const CHARACTERS_PER_VALUE = 100;
/** An older version may have stored a text that would cost more than a whole request may. It must stay readable. */
const MAX_TEXT_COST = 50_000;
/** A list such as `catalogueProblems` has no pages, so a request may have it once, however long it is. */
const FREE_COST_PER_ROOT_ENTRY = 50;
const COST_PER_TURN = 2000;
/** A field that leads to other objects takes about as long as this many plain ones. */
const RELATION_COST = 4;

function textCost(value: unknown): number {
  if (typeof value !== "string" && (typeof value !== "object" || value === null || value instanceof Date)) return 0;
  const { length } = typeof value === "string" ? value : JSON.stringify(value);
  return Math.min(Math.floor(length / CHARACTERS_PER_VALUE), MAX_TEXT_COST);
}

/** The fields that are asked of each object, with those of its fragments. */
function fieldsIn(set: SelectionSetNode | undefined, fragments: GraphQLResolveInfo["fragments"]): FieldNode[] {
  return (set?.selections ?? []).flatMap((node) => {
    if (node.kind === Kind.FIELD) return node;
    return fieldsIn((node.kind === Kind.INLINE_FRAGMENT ? node : fragments[node.name.value])?.selectionSet, fragments);
  });
}

/** Counts what one request costs, ends it at the limit, and spreads its work over turns of the event loop. */
export class CostMeter {
  /** Set once the request is past the limit. */
  refusal: GraphQLError | undefined;
  private remaining: number;
  private costOfTurn = 0;
  /** The last turn that has been given work, until it begins. */
  private turn: Promise<void> | undefined;
  private readonly objectCosts = new WeakMap<readonly FieldNode[], number>();
  private readonly rootLists = new Set<string>();

  constructor(private readonly limit: number) {
    this.remaining = limit;
  }

  /** Throws past the limit. Spending nothing thus ends the work of a request that has been refused. */
  spend(cost: number): void {
    if ((this.remaining -= cost) >= 0 && !this.refusal) return;
    const message = `The answer costs more than the ${this.limit} that SLIPWAY_MAX_GRAPHQL_COST allows, because its lists or texts are long. Ask for smaller pages, or for fewer lists inside lists.`;
    // GraphQL passes on an error that has a path as it is. It would otherwise make a new one for every open field.
    throw (this.refusal ??= new GraphQLError(message, { path: [], extensions: { code: "LIMIT_EXCEEDED" } }));
  }

  /** Runs `step` now, or in a later turn if this one has had its share. */
  inTurn<Value>(cost: number, step: () => Value): Value | Promise<Value> {
    if ((this.costOfTurn += cost) > COST_PER_TURN) {
      this.costOfTurn = cost;
      const turn: Promise<void> = (this.turn ?? Promise.resolve())
        .then(() => nextTurn())
        .then(() => void (this.turn === turn && (this.turn = undefined)));
      this.turn = turn;
    }
    return this.turn ? this.turn.then(step) : step();
  }

  /** Pays for the fields of a resolver's objects, before any of them is resolved. */
  admit(value: unknown, info: GraphQLResolveInfo): unknown {
    if (value === null || value === undefined) return value;
    const cost = this.costOfObject(info);
    const entries: unknown[] = Array.isArray(value) ? value : [value];
    if (entries === value && !info.path.prev && !this.rootLists.has(info.fieldName)) {
      this.rootLists.add(info.fieldName);
      this.remaining += entries.length * FREE_COST_PER_ROOT_ENTRY;
    }
    this.spend(entries.length * cost);
    const isWhole = entries !== value || entries.length * cost <= COST_PER_TURN;
    // A promise for each entry is slow, so only a list that needs several turns gets them.
    return this.inTurn(isWhole ? entries.length * cost : COST_PER_TURN, () => {
      this.spend(0);
      return isWhole ? value : entries.map((entry) => this.inTurn(cost, () => entry));
    });
  }

  private costOfObject({ fieldNodes, fragments }: GraphQLResolveInfo): number {
    const cost =
      this.objectCosts.get(fieldNodes) ??
      fieldNodes
        .flatMap(({ selectionSet }) => fieldsIn(selectionSet, fragments))
        .reduce((sum, { selectionSet }) => sum + (selectionSet ? RELATION_COST : 1), 0);
    this.objectCosts.set(fieldNodes, cost);
    return cost;
  }
}

/** Has every field of the schema, those of introspection too, pass the meter of its request. */
export function meterFields(schema: GraphQLSchema): void {
  const fields = Object.values(schema.getTypeMap())
    .filter(isObjectType)
    .flatMap((type) => Object.values(type.getFields()));
  for (const field of fields) {
    const { resolve = defaultFieldResolver } = field;
    const isLeaf = isLeafType(getNamedType(field.type));
    field.resolve = (source, args, context: { meter?: CostMeter } | undefined, info) => {
      const meter = context?.meter;
      if (!meter) return resolve(source, args, context, info);
      const pay = (value: unknown) => {
        if (!isLeaf) return meter.admit(value, info);
        meter.spend(textCost(value));
        return value;
      };
      const run = () => {
        meter.spend(info.path.prev ? 0 : ROOT_FIELD_COST);
        const value = resolve(source, args, context, info);
        return value instanceof Promise ? value.then(pay) : pay(value);
      };
      return info.path.prev ? run() : meter.inTurn(ROOT_FIELD_COST, run);
    };
  }
}
