import { Arg, Ctx, FieldResolver, ID, InputType, Int, Mutation, ObjectType, Resolver, Root } from "type-graphql";
import { categoryKind } from "../../catalogue/categories.js";
import { publishFinishedRelease, releaseKind, yankRelease } from "../../catalogue/releases.js";
import type { NotesFormat } from "../../catalogue/release-notes.js";
import type { Release } from "../../catalogue/rows.js";
import type { ChangelogKind } from "../../joomla/changelog/changelog-section.js";
import type { Maturity } from "../../joomla/version.js";
import type { Actor } from "../../platform/records/permissions.js";
import { badQuery } from "../../platform/records/result.js";
import { isScheduled } from "../../delivery/offers/offers.js";
import { staleRevision } from "../../platform/records/record-service.js";
import { accessLevelField } from "./access-levels.js";
import { categoryField, CategoryType } from "./categories.js";
import { ChangelogKindEnum, MaturityEnum } from "./joomla-enums.js";
import { byCreation, filterType } from "./kit/connections.js";
import { ConfirmingActor, type Context } from "./kit/context.js";
import { enumOf } from "./kit/enums.js";
import { NonNullField, InputOnly, NullableField } from "./kit/fields.js";
import { toPayload } from "./kit/payloads.js";
import { findByFilter, IdOf, recordApi } from "./kit/record-api.js";
import { NodeType } from "./kit/record-types.js";
import { DateTime, Url } from "./kit/scalars.js";
import { uses } from "./kit/services.js";
import { customFilterField, GUARD_DESCRIPTION, GuardedType } from "./shared-fields.js";

export const ReleaseStatus = enumOf<Release["status"]>("ReleaseStatus", "Whether the world can see a release.", {
  draft: "Not yet published.",
  published: "In the feeds and on the pages, from its date on.",
  yanked: "Withdrawn. Only `releasePublish` undoes that.",
});

export const NotesFormatEnum = enumOf<NotesFormat>("NotesFormat", "How release notes are written.", {
  html: "HTML.",
  markdown: "Markdown. A line break stays one.",
});

@ObjectType("ChangelogEntry", { description: "One line of a release's changelog." })
@InputType("ChangelogEntryInput", { description: "One line of a release's changelog." })
class ChangelogEntryType {
  @NonNullField(() => ChangelogKindEnum, "The group that Joomla shows it in.")
  kind!: ChangelogKind;

  @NonNullField(() => String, "Plain text.")
  text!: string;
}

@ObjectType("Release", { implements: NodeType, description: "One version of a category's product." })
export class ReleaseType extends GuardedType {
  @InputOnly(() => ID, "The category that it belongs to.", "required, create only")
  categoryId!: number;

  @NonNullField(
    () => String,
    "Such as 1.2.3 or 2.0.0-beta1. Versions are ordered as PHP's version_compare does it.",
    "required",
  )
  version!: string;

  @NonNullField(() => MaturityEnum, "Inferred from the version unless given.", "optional")
  maturity!: Maturity;

  @NonNullField(() => ReleaseStatus, "A release starts as a draft.")
  status!: Release["status"];

  @NullableField(
    () => DateTime,
    "Set on publishing unless given. A published release with a date to come appears at that time.",
    "optional",
  )
  releasedAt!: Date | null;

  @NullableField(
    () => String,
    "Release notes. They are given in `notesFormat`, and read as sanitised HTML.",
    "optional",
  )
  notes!: string | null;

  @NullableField(
    () => String,
    "The notes as they were typed, for an editor. Not safe to show as HTML. Give it in place of `notes` to keep the stored format.",
    "optional",
  )
  notesSource!: string | null;

  @NullableField(
    () => NotesFormatEnum,
    "How the notes were typed. Unless it is given, `notes` is HTML, and a first `notesSource` is Markdown.",
    "optional",
  )
  notesFormat!: NotesFormat | null;

  @NonNullField(() => Int, "0 for an ordinary release, and 1 (low) to 4 (critical) for a security release.", "optional")
  securityLevel!: number;

  @NonNullField(() => [ChangelogEntryType], "What Joomla shows as the changelog of this version.", "optional")
  changelog!: ChangelogEntryType[];

  @NonNullField(
    () => Boolean,
    "Whether customers whose entitlement has ended may have it too, as for a security fix.",
    "optional",
  )
  availableToLapsed!: boolean;

