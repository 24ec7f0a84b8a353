import { setMaxListeners } from "node:events";
import type { ServerResponse } from "node:http";
import { ApolloServer } from "@apollo/server";
import { unwrapResolverError } from "@apollo/server/errors";
import {
  ApolloServerPluginCacheControlDisabled,
  ApolloServerPluginLandingPageDisabled,
  ApolloServerPluginSchemaReportingDisabled,
  ApolloServerPluginUsageReportingDisabled,
} from "@apollo/server/plugin/disabled";
import { fastifyApolloHandler } from "@as-integrations/fastify";
import type { FastifyInstance, FastifyRequest } from "fastify";
import { GraphQLError } from "graphql";
import type { Logger } from "pino";
import type { Limits } from "../../config.js";
import type { Metrics } from "../../operations/metrics.js";
import type { Authenticator } from "../../platform/auth/authenticator.js";
import type { RefusalLimiter } from "../../platform/auth/refusal-limiter.js";
import { routes } from "../../delivery/routes.js";
import { requireActor } from "../http/authentication.js";
import { allowOrigins } from "../http/cors.js";
import { explainFailure, HttpFailure } from "../http/failures.js";
import type { Actor } from "../../platform/records/permissions.js";
import { Refusal } from "../../platform/records/result.js";
import { resolverClasses } from "./generated/resolvers.js";
import type { Context } from "./kit/context.js";
import { CostMeter } from "./kit/cost-meter.js";
import { Loaders } from "./kit/loaders.js";
import type { ApiServices } from "./kit/services.js";
import { legacyStatus } from "./legacy-status.js";
import { costLimit, depthRule } from "./limits.js";
import { checkRequestShape } from "./request-shape.js";
import { schema } from "./schema.js";

interface Dependencies {
  limits: Limits;
  corsOrigins: string[];
  logger: Logger;
  metrics: Metrics;
  authenticator: Authenticator;
  refusalLimiter: RefusalLimiter;
}

function hangUpSignal(response: ServerResponse): AbortSignal {
  const controller = new AbortController();
  // Each list that a request reads at the same time adds a listener.
  setMaxListeners(0, controller.signal);
  response.once("close", () => response.writableEnded || controller.abort());
  return controller.signal;
}

function createApollo(dependencies: Dependencies): ApolloServer<Context> {
  const { limits, logger } = dependencies;
  return new ApolloServer<Context>({
    schema,
    logger,
    introspection: true,
    includeStacktraceInErrorResponses: false,
    stopOnTerminationSignals: false,
    persistedQueries: false,
    // No cookie opens the API, so no other site can make a browser use it.
    csrfPrevention: false,
    validationRules: [depthRule(limits)],
    plugins: [
      ApolloServerPluginCacheControlDisabled(),
      ApolloServerPluginLandingPageDisabled(),
      ApolloServerPluginSchemaReportingDisabled(),
      ApolloServerPluginUsageReportingDisabled(),
      costLimit(limits),
      legacyStatus,
    ],
    formatError(formatted, error) {
      const cause = unwrapResolverError(error);
      if (cause instanceof GraphQLError) {
        // Apollo gives every failed validation one code, in place of that of the rule.
        const code = cause.originalError instanceof GraphQLError && cause.originalError.extensions.code;
        return code ? { ...formatted, extensions: { code } } : formatted;
      }
      const { message, code } = explainFailure(cause, dependencies);
      // A query has no payload in which to name the fields at fault.
      const userErrors =
        cause instanceof Refusal ? cause.errors.filter(({ params }) => params?.problem ?? params?.cure) : [];
      return { ...formatted, message, extensions: userErrors.length > 0 ? { code, userErrors } : { code } };
    },
  });
}

export async function graphqlRoutes(
  app: FastifyInstance,
  dependencies: Dependencies,
  services: ApiServices,
): Promise<void> {
  const resolvers = new Map(resolverClasses.map((Resolver) => [Resolver, new Resolver(services)]));
  const apollo = createApollo(dependencies);
  await apollo.start();
  app.addHook("onClose", () => apollo.stop());
  const { graphqlBytes } = dependencies.limits;
  const tooLarge = new HttpFailure(
    413,
    "LIMIT_EXCEEDED",
    `The request is over ${graphqlBytes} bytes, the limit that SLIPWAY_MAX_GRAPHQL_BYTES sets. Send a file to /uploads.`,
  );
  const actors = new WeakMap<FastifyRequest, Actor>();
  const addCorsHeaders = allowOrigins(app, routes.graphql, dependencies.corsOrigins);

  app.route({
    url: routes.graphql,
    method: ["GET", "POST"],
    bodyLimit: graphqlBytes,
    // Before the body is read, so that a stranger learns nothing and costs nothing.
    async onRequest(request, reply) {
      reply.header("cache-control", "private, no-store");
      addCorsHeaders(request, reply);
      actors.set(request, await requireActor(dependencies, request));
    },
    preHandler(request, _reply, done) {
      checkRequestShape((request.body ?? request.query) as object);
      done();
    },
    handler: fastifyApolloHandler(apollo, {
      context(request, reply) {
        const actor = { ...(actors.get(request) as Actor), hangUp: hangUpSignal(reply.raw) };
        const meter = new CostMeter(dependencies.limits.graphqlCost);
        return Promise.resolve({ actor, meter, load: new Loaders(services.records, actor, meter), resolvers });
      },
    }),
    errorHandler(error, _request, reply) {
      const { status, headers, code, message } =
        error.code === "FST_ERR_CTP_BODY_TOO_LARGE" ? tooLarge : explainFailure(error, dependencies);
      void reply
        .code(status)
        .headers(headers)
        .send({ errors: [{ message, extensions: { code } }] });
    },
  });
}
