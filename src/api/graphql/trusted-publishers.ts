import { Arg, Ctx, FieldResolver, ID, ObjectType, Query, Resolver, Root } from "type-graphql";
import { releaseRunTable } from "../../catalogue/release-runs.js";
import { jobToPaste } from "../../integrations/ci/job-to-paste.js";
import type { CiProvider } from "../../integrations/ci/providers.js";
import { trustedPublisherKind } from "../../integrations/ci/trusted-publishers.js";
import { categoryField } from "./categories.js";
import { byCreation, filterType } from "./kit/connections.js";
import type { Context } from "./kit/context.js";
import { enumOf } from "./kit/enums.js";
import { InputOnly, NonNullField, NullableField, objectType } from "./kit/fields.js";
import { recordApi } from "./kit/record-api.js";
import { NodeType, RecordType } from "./kit/record-types.js";
import { DateTime, Url } from "./kit/scalars.js";
import { uses } from "./kit/services.js";
import { ReleaseType } from "./releases.js";

const CiProviderEnum = enumOf<CiProvider>("CiProvider", "A CI service that gives its jobs ID tokens.", {
  github: "GitHub Actions, on github.com or an Enterprise Server.",
  gitlab: "GitLab CI, on gitlab.com or self-hosted.",
});

@ObjectType("TrustedPublisher", {
  implements: NodeType,
  description: "A repository whose CI jobs may publish to a category, with no stored secret.",
})
class TrustedPublisherType extends RecordType {
  @InputOnly(() => ID, "The category that it may publish to.", "required, create only")
  categoryId!: number;

  @NonNullField(() => CiProviderEnum, "Its CI service.", "required, create only")
  provider!: CiProvider;

  @NonNullField(
    () => String,
    "Who signs its ID tokens: a self-hosted GitLab's URL, or `https://HOST/_services/token` for a GitHub Enterprise Server. The public service unless given.",
    "optional, create only",
  )
  issuer!: string;

  @NonNullField(() => String, "Its owner and name, such as acme/gallery.", "required")
  repository!: string;

  @NullableField(
    () => String,
    "The repository's numeric id. If it is null, the next job that is let in pins it.",
    "optional",
  )
  repositoryId!: string | null;

  @NullableField(() => String, "The numeric id of its owner or namespace, which is pinned in the same way.", "optional")
  ownerId!: string | null;

  @NullableField(() => String, "The only workflow that may publish, such as release.yml or .gitlab-ci.yml.", "optional")
  workflow!: string | null;

  @NullableField(() => String, "The deployment environment of the CI service that a job must run in.", "optional")
  environment!: string | null;

  @NullableField(() => String, "A shell pattern that the job's full ref must fit, such as `refs/tags/v*`.", "optional")
  refPattern!: string | null;

  @NullableField(() => DateTime, "When a job was last let in.")
  lastUsedAt!: Date | null;
}

const CiRunType = objectType("CiRun", "A run of a trusted publisher, as its CI service vouched for it.", {
  repository: NonNullField(() => String, "Its owner and name."),
  commit: NonNullField(() => String, "The commit's hash."),
  ref: NonNullField(() => String, "Such as refs/tags/v1.2.3."),
  runId: NonNullField(() => String, "The id of GitHub's workflow run, or of GitLab's pipeline."),
  url: NonNullField(() => Url, "The run's page at the CI service."),
  at: NonNullField(() => DateTime, "When it first changed the release."),
});

const CiJobType = objectType("CiJob", "A CI job that publishes to this server.", {
  path: NonNullField(() => String, "The file of the repository that it goes in."),
  text: NonNullField(() => String, "The job, as YAML."),
});

const trustedPublisherApi = recordApi({
  kind: trustedPublisherKind,
  type: TrustedPublisherType,
  list: {
    name: "trustedPublishers",
    description: "Trusted publishers, oldest first.",
    filter: filterType("TrustedPublisherFilter", "Conditions on trusted publishers.", {
      search: [
        String,
        "Text in the repository, the workflow, the environment, the ref pattern or the category's name.",
      ],
      categoryId: [ID, "Its category's id."],
      provider: [CiProviderEnum, "Its CI service."],
    }),
    orderBy: {
      ...byCreation,
      repository: "Its repository.",
      lastUsedAt: "Its last use. One that was never used is the latest.",
    },
  },
  mutations: {
    create: "Lets a repository's CI jobs publish to a category.",
    update: "Changes one trusted publisher. The tokens that jobs got from it stop working.",
    delete: "Deletes a trusted publisher. The tokens that jobs got from it stop working.",
  },
});

@Resolver(() => ReleaseType)
class CiResolver extends uses("links", "records") {
  @FieldResolver(() => [CiRunType], {
    description: "The runs of trusted publishers that made it, gave it a file or published it, oldest first.",
  })
  async ciRuns(@Root() release: { id: number }, @Ctx() { load }: Context) {
    return (await load.many(releaseRunTable, "releaseId", release.id)).toSorted((a, b) => a.id - b.id);
  }

  @Query(() => CiJobType, {
    nullable: true,
    description:
      "The job to paste. For an admin, it fits the category's newest trusted publisher. Null for an unknown category.",
  })
  ciJob(
    @Arg("provider", () => CiProviderEnum, { description: "The CI service." }) provider: CiProvider,
    @Arg("categoryId", () => ID, { nullable: true, description: "The category to publish to." })
    categoryId: string | null | undefined,
    @Ctx() { actor }: Context,
  ) {
    return jobToPaste(this.records, actor, { provider, categoryId, url: this.links.base });
  }
}

export const resolvers = [...trustedPublisherApi.resolvers, categoryField(TrustedPublisherType), CiResolver];
