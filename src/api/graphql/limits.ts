import type { ApolloServerPlugin } from "@apollo/server";
import { maxDepthRule } from "@escape.tech/graphql-armor-max-depth";
import { getNullableType, GraphQLError, isListType, parse, visit, type ValidationRule } from "graphql";
import { getComplexity, type ComplexityEstimator } from "graphql-query-complexity";
import type { Limits } from "../../config.js";
import { HttpFailure } from "../http/failures.js";
import { DEFAULT_PAGE_SIZE } from "../../platform/records/record-reader.js";

const ROOT_FIELD_COST = 100;
const ASSUMED_LIST_LENGTH = 5;
const MAX_REPEATS = 1000;

const pastLimit = (message: string) =>
  new GraphQLError(message, { extensions: { code: "LIMIT_EXCEEDED", http: { status: 400 } } });

export function depthRule({ graphqlDepth }: Limits): ValidationRule {
  const message = `The request is nested more than ${graphqlDepth} deep, the limit that SLIPWAY_MAX_GRAPHQL_DEPTH sets.`;
  return maxDepthRule({
    n: graphqlDepth,
    flattenFragments: true,
    propagateOnRejection: false,
    onReject: [(context) => context?.reportError(pastLimit(message))],
  });
}

/** A request costs about one for each value that it could return. */
export function costLimit({ graphqlCost, pageSize }: Limits): ApolloServerPlugin {
  const estimate: ComplexityEstimator = ({ type, field, args, childComplexity }) => {
    const own = type.name === "Query" || type.name === "Mutation" ? ROOT_FIELD_COST : 1;
    const first = typeof args.first === "number" ? Math.min(Math.max(args.first, 1), pageSize) : DEFAULT_PAGE_SIZE;
    if (field.args.some((argument) => argument.name === "first")) return own + first * childComplexity;
    const isPlainList = field.name !== "nodes" && isListType(getNullableType(field.type));
    return own + (isPlainList ? ASSUMED_LIST_LENGTH : 1) * childComplexity;
  };
  return {
    requestDidStart: () =>
      Promise.resolve({
        didResolveOperation({ schema, document, operation, request: { variables, operationName } }) {
          let cost = 0;
          try {
            if (operation)
              cost = getComplexity({ schema, query: document, variables, operationName, estimators: [estimate] });
          } catch (error) {
            // Variables that don't fit are reported by the execution, which then runs nothing.
            if (!(error instanceof GraphQLError))
              throw pastLimit("The request has too many fields and fragments. Split it.");
          }
          if (cost <= graphqlCost) return Promise.resolve();
          throw pastLimit(
            `The request costs ${cost}, and SLIPWAY_MAX_GRAPHQL_COST allows ${graphqlCost}. Ask for smaller pages.`,
          );
        },
      }),
  };
}

/** Validation compares every two fields of one name, so thousands of them would hold up the whole server. */
export function refuseRepetition(query: unknown): void {
  if (typeof query !== "string" || query.length < 2 * MAX_REPEATS) return;
  const counts = new Map<string, number>();
  const count = (name: string) => void counts.set(name, (counts.get(name) ?? 0) + 1);
  try {
    visit(parse(query, { noLocation: true }), {
      Field: (field) => count((field.alias ?? field.name).value),
      FragmentSpread: () => count("..."),
    });
  } catch (error) {
    // A syntax error is reported in its usual form, when the request is parsed again.
    if (error instanceof GraphQLError) return;
    throw new HttpFailure(
      400,
      "LIMIT_EXCEEDED",
      "The request is nested too deep to be read (SLIPWAY_MAX_GRAPHQL_DEPTH).",
    );
  }
  for (const [name, repeats] of counts) {
    if (repeats > MAX_REPEATS)
      throw new HttpFailure(
        400,
        "LIMIT_EXCEEDED",
        `The request has "${name}" more than ${MAX_REPEATS} times. Split it.`,
      );
  }
}
