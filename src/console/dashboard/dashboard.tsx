import { NativeSelect } from "@mantine/core";
import { useMemo } from "react";
import { useApi } from "../api/use-api";
import { useRights } from "../api/viewer";
import { useCategoryChoices } from "../catalogue/choices";
import { outcomes } from "../customers/labels";
import { graphql } from "../generated";
import type { StatisticsQuery } from "../generated/graphql";
import { FilterInput } from "../lists/filters";
import { useListParams } from "../lists/use-list-params";
import { Loaded } from "../parts/feedback";
import { Page, Section } from "../parts/page";
import { formatNumber } from "../parts/wording";
import { OpenShopEvents } from "../shops/events";
import { SuspectKeys } from "../sites/leak-report.screen";
import { CatalogueProblems } from "./catalogue-problems";
import { FailingJobs } from "./failing-jobs";
import { Bars, DailyChart, Legend, sumOf, type Bar } from "./charts";
import { FirstSteps } from "./first-steps";
import { RestoreHold } from "./restore-hold";
import { VersionsInUse } from "./versions-in-use";

const anyReleaseQuery = graphql(`
  query AnyRelease {
    releases(first: 1) {
      nodes {
        id
      }
    }
  }
`);

const statisticsQuery = graphql(`
  query Statistics($from: Date, $to: Date, $categoryId: ID) {
    byDay: downloadStatistics(from: $from, to: $to, categoryId: $categoryId, groupBy: [DAY, OUTCOME]) {
      day
      outcome
      count
    }
    byOutcome: downloadStatistics(from: $from, to: $to, categoryId: $categoryId, groupBy: [OUTCOME]) {
      outcome
      count
    }
    byJoomla: updateCheckStatistics(from: $from, to: $to, categoryId: $categoryId, groupBy: [JOOMLA]) {
      joomla
      count
    }
    byStream: updateCheckStatistics(from: $from, to: $to, categoryId: $categoryId, groupBy: [STREAM]) {
      updateStream {
        id
        name
      }
      count
    }
    releases(first: 1, filter: { categoryId: $categoryId, status: PUBLISHED }) {
      totalCount
    }
  }
`);

const periods = [7, 30, 90, 365].map((days) => ({ value: String(days), label: `Last ${days} days` }));

const DAY_MS = 86_400_000;

/** The last `count` dates, oldest first. They are in UTC, as the statistics are. */
function lastDays(count: number): string[] {
  const now = Date.now();
  return Array.from({ length: count }, (_, place) =>
    new Date(now - (count - 1 - place) * DAY_MS).toISOString().slice(0, 10),
  );
}

const isAllowed = ({ outcome }: { outcome: string | null }) => outcome === "ALLOWED";

function Figures({
  days,
  statistics: { byDay, byOutcome, byJoomla, byStream, releases },
}: {
  days: string[];
  statistics: StatisticsQuery;
}) {
  const { manageCustomers } = useRights();
  const refusals = byOutcome.flatMap(({ outcome, count }): Bar[] =>
    outcome && outcome !== "ALLOWED"
      ? [
          {
            label: outcomes[outcome],
            count,
            to: manageCustomers && outcome !== "THROTTLED" ? `/downloads?outcome=${outcome}` : undefined,
          },
        ]
      : [],
  );
  const daily = days.map((day) => {
    const rows = byDay.filter((row) => row.day === day);
    const allowed = sumOf(rows.filter(isAllowed));
    return { day, allowed, refused: sumOf(rows) - allowed };
  });
  const totals = {
    Downloads: sumOf(byOutcome.filter(isAllowed)),
    Refusals: sumOf(refusals),
    "Update checks": sumOf(byJoomla),
    "Published releases": releases.totalCount,
  };
  return (
    <>
      <dl className="totals">
        {Object.entries(totals).map(([label, count]) => (
          <div key={label} className="panel">
            <dt>{label}</dt>
            <dd>{formatNumber(count)}</dd>
          </div>
        ))}
      </dl>
      <Section title="Downloads by day" actions={<Legend />}>
        <DailyChart days={daily} />
      </Section>
      <div className="columns thirds">
        <Section title="Refusals by reason">
          <Bars bars={refusals} colour="var(--chart-refused)" none="No download was refused." />
        </Section>
        <Section title="Update checks by Joomla version">
          <Bars
            bars={byJoomla.map(({ joomla, count }) => ({ label: joomla ? `Joomla ${joomla}` : "Not Joomla", count }))}
            none="No site has checked for updates."
          />
        </Section>
        <Section title="Update checks by stream">
          <Bars
            bars={byStream.map(({ updateStream, count }) => ({
              label: updateStream?.name ?? "A deleted stream",
              to: updateStream ? `/streams/${updateStream.id}` : undefined,
              count,
            }))}
            none="No site has checked for updates."
          />
        </Section>
      </div>
    </>
  );
}

function Statistics() {
  const params = useListParams();
  const period = periods.find(({ value }) => value === params.get("days"))?.value ?? "30";
  const days = useMemo(() => lastDays(Number(period)), [period]);
  const categoryId = params.get("categoryId");
  const state = useApi(statisticsQuery, { from: days[0], to: days.at(-1), categoryId: categoryId || undefined });
  const choices = useCategoryChoices();
  const { administer, manageCustomers } = useRights();
  return (
    <Page
      title="Dashboard"
      actions={
        <>
          <FilterInput
            filter={{ name: "categoryId", label: "Category", choices }}
            value={categoryId}
            onChange={(categoryId) => params.set({ categoryId })}
          />
          <NativeSelect
            aria-label="Period"
            data={periods}
            value={period}
            onChange={({ currentTarget }) => params.set({ days: currentTarget.value })}
          />
        </>
      }
    >
      {administer && <RestoreHold />}
      {administer && <FailingJobs />}
      {administer && <OpenShopEvents />}
      {manageCustomers && <SuspectKeys />}
      <CatalogueProblems />
      <Loaded state={state}>{(statistics) => <Figures days={days} statistics={statistics} />}</Loaded>
      <VersionsInUse categoryId={categoryId || undefined} />
    </Page>
  );
}

export function Dashboard() {
  return (
    <Loaded state={useApi(anyReleaseQuery, {})}>
      {({ releases }) => (releases.nodes.length > 0 ? <Statistics /> : <FirstSteps />)}
    </Loaded>
  );
}
