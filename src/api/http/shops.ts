import type { FastifyInstance, FastifyRequest } from "fastify";
import { routes } from "../../delivery/routes.js";
import type { Receipt, ShopInbox } from "../../integrations/shops/inbox.js";
import type { MemberSignIn } from "../../integrations/shops/members/sign-in.js";
import { HttpFailure } from "./failures.js";

const MAX_EVENT_BYTES = 5_000_000;

// A shop shows these in its own log of deliveries, where the vendor looks first.
const refusals: Record<Exclude<Receipt, "accepted">, [status: number, message: string]> = {
  "unknown-shop": [404, "No shop has this alias."],
  "no-secret": [401, "This shop has no secret yet. Enter it in Slipway's console."],
  "wrong-signature": [401, "The signature is missing or wrong. Check that Slipway and the shop have the same secret."],
  "wrong-time": [401, "The signature's time is more than five minutes from the server's. Check both clocks."],
  "not-json": [400, "The body isn't JSON."],
};

type EventRequest = FastifyRequest<{ Params: { alias: string }; Body: Buffer | undefined }>;

export function shopRoutes(app: FastifyInstance, inbox: ShopInbox, memberSignIn: MemberSignIn): void {
  app.register((scope, _options, done) => {
    // The signature is of the bytes as they were sent.
    scope.removeAllContentTypeParsers();
    scope.addContentTypeParser("*", { parseAs: "buffer" }, (_request, body, parsed) => parsed(null, body));
    scope.post(routes.shopEvents, { bodyLimit: MAX_EVENT_BYTES }, async (request: EventRequest, reply) => {
      const { params, headers, body = Buffer.alloc(0) } = request;
      const receipt = await inbox.receive(params.alias, { headers, body });
      if (receipt === "accepted") return reply.header("cache-control", "private, no-store").send({ received: true });
      const [status, message] = refusals[receipt];
      throw new HttpFailure(status, "BAD_REQUEST", message);
    });
    scope.post(routes.shopSignIn, { bodyLimit: 1000 }, async (request: EventRequest, reply) => {
      const { params, headers, body = Buffer.alloc(0) } = request;
      const answer = await memberSignIn.destination(params.alias, { headers, body });
      if (typeof answer === "object") return reply.header("cache-control", "private, no-store").send(answer);
      const [status, message] = answer === "no-user" ? [400, "The body asks for no user's sign-in."] : refusals[answer];
      throw new HttpFailure(status, "BAD_REQUEST", message);
    });
    done();
  });
}
