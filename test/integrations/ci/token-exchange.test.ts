import { join } from "node:path";
import { UnsecuredJWT } from "jose";
import { describe, expect, it, onTestFinished } from "vitest";
import { readConfig } from "../../../src/config.js";
import { restoreOffline } from "../../../src/operations/backup/offline-restore.js";
import { FREE, newExtension } from "../../publishing/vendor.js";
import { claimsOf, COMMIT, newKey, startIssuer } from "../../support/ci-issuer.js";
import { clientWithRoles } from "../../support/client.js";
import { newFolder, newInstallation } from "../../support/places.js";
import { onPostgres } from "../../support/requirements.js";
import { startTestServer, useServer } from "../../support/server.js";
import { CI_SETTINGS, trade, trustedRepository } from "./ci-world.js";

const MINUTE = 60_000;
const server = useServer(CI_SETTINGS);
const refusal = (text) => ({ status: 401, text: expect.stringContaining(text) });
const viewerOf = async ({ client }) => (await client.graphql("{ viewer { roles categoryIds } }")).data?.viewer;
const stored = async ({ id }) =>
  (await server.query(`{ trustedPublisher(id: "${id}") { repositoryId ownerId lastUsedAt revision } }`))
    .trustedPublisher;

describe("a publish token", () => {
  it.each(["GITHUB", "GITLAB"])(
    "publishes from %s, and the release and the audit log record the run",
    async (provider) => {
      const { x, job, repository, publisher } = await trustedRepository(server, provider);
      const { client, token } = await job();
      const { release } = await x.publish(x.build("1.2.3"), FREE, client);
      expect(await x.offered()).toEqual([x.fileName("1.2.3")]);

      const seen = await server.query(`{
      release(id: "${release.id}") { ciRuns { repository commit runId ref } }
      ofRelease: auditEntries(filter: { recordId: "${release.id}" }) { nodes { tokenName } }
      uses: auditEntries(filter: { recordId: "${publisher.id}", action: "trustedPublisher.use" }) { nodes { changes { field to } } }
      all: auditEntries(first: 500) { nodes { changes { to } } } }`);
      expect(seen.release.ciRuns).toEqual([{ repository, commit: COMMIT, runId: "5001", ref: "refs/tags/v1.2.3" }]);
      expect(seen.ofRelease.nodes).toContainEqual({ tokenName: `${repository}, commit ${COMMIT}, run 5001` });
      expect(seen.uses.nodes[0].changes).toContainEqual({ field: "commit", to: COMMIT });
      expect(JSON.stringify(seen) + server.logLines).not.toContain(token);
    },
  );

  it("leaves each run that built a release on it, but none that changed nothing", async () => {
    const { x, job } = await trustedRepository(server);
    const [core, pro] = [await x.build("1.0.0"), await x.build("1.0.0", { edition: "-lite" })];
    const clientOfRun = async (run_id) => (await job({ run_id })).client;
    const { release } = await x.publish(core, { ...FREE, draft: true }, await clientOfRun("1"));
    await x.publish(pro, { ...FREE, draft: true }, await clientOfRun("2"));
    await (await clientOfRun("3")).act("releasePublish", { id: release.id });
    await x.publish(core, FREE, await clientOfRun("4"));
    const { ciRuns } = (await server.query(`{ release(id: "${release.id}") { ciRuns { runId url } } }`)).release;
    expect(ciRuns.map(({ runId }) => runId)).toEqual(["1", "2", "3"]);
    await x.publish(x.build("1.0.1"), FREE, await clientOfRun("5"));
    const { stdout } = await server.cli(["export", "releases", "--columns", "version,ci_runs"]);
    const runsOf = (version: string) =>
      stdout
        .split("\n")
        .find((line) => line.includes(version) && line.includes(ciRuns[0].url.slice(0, -1)))
        ?.match(/(?<=runs\/)\d+/g);
    expect([runsOf("1.0.0"), runsOf("1.0.1")]).toEqual([["1", "2", "3"], ["5"]]);
  });

  it("reaches only the categories whose publisher fits, and says why it lacks another", async () => {
    const { job, trust, categoryId } = await trustedRepository(server);
    const [second, guarded, foreign] = await Promise.all(
      ["Second", "Guarded", "Foreign"].map((title) => server.create("category", { title })),
    );
    await trust({ categoryId: second.id });
    await trust({ categoryId: guarded.id, environment: "production" });
    await trust({ categoryId: foreign.id, repository: "acme/foreign" });
    const traded = await job();
    const viewer = await viewerOf(traded);
    expect([viewer.roles, viewer.categoryIds.sort()]).toEqual([["PUBLISH"], [categoryId, second.id]]);
    expect(traded.notes).toEqual([expect.stringMatching(/guarded.*no claim environment/)]);
    for (const operation of [
      "{ trustedPublishers { totalCount } }",
      "{ customers { totalCount } }",
      `mutation { categoryDelete(id: "${guarded.id}") { deletedId } }`,
    ])
      expect((await traded.client.graphql(operation)).errors[0].extensions.code).toBe("FORBIDDEN");
  });

  it("can import in the background, and sees neither an admin's imports nor an admin's uploads", async () => {
    const { job, x } = await trustedRepository(server);
    const input = (version) => ({ entity: "RELEASES", text: `category,version\n${x.name},${version}` });
    await server.act("catalogueImport", { input: input("1.0") });
    const { client } = await job();
    await client.act("catalogueImport", { input: { ...input("2.0"), background: true } });
    await expect
      .poll(async () => (await client.query("{ importRuns { nodes { status } } }")).importRuns.nodes)
      .toEqual([{ status: "SUCCEEDED" }]);
    const files = [{ uploadId: (await server.upload("a.zip", "a")).id }];
    expect((await client.mutate("packagePublish", { input: { files } })).userErrors[0].code).toBe("NOT_FOUND");
  });

  it("is renewed only by its own job, with a good ID token, while its publisher stands", async () => {
    const { idToken, publisher, trust } = await trustedRepository(server, "GITHUB", { environment: "production" });
    await trust({ categoryId: (await server.create("category", { title: "Unguarded" })).id });
    const key = "k".repeat(32);
    const approved = (changes = {}) => idToken({ environment: "production", ...changes });
    const first = await trade(server, await approved(), key);
    const renew = (token, jobKey = key) => trade(server, token, jobKey, { "slipway-renew": first.token });
    server.passTime(20 * MINUTE);
    const refusals = [
      await renew(await approved(), "o".repeat(32)),
      await renew(await approved({ run_id: "5002" })),
      await renew(await approved({ exp: 1 })),
      await renew(await idToken()),
    ];
    expect(refusals.map(({ status }) => status)).toEqual([401, 401, 401, 401]);
    expect(await viewerOf(first)).toBeUndefined();

    const fresh = await approved();
    expect(await renew(fresh)).toMatchObject({ token: first.token, expiresIn: 900 });
    expect((await viewerOf(first)).categoryIds).toHaveLength(2);
    expect((await trade(server, fresh)).text).toContain("used already");

    // What an edit has taken from the token stays taken.
    await server.update("trustedPublisher", publisher.id, { refPattern: "refs/tags/*" });
    await renew(await approved());
    expect((await viewerOf(first)).categoryIds).toHaveLength(1);
    server.passTime(15 * MINUTE);
    expect(await viewerOf(first)).toBeUndefined();
  });

  it("ends after 15 minutes, and at once when its publisher is changed or deleted", async () => {
    const { job, publisher } = await trustedRepository(server);
    const first = await job();
    server.passTime(14 * MINUTE);
    const second = await job();
    expect(await viewerOf(first)).toBeDefined();
    server.passTime(MINUTE);
    expect([await viewerOf(first), await viewerOf(second)]).toEqual([undefined, expect.anything()]);

    await server.update("trustedPublisher", publisher.id, { refPattern: "refs/tags/*" });
    const third = await job();
    expect([await viewerOf(second), await viewerOf(third)]).toEqual([undefined, expect.anything()]);
    await server.act("trustedPublisherDelete", { id: publisher.id });
    expect(await viewerOf(third)).toBeUndefined();
  });
});

