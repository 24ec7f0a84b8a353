// Required releases that keep some sites from every later update, or that an edition's sites pass by.
import { sameIdentity } from "../../joomla/identity.js";
import { admitsJoomla, admitsPhp, requirementsOf } from "../../joomla/requirements.js";
import { readPackedVersion } from "../../joomla/version-ranges.js";
import { isAtLeast } from "../../joomla/version.js";
import {
  isPublished,
  type CatalogueFile,
  type CategoryState,
  type RuledRelease,
  type StreamState,
} from "./category-state.js";
import { formatJoomlaVersion, joomlaKeysOf, joomlaVersionsOnlyIn } from "./joomla-reach.js";
import { about, WARNED, type CatalogueProblem, type Findings } from "./problem.js";
import { seriesOfVersion, steppingStone } from "./required-steps.js";

/** The files around a required release. Each list has the highest version first. */
interface Way {
  required: RuledRelease;
  stone: RuledRelease | undefined;
  /** What sites may have installed, what takes them over the required release, and what waits for them after it. */
  below: CatalogueFile[];
  steps: CatalogueFile[];
  beyond: CatalogueFile[];
}

function wayOver(required: RuledRelease, { files }: StreamState): Way {
  const available = files.filter(
    (file) => isPublished(file) && [null, required.audience].includes(file.release.audience),
  );
  const stone = steppingStone(
    required,
    available.map(({ release }) => release),
  );
  const [from, to] = [required.versionKey, (stone ?? required).versionKey];
  return {
    required,
    stone,
    below: files.filter(({ release }) => release.versionKey < from && release.status !== "draft"),
    steps: available.filter(({ release }) => release.versionKey >= from && release.versionKey <= to),
    beyond: available.filter(({ release }) => release.versionKey > to),
  };
}

function needsOf(files: CatalogueFile[]) {
  const distinct = new Map(files.map(({ item }) => [item.environments.join(), item.environments]));
  return [...distinct.values()].map(requirementsOf);
}

/** Which sites can't have the stepping stone though a later release would suit them, and what mends that. */
function obstacleOf({ required, stone, below, steps, beyond }: Way): [sites: string, cure: string] | undefined {
  const series = seriesOfVersion(required.version);
  if (!stone) return ["Sites", `It is withdrawn. Publish it again, or a later ${series} release in its place`];
  if (beyond.some(({ release }) => !isAtLeast(stone.maturity, release.maturity)))
    return [`Sites that take no ${stone.maturity}`, `Publish a stable ${series} release`];
  if (stone.rollout === 0 && beyond.some(({ release }) => release.rollout > 0))
    return ["Sites", `Raise the rollout of ${stone.version}, which is paused`];

  const installable = requirementsOf(joomlaKeysOf(below));
  const joomla = joomlaVersionsOnlyIn(joomlaKeysOf(beyond), joomlaKeysOf(steps)).find((point) =>
    admitsJoomla(installable, point),
  );
  if (joomla !== undefined)
    return [`Sites on Joomla ${formatJoomlaVersion(joomla)}`, `Give ${stone.version} a file for that Joomla`];
  const runsOn = (files: CatalogueFile[], php: string) =>
    needsOf(files).some((needs) => admitsPhp(needs, readPackedVersion(php) ?? 0));
  const php = needsOf(beyond)
    .flatMap(({ phpMinimum }) => phpMinimum ?? [])
    .find((each) => !runsOn(steps, each) && runsOn(below, each));
  return php ? [`Sites on PHP ${php}`, `Give ${stone.version} a file for that PHP`] : undefined;
}

const hasFileOf = (release: RuledRelease, { files, withheld }: StreamState) =>
  [...files, ...withheld.map(({ file }) => file)].some((file) => file.release === release);

function problemOf(required: RuledRelease, own: StreamState, state: CategoryState): CatalogueProblem | undefined {
  const { stream } = own;
  const way = wayOver(required, own);
  const next = way.beyond.at(-1);
  if (!next || way.below.length === 0) return undefined;
  const facts = { required: required.version };
  if (!hasFileOf(required, own)) {
    const edition = state.streams.find((other) => sameIdentity(other.stream, stream) && hasFileOf(required, other));
    const explanation = `The required release ${required.version} has a file in the stream ${edition?.stream.alias} and none in ${stream.alias}, whose sites can go straight to this one. If they need it too, publish their file of it.`;
    const severities = { ...WARNED, lasts: "while current" } as const;
    return edition && { ...about(next, stream), code: "SKIPS_REQUIRED", severities, explanation, facts };
  }
  const [sites, cure] = obstacleOf(way) ?? [];
  if (sites === undefined) return undefined;
  return {
    release: next.release,
    stream,
    code: "NO_WAY_FORWARD",
    severities: { ...WARNED, lasts: "always" },
    explanation: `${sites} can't have the required release ${required.version}, so in the stream ${stream.alias} those below it are never offered ${next.release.version}. ${cure}, or stop requiring ${required.version}.`,
    facts: { ...facts, sites },
  };
}

export function* requiredProblems(state: CategoryState): Findings {
  for (const release of state.releases.filter(({ required, status }) => required && status !== "draft")) {
    for (const stream of state.streams.filter(({ stream }) => stream.enabled)) yield problemOf(release, stream, state);
  }
}