  @NonNullField(
    () => Int,
    "The percentage of sites that are offered it, 100 unless given. 0 pauses it. Sites that send neither a host nor a key wait for 100.",
    "optional",
  )
  rollout!: number;

  @NonNullField(
    () => Boolean,
    "Whether a site must have it before it is offered anything higher. That holds only for sites that send their installed version.",
    "optional",
  )
  required!: boolean;

  @NullableField(
    () => String,
    "The alias of an access level. The release then exists only for keys that hold it. Null for everyone.",
    "optional",
  )
  audience!: string | null;

  @NullableField(
    () => Boolean,
    "Whether the public pages show it although it is restricted. Null follows its category.",
    "optional",
  )
  showLinksWithoutAccess!: boolean | null;
}

const ReleaseFilter = filterType("ReleaseFilter", "Conditions on releases.", {
  search: [String, "Text in the category's title and the version, or in the notes."],
  categoryId: [ID, "Its category's id."],
  version: [String, "Exactly this version."],
  versionRange: [String, "A semver range, such as ^2.1. A pre-release counts as its x.y.z."],
  status: [ReleaseStatus, "Its status."],
  scheduled: [Boolean, "Whether its date is still to come."],
  maturity: [MaturityEnum, "Its maturity."],
  security: [Boolean, "Whether it is a security release."],
  accessLevel: [String, "The alias of its access level."],
  releasedSince: [DateTime, "Dated at or after this."],
  releasedBefore: [DateTime, "Dated before this."],
  ...customFilterField,
});

export const releaseApi = recordApi({
  kind: releaseKind,
  type: ReleaseType,
  list: {
    name: "releases",
    description: "Releases, highest version first.",
    filter: ReleaseFilter,
    orderBy: { versionKey: "Its version, as Joomla ranks it.", releasedAt: "Its date.", ...byCreation },
    orderNames: { versionKey: "VERSION" },
  },
  lookup: {
    arguments: {
      category: "Its category's alias, together with `version`.",
      version: "Its version, together with `category`.",
    },
    find(reader, actor, given) {
      if (given.category === undefined || given.version === undefined)
        throw badQuery("Give both category and version.");
      return findByFilter(reader, actor, given);
    },
  },
  mutations: {
    create: "Makes a release, as a draft.",
    delete: "Deletes a release. To withdraw one and keep its record, yank it.",
    cascade: "Also deletes its items.",
  },
});

@Resolver(() => ReleaseType)
class ReleaseResolver extends uses("clock", "links", "records") {
  @FieldResolver(() => Boolean, {
    description: "Whether its date is still to come. Until then it is in no feed or page, even if it is published.",
  })
  scheduled(@Root() release: Release) {
    return isScheduled(release, this.clock());
  }

  @FieldResolver(() => Url, { description: "Its public page, which is the `infourl` of its feeds." })
  async pageUrl(@Root() release: Release, @Ctx() { load }: Context) {
    const category = await load.one(categoryKind, "id", release.categoryId);
    return category && this.links.releasePage(category, release);
  }

  @Mutation(() => releaseApi.Payload, {
    description: "Puts a draft or a yanked release into the feeds and on the pages.",
  })
  async releasePublish(
    @IdOf("release") id: string,
    @Arg("now", () => Boolean, {
      nullable: true,
      description: "Replaces a date that is still to come with this moment.",
    })
    now: boolean | null | undefined,
    @Arg("revision", () => Int, {
      nullable: true,
      description: "The revision that was read. It fails if there is a newer one.",
    })
    revision: number | null | undefined,
    @ConfirmingActor() actor: Actor,
  ) {
    const published = await this.records
      .of(releaseKind)
      .change(
        actor,
        id,
        async (write, release) =>
          staleRevision(releaseKind, release, revision) ??
          publishFinishedRelease(write, release, { now: now === true }),
      );
    return toPayload("release", published);
  }

  @Mutation(() => releaseApi.Payload, {
    description: "Withdraws a release from every feed and page, and stops its downloads.",
  })
  async releaseYank(@IdOf("release") id: string, @ConfirmingActor() actor: Actor) {
    return toPayload("release", await this.records.of(releaseKind).change(actor, id, yankRelease));
  }
}

export const resolvers = [
  ...releaseApi.resolvers,
  ReleaseResolver,
  releaseApi.asListField(CategoryType, "categoryId", "Its releases, highest version first."),
  categoryField(ReleaseType),
  accessLevelField(ReleaseType, GUARD_DESCRIPTION),
];