describe("an ID token", () => {
  it("is refused for its audience, its time, its signature and its algorithm, and pins nothing then", async () => {
    const { job, idToken, issuer, claims, publisher } = await trustedRepository(server);
    const now = Math.floor(server.now() / 1000);
    expect(await job({ aud: "https://other.example.com" })).toMatchObject(
      refusal(`aud is "https://other.example.com", and it must be this server's public URL, ${server.url}`),
    );
    expect(await job({ exp: now - 20 })).toMatchObject(refusal("claim exp, the ID token has expired"));
    expect(await job({ nbf: now + 600 })).toMatchObject(refusal("claim nbf"));
    for (const claim of ["iss", "aud", "exp", "jti"])
      expect(await job({ [claim]: undefined })).toMatchObject(refusal(`no claim ${claim}`));
    expect(await job({ event_name: "pull_request" })).toMatchObject(refusal('event_name is "pull_request"'));
    expect(await job({ repository: "acme/other" })).toMatchObject(refusal('repository is "acme/other"'));

    const { kid, jwk } = issuer.key;
    expect(await trade(server, await idToken({}, { ...(await newKey()), kid }))).toMatchObject(refusal("signature"));
    const unsigned = new UnsecuredJWT({
      ...claims,
      iss: issuer.url,
      aud: server.url,
      jti: "1",
      exp: now + 60,
    }).encode();
    for (const token of [unsigned, await idToken({}, { kid, alg: "HS256", privateKey: Buffer.from(jwk.n) })])
      expect(await trade(server, token)).toMatchObject(refusal("alg must be RS256"));
    for (const token of ["a.b.c", server.token])
      expect(await trade(server, token)).toMatchObject(refusal("no ID token"));
    expect((await trade(server, await idToken(), "short")).status).toBe(400);
    expect(await stored(publisher)).toMatchObject({ repositoryId: null, ownerId: null, lastUsedAt: null });
  });

  it("belongs to the first job that trades it, for as long as it is valid", async () => {
    const { idToken, job } = await trustedRepository(server, "GITLAB");
    const [token, key] = [await idToken(), "k".repeat(32)];
    expect((await trade(server, token, key)).status).toBe(200);
    server.passTime(50 * MINUTE);
    // This clears away what is old.
    await job();
    expect(await trade(server, token)).toMatchObject(refusal("claim jti"));
    expect(await viewerOf(await trade(server, token, key))).toBeDefined();
    server.passTime(11 * MINUTE);
    expect(await trade(server, token, key)).toMatchObject(refusal("claim exp"));
  });

  it.skipIf(!onPostgres)("is traded once when two nodes get it together", async () => {
    const settings = {
      ...CI_SETTINGS,
      ...(await newInstallation()),
      SLIPWAY_PUBLIC_URL: "https://updates.example.com",
    };
    const nodes = [await startTestServer(settings), await startTestServer(settings)];
    for (const node of nodes) onTestFinished(node.stop);
    const { idToken } = await trustedRepository(nodes[0]);
    const token = await idToken({ aud: settings.SLIPWAY_PUBLIC_URL });
    const answers = await Promise.all([...nodes, ...nodes, ...nodes].map((node) => trade(node, token)));
    expect(answers.map(({ status }) => status).sort()).toEqual([200, 401, 401, 401, 401, 401]);
    const headers = answers.find(({ token }) => token).client.authorization;
    for (const node of nodes)
      expect((await node.request("/graphql?query={viewer{name}}", { headers })).status).toBe(200);
  });

  it("is still used up after a restore, which keeps the pins and the release's run too", async () => {
    const { x, idToken, job, publisher } = await trustedRepository(server);
    const token = await idToken();
    const { release } = await x.publish(x.build("1.0.0"), FREE, (await trade(server, token)).client);
    const backup = join(await newFolder(), "backup.tar");
    expect((await server.cli(["backup", backup])).code).toBe(0);
    const settings = { ...CI_SETTINGS, ...(await newInstallation({ blank: true })), SLIPWAY_PUBLIC_URL: server.url };
    await restoreOffline(backup, readConfig({}, settings));
    const restored = await startTestServer(settings);
    onTestFinished(restored.stop);
    restored.passTime(server.now() - restored.now());

    expect(await trade(restored, token)).toMatchObject(refusal("claim jti"));
    expect((await trade(restored, await idToken())).status).toBe((await job()).status);
    expect(
      await restored.query(
        `{ trustedPublisher(id: "${publisher.id}") { repositoryId } release(id: "${release.id}") { ciRuns { commit } } }`,
      ),
    ).toEqual({
      trustedPublisher: { repositoryId: "101" },
      release: { ciRuns: [{ commit: COMMIT }] },
    });
  });
});

