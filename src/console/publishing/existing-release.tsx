import { useApi } from "../api/use-api";
import { maturities, securityLevels } from "../catalogue/labels";
import { ReleaseNotes } from "../catalogue/release-notes";
import { graphql } from "../generated";
import type { ExistingReleaseQuery } from "../generated/graphql";
import { Notice } from "../parts/feedback";
import { Section } from "../parts/page";
import { Facts, Tags } from "../parts/values";
import { formatCount, formatTime } from "../parts/wording";

const query = graphql(`
  query ExistingRelease($category: String, $version: String) {
    release(category: $category, version: $version) {
      version
      status
      scheduled
      releasedAt
      maturity
      securityLevel
      rollout
      required
      audience
      notes
      changelog {
        kind
      }
      category {
        title
      }
      items {
        filename
      }
    }
  }
`);

export type ExistingRelease = NonNullable<ExistingReleaseQuery["release"]>;

/** The release that the files would join, if there is one. */
export function useExistingRelease(category?: string | null, version?: string | null): ExistingRelease | undefined {
  const isNamed = Boolean(category && version);
  const { data } = useApi(query, { category, version }, { pause: !isNamed });
  return (isNamed && data?.release) || undefined;
}

const states = {
  DRAFT: "It is a draft. No site is offered its files until the release is published.",
  PUBLISHED: "It is published, so what you add is offered at once.",
  YANKED: "It was yanked, and stays so.",
};

export function ExistingReleaseCard({ release }: { release: ExistingRelease }) {
  const { category, version, status, maturity, securityLevel, notes, changelog, items } = release;
  return (
    <Section title={`${category.title} ${version} exists already`} lead="All of its files share these details.">
      <Notice tone="info">
        {status === "PUBLISHED" && release.scheduled && release.releasedAt
          ? `It is scheduled, so what you add is offered from ${formatTime(release.releasedAt)}.`
          : states[status]}
      </Notice>
      <Facts
        facts={{
          Maturity: maturities[maturity],
          Security: securityLevels[securityLevel]?.label,
          Rollout: release.rollout < 100 && `${release.rollout}% of sites`,
          Required: release.required && "Before any higher version",
          Audience: release.audience ?? false,
          Changelog: formatCount(changelog.length, "entry", "entries"),
        }}
      />
      <Facts
        wide
        facts={{
          Files: <Tags values={items.map(({ filename }) => filename)} none="None yet" />,
          Notes: <ReleaseNotes notes={notes} />,
        }}
      />
    </Section>
  );
}
