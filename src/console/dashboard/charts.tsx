import { AreaChart } from "@mantine/charts";
import { Text } from "@mantine/core";
import { NoValue, RecordLink } from "../parts/values";
import { formatNumber } from "../parts/wording";

export interface DayCounts {
  day: string;
  allowed: number;
  refused: number;
}

const series = [
  { name: "allowed", label: "Allowed", color: "var(--chart-main)" },
  { name: "refused", label: "Refused", color: "var(--chart-refused)" },
];

export function Legend() {
  return series.map(({ label, color }) => (
    <Text key={label} span size="sm" className="legend" style={{ "--colour": color }}>
      {label}
    </Text>
  ));
}

const shortDay = new Intl.DateTimeFormat(undefined, { day: "numeric", month: "short", timeZone: "UTC" });

export function DailyChart({ days }: { days: DayCounts[] }) {
  return (
    <AreaChart
      h={230}
      data={days.map((counts) => ({ ...counts, day: shortDay.format(new Date(counts.day)) }))}
      dataKey="day"
      series={series}
      curveType="monotone"
      withDots={false}
      tickLine="none"
      gridColor="var(--line)"
      textColor="var(--plain)"
      strokeDasharray="0"
      valueFormatter={formatNumber}
      xAxisProps={{ minTickGap: 40 }}
      yAxisProps={{ allowDecimals: false, width: "auto" }}
      areaChartProps={{ title: "Downloads by day", desc: "The arrow keys go from day to day." }}
    />
  );
}

export interface Bar {
  label: string;
  count: number;
  to?: string;
}

const MAX_BARS = 6;

/** A bar chart that is also a list, so each number can be read without a pointer. */
export function Bars({ bars, colour, none }: { bars: Bar[]; colour?: string; none: string }) {
  if (bars.length === 0) return <NoValue>{none}</NoValue>;
  const ranked = bars.toSorted((one, other) => other.count - one.count);
  const rest = ranked.length > MAX_BARS ? ranked.splice(MAX_BARS - 1) : [];
  if (rest.length > 0) ranked.push({ label: `${rest.length} others`, count: sumOf(rest) });
  const largest = Math.max(...ranked.map(({ count }) => count));
  return (
    <ul className="bars" style={{ "--colour": colour }}>
      {ranked.map(({ label, count, to }, place) => (
        <li key={place} style={{ "--share": count / largest }}>
          <span className="one-line">{to ? <RecordLink to={to}>{label}</RecordLink> : label}</span>
          <span>{formatNumber(count)}</span>
        </li>
      ))}
    </ul>
  );
}

export const sumOf = (rows: { count: number }[]) => rows.reduce((sum, { count }) => sum + count, 0);