describe("a repository's ids", () => {
  it("are pinned on first use, so whoever takes over its name gets nothing, not even an unused publisher", async () => {
    const { job, publisher, trust } = await trustedRepository(server);
    await job();
    const pinned = await stored(publisher);
    expect(pinned).toMatchObject({ repositoryId: "101", ownerId: "7", lastUsedAt: expect.any(String) });
    await job();
    expect((await stored(publisher)).revision).toBe(pinned.revision);

    await trust({ categoryId: (await server.create("category", { title: "Unused" })).id });
    expect(await job({ repository_id: "999" })).toMatchObject(refusal('repository_id is "999"'));
    expect(await job({ repository_owner_id: "999" })).toMatchObject(refusal('repository_owner_id is "999"'));

    await server.update("trustedPublisher", publisher.id, { repositoryId: null, ownerId: null });
    expect((await job({ repository_id: "999" })).status).toBe(200);
    expect(await job()).toMatchObject(refusal("repository_id"));
  });

  it("keep the freed name out of a publisher that no job has fitted, and that a rename leaves behind", async () => {
    const { job, trust, publisher } = await trustedRepository(server, "GITHUB", { refPattern: "refs/tags/v*" });
    await trust({ environment: "production" });
    expect((await job()).status).toBe(200);
    await server.update("trustedPublisher", publisher.id, { repository: "acme/renamed" });
    const squatter = await job({ environment: "production", repository_id: "666", repository_owner_id: "66" });
    expect([squatter.status, squatter.text]).toEqual([401, expect.stringContaining("repository_id")]);
  });

  it("hold from the start when they are typed", async () => {
    const { job } = await trustedRepository(server, "GITLAB", { ownerId: "8" });
    expect(await job()).toMatchObject(refusal('namespace_id is "7"'));
    expect((await job({ namespace_id: "8" })).status).toBe(200);
  });
});

