// What differs between the CI services: the names of their claims, and the events that may publish.
import type { ciProviders } from "../../platform/db/tables/ci.js";

export type CiProvider = (typeof ciProviders)[number];

type Fact =
  "repository" | "repositoryId" | "ownerId" | "workflow" | "environment" | "ref" | "event" | "commit" | "runId";

interface Provider {
  defaultIssuer: string;
  claims: Record<Fact, string>;
  /** Each needs someone who may write to the repository. A pull request starts none of them. */
  events: string[];
  ignoresCaseOfEnvironment: boolean;
  /** What the workflow's claim has before its `@`. */
  workflowNames(issuer: URL, repository: string, workflow: string, claim: string): string[];
  runUrl(issuer: URL, repository: string, runId: string): string;
}

const GITHUB_ISSUER = "https://token.actions.githubusercontent.com";

const pathOf = (issuer: URL) => issuer.pathname.replace(/\/$/, "");

export const providers: Record<CiProvider, Provider> = {
  github: {
    defaultIssuer: GITHUB_ISSUER,
    claims: {
      repository: "repository",
      repositoryId: "repository_id",
      ownerId: "repository_owner_id",
      workflow: "workflow_ref",
      environment: "environment",
      ref: "ref",
      event: "event_name",
      commit: "sha",
      runId: "run_id",
    },
    events: ["push", "release", "workflow_dispatch", "schedule"],
    ignoresCaseOfEnvironment: true,
    workflowNames: (_issuer, repository, workflow) => [`${repository}/.github/workflows/${workflow}`],
    runUrl: ({ origin }, repository, runId) =>
      `${origin === GITHUB_ISSUER ? "https://github.com" : origin}/${repository}/actions/runs/${runId}`,
  },
  gitlab: {
    defaultIssuer: "https://gitlab.com",
    claims: {
      repository: "project_path",
      repositoryId: "project_id",
      ownerId: "namespace_id",
      workflow: "ci_config_ref_uri",
      environment: "environment",
      ref: "ref_path",
      event: "pipeline_source",
      commit: "sha",
      runId: "pipeline_id",
    },
    events: ["push", "web", "schedule", "api"],
    ignoresCaseOfEnvironment: false,
    // The claim starts with the instance's own name for itself, which may or may not have the issuer's port and path.
    workflowNames: (issuer, repository, workflow, claim) =>
      ["", pathOf(issuer)].map((path) => `${claim.split("/")[0]}${path}/${repository}//${workflow}`),
    runUrl: (issuer, repository, runId) => `${issuer.origin}${pathOf(issuer)}/${repository}/-/pipelines/${runId}`,
  },
};
