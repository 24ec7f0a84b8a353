// An OIDC issuer on loopback, which also plays the service from which a GitHub job gets its ID tokens.
import { randomUUID } from "node:crypto";
import { once } from "node:events";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { exportJWK, generateKeyPair, SignJWT } from "jose";

export const COMMIT = "0123456789abcdef0123456789abcdef01234567";

/** The claims of a job that a pushed tag started. */
export const claimsOf = {
  GITHUB: (repository: string, ref = "refs/tags/v1.2.3") => ({
    repository,
    repository_id: "101",
    repository_owner_id: "7",
    workflow_ref: `${repository}/.github/workflows/release.yml@${ref}`,
    ref,
    event_name: "push",
    sha: COMMIT,
    run_id: "5001",
  }),
  GITLAB: (repository: string, ref = "refs/tags/v1.2.3") => ({
    project_path: repository,
    project_id: "101",
    namespace_id: "7",
    ci_config_ref_uri: `gitlab.example.com/${repository}//.gitlab-ci.yml@${ref}`,
    ref: ref.replace(/^refs\/\w+\//, ""),
    ref_path: ref,
    pipeline_source: "push",
    sha: COMMIT,
    pipeline_id: "5001",
  }),
};

export async function newKey() {
  const { publicKey, privateKey } = await generateKeyPair("RS256");
  const kid = randomUUID();
  return { kid, privateKey, jwk: { ...(await exportJWK(publicKey)), kid, alg: "RS256", use: "sig" } };
}

/** Making a key takes long, so issuers share their first. */
let firstKey: ReturnType<typeof newKey>;

/** `now` is the clock of the server that will read the tokens. */
export async function startIssuer(now = Date.now) {
  const jobs = new Map<string, object>();
  const server = createServer(async (request, response) => {
    const { pathname, searchParams } = new URL(request.url, url);
    issuer.requests.push(pathname);
    const job = jobs.get(request.headers.authorization);
    const answers = {
      "/.well-known/openid-configuration": () => ({ issuer: url, jwks_uri: `${url}/keys`, ...issuer.discovery }),
      "/keys": () => ({ keys: [issuer.key.jwk] }),
      "/id-token": async () => job && { value: await issuer.sign({ ...job, aud: searchParams.get("audience") }) },
    };
    const answer = !issuer.isDown && (await answers[pathname]?.());
    response.writeHead(answer ? 200 : 403, { "content-type": "application/json" }).end(JSON.stringify(answer || {}));
  }).listen(0, "127.0.0.1");
  await once(server, "listening");
  const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;

  const issuer = {
    url,
    key: await (firstKey ??= newKey()),
    requests: [] as string[],
    discovery: {},
    isDown: false,
    /** A claim that is given as undefined is left out. */
    sign(claims: object, { kid, privateKey, alg = "RS256" } = issuer.key) {
      const iat = Math.floor(now() / 1000);
      const payload = { iss: url, jti: randomUUID(), iat, nbf: iat - 5, exp: iat + 3600, ...claims };
      return new SignJWT(payload).setProtectedHeader({ alg, kid }).sign(privateKey);
    },
    /** The variables of a GitHub job that has `id-token: write`. */
    gitHubJob(claims: object) {
      const token = randomUUID();
      jobs.set(`Bearer ${token}`, claims);
      return {
        GITHUB_ACTIONS: "true",
        ACTIONS_ID_TOKEN_REQUEST_URL: `${url}/id-token?api-version=2.0`,
        ACTIONS_ID_TOKEN_REQUEST_TOKEN: token,
      };
    },
    close: () => server.close().closeAllConnections(),
  };
  return issuer;
}