describe("an issuer's keys", () => {
  it("are never asked of an issuer that no admin named, or of another host that it names", async () => {
    const { issuer, job, repository } = await trustedRepository(server);
    const stranger = await startIssuer(server.now);
    onTestFinished(stranger.close);
    expect(await trade(server, await stranger.sign({ aud: server.url, ...claimsOf.GITHUB(repository) }))).toMatchObject(
      refusal("claim iss"),
    );
    issuer.discovery = { jwks_uri: `${stranger.url}/keys` };
    expect(await job()).toMatchObject({ status: 503, text: expect.stringContaining("another host") });
    expect(stranger.requests).toEqual([]);
  });

  it("come through the guard of private hosts", async () => {
    const guarded = await startTestServer(await newInstallation());
    onTestFinished(guarded.stop);
    const { issuer, job } = await trustedRepository(guarded);
    expect(await job()).toMatchObject({ status: 503, text: expect.stringContaining("SLIPWAY_ALLOWED_PRIVATE_HOSTS") });
    expect(issuer.requests).toEqual([]);
  });

  it("are cached, fetched again on a rotation, and not fetched for each unknown key", async () => {
    const { issuer, job, idToken } = await trustedRepository(server);
    const fetches = () => issuer.requests.filter((path) => path === "/keys").length;
    const [oldKey, rotated] = [issuer.key, await newKey()];
    const strays = await Promise.all([1, 2, 3, 4].map(() => idToken({}, oldKey)));
    await Promise.all([job(), job(), job()]);
    expect(fetches()).toBe(1);

    issuer.key = rotated;
    expect([(await job()).status, fetches()]).toEqual([200, 2]);
    server.passTime(MINUTE);
    for (const answer of await Promise.all(strays.map((token) => trade(server, token))))
      expect(answer).toMatchObject(refusal("signature"));
    expect(fetches()).toBe(3);
  });

  it("outlast an outage of the issuer for ten minutes, and no longer", async () => {
    const { issuer, job, idToken } = await trustedRepository(server);
    await job();
    issuer.isDown = true;
    expect((await trade(server, await idToken({}, { ...issuer.key, kid: "unknown" }))).status).toBe(503);
    expect((await job()).status).toBe(200);
    server.passTime(10 * MINUTE);
    expect((await job()).status).toBe(503);
    issuer.isDown = false;
    server.passTime(MINUTE);
    expect((await job()).status).toBe(200);
  });
});

