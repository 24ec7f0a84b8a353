import { Ctx, FieldResolver, Int, Mutation, ObjectType, Resolver, Root } from "type-graphql";
import { jobList } from "../../operations/jobs.js";
import type { Job } from "../../platform/jobs/job-table.js";
import { filterType } from "./kit/connections.js";
import type { Context } from "./kit/context.js";
import { NonNullField, NullableField } from "./kit/fields.js";
import { toPayload } from "./kit/payloads.js";
import { IdOf, recordApi } from "./kit/record-api.js";
import { NodeType } from "./kit/record-types.js";
import { DateTime } from "./kit/scalars.js";
import { uses } from "./kit/services.js";

@ObjectType("Job", {
  implements: NodeType,
  description: "Work that the server has still to do, or does again and again.",
})
class JobType extends NodeType {
  @NonNullField(() => String, "What it does, such as `import`, `unused-files` or `plugin:NAME`.")
  kind!: string;

  @NonNullField(() => Boolean, "Whether it is timed work, which is never done for good.")
  repeats!: boolean;

  @NonNullField(() => DateTime, "When it was written.")
  createdAt!: Date;

  @NullableField(() => DateTime, "When it is due. Null when it has used up its tries, and waits for `jobRetry`.")
  runAt!: Date | null;

  @NonNullField(() => Int, "How many tries in a row have failed.")
  failures!: number;

  @NullableField(() => String, "Why the last try failed.")
  lastError!: string | null;
}

const JobFilter = filterType("JobFilter", "Conditions on jobs.", {
  search: [String, "Text in the kind or the last error."],
  kind: [String, "Exactly this kind."],
  failing: [Boolean, "Whether it has failed three times in a row, or has used up its tries."],
});

const jobApi = recordApi({
  kind: { ...jobList, name: "job" },
  type: JobType,
  list: {
    name: "jobs",
    description: "The jobs that wait, run or have failed, oldest first. It needs an admin token.",
    filter: JobFilter,
    orderBy: { createdAt: "When it was written." },
  },
});

@Resolver(() => JobType)
class JobResolver extends uses("jobs") {
  @FieldResolver(() => Boolean, { description: "Whether a node is working on it now." })
  running(@Root() job: Job) {
    return job.claim !== null;
  }

  @Mutation(() => jobApi.Payload, { description: "Runs a job now. One that has used up its tries gets one more." })
  async jobRetry(@IdOf("job") id: string, @Ctx() { actor }: Context) {
    return toPayload("job", await this.jobs.retry(actor, id));
  }

  @Mutation(() => jobApi.Payload, { description: "Deletes a job, whose work is then never done." })
  async jobDiscard(@IdOf("job") id: string, @Ctx() { actor }: Context) {
    return toPayload("job", await this.jobs.discard(actor, id));
  }
}

export const resolvers = [...jobApi.resolvers, JobResolver];
