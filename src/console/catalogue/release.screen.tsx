import { useNavigate } from "react-router";
import { CiRuns } from "../ci/ci-runs";
import { graphql } from "../generated";
import type { ReleaseRowFragment } from "../generated/graphql";
import { ActionBar } from "../parts/actions";
import { RecordFromUrl } from "../parts/message-page";
import { Page, Section } from "../parts/page";
import { DateTime, Facts, NoValue, Status } from "../parts/values";
import { formatNumber } from "../parts/wording";
import type { Screen } from "../shell/screens";
import { ItemList } from "./items.screen";
import { changelogKinds, maturities, securityLevels } from "./labels";
import { ReleaseNotes } from "./release-notes";
import { downloadsOf, ReleaseBadges, useReleaseActions } from "./releases.screen";
import { RolloutPanel } from "./rollout-panel";

const query = graphql(`
  query Release($id: ID!) {
    record: release(id: $id) {
      ...ReleaseRow
    }
  }
`);

function NotesAndChangelog({ release: { notes, changelog } }: { release: ReleaseRowFragment }) {
  return (
    <div className="columns">
      <Section title="Notes">
        <ReleaseNotes notes={notes} />
      </Section>
      <Section title="Changelog">
        {changelog.length === 0 ? (
          <NoValue>This release has no changelog.</NoValue>
        ) : (
          <ul className="changelog">
            {changelog.map(({ kind, text }, place) => (
              <li key={place}>
                <Status tone={kind === "SECURITY" ? "warn" : "plain"}>{changelogKinds[kind]}</Status>{" "}
                <span>{text}</span>
              </li>
            ))}
          </ul>
        )}
      </Section>
    </div>
  );
}

function ReleasePage() {
  const navigate = useNavigate();
  const actionsOf = useReleaseActions(({ category }) => void navigate(`/categories/${category.id}`));
  return (
    <RecordFromUrl query={query}>
      {(release) => (
        <Page
          title={`${release.category.title} ${release.version}`}
          trail={[
            { label: "Categories", to: "/categories" },
            { label: release.category.title, to: `/categories/${release.category.id}` },
          ]}
          badges={<ReleaseBadges release={release} />}
          actions={<ActionBar name={release.version} actions={actionsOf(release)} buttons={2} />}
        >
          <div className="panel padded">
            <Facts
              facts={{
                Maturity: maturities[release.maturity],
                [release.scheduled ? "Due" : "Released"]: (
                  <DateTime at={release.releasedAt} withTime={release.scheduled} none="Not yet" />
                ),
                Access: release.accessLevel.title,
                "Security level": securityLevels[release.securityLevel]?.label,
                "Ended entitlements": release.availableToLapsed && "May download it",
                Downloads: formatNumber(downloadsOf(release)),
              }}
            />
          </div>
          {release.rollout < 100 && <RolloutPanel release={release} downloads={downloadsOf(release)} />}
          <ItemList within={{ releaseId: release.id }} release={release} />
          <NotesAndChangelog release={release} />
          <CiRuns releaseId={release.id} />
        </Page>
      )}
    </RecordFromUrl>
  );
}

export const screen: Screen = { path: "/releases/:id/:tab?", needs: "readCatalogue", Component: ReleasePage };