describe("a trusted publisher", () => {
  it.each([
    ["repository", "https://example.com/acme/gallery"],
    ["repository", "acme/gallery.git"],
    ["repository", "acme/group/gallery"],
    ["issuer", "http://gitlab.example.com"],
    ["issuer", "http://127.0.0.1.example.com"],
    ["issuer", "https://user@gitlab.example.com"],
    ["refPattern", "v*"],
    ["workflow", "Release"],
    ["ownerId", "acme"],
  ])("refuses the %s %s", async (field, value) => {
    const { id: categoryId } = await server.create("category", { title: newExtension(server).name });
    const input = {
      categoryId,
      provider: "GITHUB",
      issuer: "http://127.0.0.1:1",
      repository: "acme/gallery",
      [field]: value,
    };
    expect((await server.mutate("trustedPublisherCreate", { input })).userErrors).toMatchObject([
      { code: "INVALID", field: [field] },
    ]);
  });

  // No token is sent here, so no issuer is called.
  it("has its service's public issuer unless it names one", async () => {
    const { id: categoryId } = await server.create("category", { title: "Defaults" });
    const issuers = { GITHUB: "https://token.actions.githubusercontent.com", GITLAB: "https://gitlab.com" };
    for (const [provider, issuer] of Object.entries(issuers)) {
      const made = await server.create("trustedPublisher", { categoryId, provider, repository: "acme/a" }, "issuer");
      await server.act("trustedPublisherDelete", { id: made.id });
      expect(made.issuer).toBe(issuer);
    }
  });

  it("has no twin, and goes with its category", async () => {
    const { categoryId, issuer, repository, job } = await trustedRepository(server, "GITHUB", {
      workflow: ".github/workflows/release.yml",
    });
    const input = {
      categoryId,
      provider: "GITHUB",
      issuer: `${issuer.url}/`,
      repository: repository.toUpperCase(),
      workflow: "release.yml",
    };
    expect((await server.mutate("trustedPublisherCreate", { input })).userErrors).toMatchObject([{ code: "TAKEN" }]);
    const traded = await job();
    expect(traded.status).toBe(200);
    await (await clientWithRoles(server, ["PUBLISH"])).act("categoryDelete", { id: categoryId });
    expect([await viewerOf(traded), (await job()).status]).toEqual([undefined, 401]);
  });
});
