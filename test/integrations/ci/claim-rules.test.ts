import { describe, expect, it } from "vitest";
import { matchClaims } from "../../../src/integrations/ci/claim-rules.js";
import { claimsOf, COMMIT } from "../../support/ci-issuer.js";

const REF = "refs/tags/v1.2.3";
const services = {
  github: {
    workflow: "release.yml",
    claims: claimsOf.GITHUB("acme/gallery"),
    url: "https://ci.example.com/acme/gallery/actions/runs/5001",
    wrong: {
      repository: ["acme/gallery2", "other/gallery"],
      repository_id: ["102", ["101"]],
      repository_owner_id: ["8"],
      event_name: [
        "pull_request",
        "pull_request_target",
        "workflow_run",
        "issue_comment",
        "pull_request_review",
        "merge_group",
      ],
      ref: ["refs/heads/v1.2.3", "refs/pull/1/merge", "refs/tags/1.2.3"],
      workflow_ref: [
        `acme/gallery/.github/workflows/test.yml@${REF}`,
        `acme/gallery/.github/workflows/release.yml@x.yml@${REF}`,
        `other/gallery/.github/workflows/release.yml@${REF}`,
      ],
      environment: ["staging"],
      sha: ["<b>"],
      run_id: ["../1"],
    },
  },
  gitlab: {
    workflow: ".gitlab-ci.yml",
    claims: claimsOf.GITLAB("acme/gallery"),
    url: "https://ci.example.com/acme/gallery/-/pipelines/5001",
    wrong: {
      project_path: ["acme/gallery/sub"],
      project_id: ["102"],
      namespace_id: ["8"],
      pipeline_source: ["merge_request_event", "external_pull_request_event", "parent_pipeline", "pipeline", "trigger"],
      ref_path: ["refs/heads/v1.2.3", "refs/merge-requests/1/head"],
      ci_config_ref_uri: [
        `gitlab.example.com/acme/gallery//other.yml@${REF}`,
        `gitlab.example.com/other/acme/gallery//.gitlab-ci.yml@${REF}`,
      ],
      environment: ["Production"],
      sha: [""],
      pipeline_id: ["x"],
    },
  },
};

describe.each(Object.entries(services))("the claims of %s", (provider, { workflow, url, wrong, ...service }) => {
  const claims = { ...service.claims, environment: "production" };
  const named = { provider, issuer: "https://ci.example.com", repository: "Acme/Gallery" };
  const conditions = {
    repositoryId: "101",
    ownerId: "7",
    workflow,
    environment: "production",
    refPattern: "refs/tags/v*",
  };
  const refused = (changes, publisher = { ...named, ...conditions }) =>
    matchClaims(publisher, { ...claims, ...changes }).errors?.[0];

  it("describe the run when all of them fit", () => {
    const run = { repository: "acme/gallery", commit: COMMIT, ref: REF, runId: "5001", url };
    expect(matchClaims({ ...named, ...conditions }, claims).value).toEqual({ run, repositoryId: "101", ownerId: "7" });
  });

  it.each(Object.entries(wrong))("are refused for a wrong or absent %s, by name", (claim, values) => {
    for (const value of [...values, undefined, null]) {
      expect(refused({ [claim]: value }), String(value)).toMatchObject({
        field: [claim],
        message: expect.stringContaining(`claim ${claim}`),
      });
    }
  });

  it("need ids, an event and a branch or a tag, even where the publisher names no condition", () => {
    const [, repositoryId, ownerId, event, ref, workflowClaim] = Object.keys(wrong);
    for (const claim of [repositoryId, ownerId, event, ref])
      expect(refused({ [claim]: undefined }, named).field).toEqual([claim]);
    expect(refused({ [ref]: "refs/pull/1/merge" }, named).field).toEqual([ref]);
    expect(refused({ [workflowClaim]: null, environment: undefined, [ref]: "refs/heads/any" }, named)).toBeUndefined();
  });

  it("are refused for a job that runs in another project", () => {
    expect(refused({ job_project_id: "101" })).toBeUndefined();
    expect(refused({ job_project_id: "555" }).field).toEqual(["job_project_id"]);
  });
});
