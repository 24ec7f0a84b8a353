import type { FastifyReply, FastifyRequest } from "fastify";

/** Tried where the server's own routes find nothing. It answers whether it sent a reply. */
export type Fallback = (request: FastifyRequest, reply: FastifyReply) => Promise<boolean>;
