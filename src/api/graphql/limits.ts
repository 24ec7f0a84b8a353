import { setImmediate as nextTurn } from "node:timers/promises";
import type { ApolloServerPlugin } from "@apollo/server";
import { maxDepthRule } from "@escape.tech/graphql-armor-max-depth";
import { getNullableType, GraphQLError, isListType, OperationTypeNode, type ValidationRule } from "graphql";
import { getComplexity, type ComplexityEstimator } from "graphql-query-complexity";
import type { Limits } from "../../config.js";
import { DEFAULT_PAGE_SIZE } from "../../platform/records/record-reader.js";
import type { Context } from "./kit/context.js";
import { ROOT_FIELD_COST } from "./kit/cost-meter.js";
import { MAX_SELECTIONS } from "./request-shape.js";

const ASSUMED_LIST_LENGTH = 5;
const MUTATIONS_STAY = "The mutations up to this point were carried out, and any later ones were not.";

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

/** A request costs about one for each value that it could return. One that is sure to cost too much is not begun. */
export function costLimit({ graphqlCost, pageSize }: Limits): ApolloServerPlugin<Context> {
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
        // Only a query that isn't cached has these steps. For a long one, each is enough for a turn of the event loop.
        parsingDidStart: () => nextTurn(),
        async validationDidStart() {
          await nextTurn();
          return () => nextTurn();
        },
        didResolveOperation({ schema, document, operation, request: { variables, operationName } }) {
          let cost = 0;
          try {
            // The size of the request has been checked already, with a message that names the limit.
            const options = { variables, operationName, estimators: [estimate], maxQueryNodes: 2 * MAX_SELECTIONS };
            if (operation) cost = getComplexity({ schema, query: document, ...options });
          } catch (error) {
            // Variables that don't fit are reported by the execution, which then runs nothing.
            if (!(error instanceof GraphQLError)) throw error;
          }
          if (cost <= graphqlCost) return Promise.resolve();
          throw pastLimit(
            `The request costs ${cost}, and SLIPWAY_MAX_GRAPHQL_COST allows ${graphqlCost}. Ask for smaller pages.`,
          );
        },
        willSendResponse({ response, operation, contextValue: { meter } }) {
          if (!meter.refusal || response.body.kind !== "single") return Promise.resolve();
          const { extensions, message } = meter.refusal;
          const isMutation = operation?.operation === OperationTypeNode.MUTATION;
          const error = { message: isMutation ? `${message} ${MUTATIONS_STAY}` : message, extensions };
          // Part of an answer could be mistaken for all of it. What a mutation has answered can't be asked for again.
          response.body.singleResult = { ...(isMutation && response.body.singleResult), errors: [error] };
          if (!isMutation) response.http.status = 400;
          return Promise.resolve();
        },
      }),
  };
}
