import { randomUUID } from "node:crypto";
import { onTestFinished } from "vitest";
import { newExtension } from "../../publishing/vendor.js";
import { claimsOf, startIssuer } from "../../support/ci-issuer.js";
import { clientOf } from "../../support/client.js";

export const CI_SETTINGS = { SLIPWAY_ALLOWED_PRIVATE_HOSTS: "127.0.0.1", SLIPWAY_MAX_REFUSALS_PER_MINUTE: "1000" };

export async function trade(server, idToken: string, jobKey: string = randomUUID(), moreHeaders = {}) {
  const headers = { authorization: `Bearer ${idToken}`, "slipway-job-key": jobKey, ...moreHeaders };
  const response = await server.request("/oidc/token", { method: "POST", headers });
  const text = await response.text();
  const answer = response.ok ? JSON.parse(text) : {};
  return { status: response.status, text, ...answer, client: clientOf(server.url, answer.token) };
}

/** An empty category, whose trusted publisher has an issuer of its own. */
export async function trustedRepository(server, provider = "GITHUB", conditions = {}) {
  const issuer = await startIssuer(server.now);
  onTestFinished(issuer.close);
  const x = newExtension(server);
  const repository = `acme/${x.name}`;
  const { id: categoryId } = await server.create("category", { title: x.name, alias: x.name });
  const trust = (input = {}) =>
    server.create("trustedPublisher", { categoryId, provider, issuer: issuer.url, repository, ...input });
  const publisher = await trust(conditions);
  const claims = claimsOf[provider](repository);
  const idToken = (changes = {}, key?) => issuer.sign({ aud: server.url, ...claims, ...changes }, key);
  const job = async (changes = {}) => trade(server, await idToken(changes));
  return { x, issuer, repository, categoryId, publisher, claims, trust, idToken, job };
}
