import type { ApolloServerPlugin } from "@apollo/server";

const REQUEST_ERRORS: unknown[] = ["GRAPHQL_PARSE_FAILED", "GRAPHQL_VALIDATION_FAILED", "BAD_USER_INPUT"];

/**
 * GraphQL over HTTP asks for 200 with the errors of a well-formed request when the answer is plain `application/json`,
 * since such a client can't tell our 400 from a proxy's. Apollo would send 400 for either media type.
 */
export const legacyStatus: ApolloServerPlugin = {
  requestDidStart: () =>
    Promise.resolve({
      willSendResponse({ request, response, errors }) {
        const isLegacy = !request.http?.headers.get("accept")?.includes("application/graphql-response+json");
        const codes =
          response.body.kind === "single"
            ? response.body.singleResult.errors?.map((error) => error.extensions?.code)
            : [];
        if (isLegacy && errors && codes?.every((code) => REQUEST_ERRORS.includes(code))) response.http.status = 200;
        return Promise.resolve();
      },
    }),
};
