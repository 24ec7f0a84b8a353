import fastifyStatic from "@fastify/static";
import type { FastifyInstance, FastifyReply } from "fastify";
import { randomBytes } from "node:crypto";
import { readFile } from "node:fs/promises";
import { join } from "node:path";
import { packagePath } from "../../runtime/package-path.js";
import { HttpFailure } from "./failures.js";
import type { Links } from "../../delivery/links.js";
import { routes } from "../../delivery/routes.js";

const BUILD = packagePath("dist/console");

const sharedPolicy = [
  "default-src 'none'",
  "script-src 'self'",
  "connect-src 'self'",
  "img-src 'self' data:",
  "base-uri 'self'",
  "form-action 'none'",
];

const consolePolicy = (nonce: string) => [
  ...sharedPolicy,
  `style-src 'self' 'nonce-${nonce}'`,
  "font-src 'self'",
  "frame-src 'self'",
  "frame-ancestors 'none'",
];

// GraphiQL's editor writes inline styles and takes no nonce. It has a page of its own, so that the console needn't allow them.
const explorerPolicy = () => [
  ...sharedPolicy,
  "style-src 'self' 'unsafe-inline'",
  "font-src 'self' data:",
  "worker-src 'self'",
  "frame-ancestors 'self'",
];

async function readPage(name: string): Promise<string> {
  try {
    return await readFile(join(BUILD, name), "utf8");
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== "ENOENT") throw error;
    throw new HttpFailure(503, "UNAVAILABLE", "The console isn't built. Run npm run build.");
  }
}

/** The console is static files. It gets its data from /graphql, as any other client does. */
export function consoleRoutes(app: FastifyInstance, links: Links): void {
  // A URL's path has its quotes and angle brackets percent-encoded already.
  const base = new URL(`${links.base}${routes.console}/`).pathname.replaceAll("&", "&amp;");

  async function sendPage(reply: FastifyReply, name: string, policy: (nonce: string) => string[]) {
    const nonce = randomBytes(16).toString("base64");
    const head = `<base href="${base}" /><meta name="style-nonce" nonce="${nonce}" />`;
    const page = (await readPage(name)).replace("<!-- server -->", () => head);
    return reply
      .headers({
        "content-security-policy": policy(nonce).join("; "),
        "cache-control": "no-store",
        "referrer-policy": "no-referrer",
        "x-content-type-options": "nosniff",
        "x-robots-tag": "noindex",
      })
      .type("text/html; charset=utf-8")
      .send(page);
  }

  void app.register(fastifyStatic, {
    root: join(BUILD, "assets"),
    prefix: `${routes.console}/assets/`,
    decorateReply: false,
    index: false,
    preCompressed: true,
    // Each file is named after its content.
    immutable: true,
    maxAge: "1y",
    setHeaders: (response) => void response.setHeader("x-content-type-options", "nosniff"),
  });
  app.get(`${routes.console}/explorer.html`, (_request, reply) => sendPage(reply, "explorer.html", explorerPolicy));
  for (const path of [routes.console, `${routes.console}/*`]) {
    app.get(path, (_request, reply) => sendPage(reply, "index.html", consolePolicy));
  }
}
