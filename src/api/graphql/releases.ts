import { Args, Ctx, FieldResolver, ID, InputType, Int, Mutation, ObjectType, Resolver, Root } from "type-graphql";
import type { NotesFormat } from "../../catalogue/release-notes.js";
import type { Category, Release } from "../../catalogue/rows.js";
import type { ChangelogKind } from "../../joomla/changelog/changelog-section.js";
import type { Maturity } from "../../joomla/version.js";
import type { Actor } from "../../platform/records/permissions.js";
import { accessLevelField } from "./access-levels.js";
import { categoryField, CategoryType } from "./categories.js";
import { ChangelogKindEnum, MaturityEnum } from "./joomla-enums.js";
import { byCreation, listOf } from "./kit/connections.js";
import { ConfirmingActor } from "./kit/confirm.js";
import type { Context } from "./kit/context.js";
import { enumOf } from "./kit/enums.js";
import { NonNullField, InputOnly, NullableField } from "./kit/fields.js";
import { toPayload } from "./kit/payloads.js";
import { IdOf, recordMutations, recordPayload, recordQueries } from "./kit/record-resolvers.js";
import { NodeType } from "./kit/record-types.js";
import { DateTime, Url } from "./kit/scalars.js";
import { CustomisableFilter, GUARD_DESCRIPTION, GuardedType } from "./shared-fields.js";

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

  @NullableField(
    () => Boolean,
    "Whether the public pages show it although it is restricted. Null follows its category.",
    "optional",
  )
  showLinksWithoutAccess!: boolean | null;
}

@InputType({ description: "Conditions on releases." })
class ReleaseFilter extends CustomisableFilter {
  @NullableField(() => String, "Text in the version or the notes.")
  search?: string;

  @NullableField(() => ID, "Its category's id.")
  categoryId?: string;

  @NullableField(() => String, "Exactly this version.")
  version?: string;

  @NullableField(() => String, "A semver range, such as ^2.1. A pre-release counts as its x.y.z.")
  versionRange?: string;

  @NullableField(() => ReleaseStatus, "Its status.")
  status?: Release["status"];

  @NullableField(() => MaturityEnum, "Its maturity.")
  maturity?: Maturity;

  @NullableField(() => Boolean, "Whether it is a security release.")
  security?: boolean;

  @NullableField(() => String, "The alias of its access level.")
  accessLevel?: string;

  @NullableField(() => DateTime, "Dated at or after this.")
  releasedSince?: Date;

  @NullableField(() => DateTime, "Dated before this.")
  releasedBefore?: Date;
}

const list = listOf({
  name: "Release",
  type: ReleaseType,
  filter: ReleaseFilter,
  orderBy: { versionKey: "Its version, as Joomla ranks it.", releasedAt: "Its date.", ...byCreation },
  orderNames: { versionKey: "VERSION" },
});
const ReleasePayload = recordPayload("release", "release", ReleaseType);

@Resolver(() => ReleaseType)
class ReleaseResolver {
  @FieldResolver(() => Url, { description: "Its public page, which is the `infourl` of its feeds." })
  async pageUrl(@Root() release: Release, @Ctx() { load, categories, links }: Context) {
    const category = await load.one(categories, "id", release.categoryId);
    return category && links.releasePage(category, release);
  }

  @Mutation(() => ReleasePayload, { description: "Puts a draft or a yanked release into the feeds and on the pages." })
  async releasePublish(@IdOf("release") id: string, @ConfirmingActor() actor: Actor, @Ctx() { releases }: Context) {
    return toPayload("release", await releases.publish(actor, id));
  }

  @Mutation(() => ReleasePayload, {
    description: "Withdraws a release from every feed and page, and stops its downloads.",
  })
  async releaseYank(@IdOf("release") id: string, @ConfirmingActor() actor: Actor, @Ctx() { releases }: Context) {
    return toPayload("release", await releases.yank(actor, id));
  }
}

@Resolver(() => CategoryType)
class CategoryReleases {
  @FieldResolver(() => list.Connection, { description: "Its releases, highest version first." })
  releases(
    @Root() category: Category,
    @Args(() => list.Arguments) request: object,
    @Ctx() { load, releases }: Context,
  ) {
    return load.page(releases, "categoryId", category.id, request);
  }
}

const subject = {
  name: "release",
  noun: "release",
  type: ReleaseType,
  service: (context: Context) => context.releases,
};

export const releaseResolvers = [
  ReleaseResolver,
  CategoryReleases,
  categoryField(ReleaseType),
  accessLevelField(ReleaseType, GUARD_DESCRIPTION),
  recordQueries({
    ...subject,
    plural: "releases",
    listDescription: "Releases, highest version first.",
    list,
    lookup: {
      arguments: {
        category: "Its category's alias, together with `version`.",
        version: "Its version, together with `category`.",
      },
      find: ({ actor, releases }, { category, version }) => releases.byVersion(actor, category, version),
    },
  }),
  recordMutations({
    ...subject,
    payload: ReleasePayload,
    descriptions: {
      create: "Makes a release, as a draft.",
      delete: "Deletes a release. To withdraw one and keep its record, yank it.",
    },
    cascade: "Also deletes its items.",
  }),
];
