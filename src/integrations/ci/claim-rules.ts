// Whether the claims of a verified ID token fit a trusted publisher. These functions are pure.
import { textFits } from "../../catalogue/shell-pattern.js";
import type { CiRun } from "../../platform/db/tables/ci.js";
import { isStorable } from "../../platform/records/field-schemas.js";
import { failure, success, type Failure, type Result } from "../../platform/records/result.js";
import { quoted } from "../../runtime/text.js";
import { providers } from "./providers.js";
import { isSameName, type TrustedPublisher } from "./trusted-publishers.js";

export type Claims = Record<string, unknown>;

type Conditions = Omit<TrustedPublisher, "id" | "revision" | "createdAt" | "updatedAt" | "categoryId" | "lastUsedAt">;

export interface Match {
  run: CiRun;
  repositoryId: string;
  ownerId: string;
}

/** Empty for a claim that is absent, or that is neither text nor a whole number. */
export function claimText(claims: Claims, name: string): string {
  const value = claims[name];
  if (typeof value === "string") return isStorable(value) ? value : "";
  return Number.isSafeInteger(value) ? String(value) : "";
}

/** The refusal for one claim. `wanted` completes "it must be". */
export function mismatch(claims: Claims, name: string, wanted: string): Failure {
  const value = claimText(claims, name);
  const found = value ? `The claim ${name} is ${quoted(value)}` : `The ID token has no claim ${name}`;
  return failure("ACCESS_REFUSED", name, `${found}, and it must be ${wanted}.`);
}

const pinned = (what: string) =>
  `the pinned id of ${what}. If it was made anew or moved on purpose, an admin must clear the ids of its trusted publishers`;

/** The run that the claims describe, or else the first claim that doesn't fit. */
export function matchClaims(publisher: Conditions, claims: Claims): Result<Match> {
  const { claims: names, events, ...provider } = providers[publisher.provider];
  const { workflow, environment, refPattern } = publisher;
  const issuer = new URL(publisher.issuer);
  const read = (fact: keyof typeof names) => claimText(claims, names[fact]);
  const [repository, repositoryId, ownerId] = [read("repository"), read("repositoryId"), read("ownerId")];
  const [ref, commit, runId] = [read("ref"), read("commit"), read("runId")];

  const isNumber = (text: string) => /^[1-9]\d{0,19}$/.test(text);
  const isOfWorkflow = (file: string, claim: string) =>
    provider
      .workflowNames(issuer, repository, file, claim)
      .some((name) => [ref, commit].some((at) => claim === `${name}@${at}`));
  const isEnvironment = (claim: string) =>
    provider.ignoresCaseOfEnvironment ? isSameName(claim, environment ?? "") : claim === environment;

  const rules: [claim: string, holds: boolean, wanted: string][] = [
    [names.repository, isSameName(repository, publisher.repository), quoted(publisher.repository)],
    [names.repositoryId, isNumber(repositoryId), "a number"],
    [names.repositoryId, repositoryId === (publisher.repositoryId ?? repositoryId), pinned("the repository")],
    [names.ownerId, isNumber(ownerId), "a number"],
    [names.ownerId, ownerId === (publisher.ownerId ?? ownerId), pinned("the repository's owner")],
    [names.event, events.includes(read("event")), `one of ${events.join(", ")}`],
    // Newer GitLabs add this. It differs where a fork's code runs in another project.
    [
      "job_project_id",
      !("job_project_id" in claims) || claimText(claims, "job_project_id") === repositoryId,
      "the repository's own id",
    ],
    [names.ref, /^refs\/(heads|tags)\/./.test(ref), "a branch or a tag"],
    [names.ref, !refPattern || textFits(refPattern, ref), `a ref that fits ${refPattern}`],
    [names.commit, /^[0-9a-f]{7,64}$/i.test(commit), "a commit's hash"],
    [names.runId, isNumber(runId), "a number"],
    [
      names.workflow,
      !workflow || isOfWorkflow(workflow, read("workflow")),
      `the repository's ${workflow}, at ${quoted(ref)}`,
    ],
    [names.environment, !environment || isEnvironment(read("environment")), quoted(environment ?? "")],
  ];
  const [claim, , wanted = ""] = rules.find(([, holds]) => !holds) ?? [];
  if (claim) return mismatch(claims, claim, wanted);
  const run = { repository, commit, ref, runId, url: provider.runUrl(issuer, repository, runId) };
  return success({ run, repositoryId, ownerId });
}
