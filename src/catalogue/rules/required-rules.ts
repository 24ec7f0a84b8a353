// Required releases that keep some sites from every later update, or that sites pass by.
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
import { isFree } from "./free-file.js";
import { formatJoomlaVersion, joomlaKeysOf, joomlaVersionsOnlyIn } from "./joomla-reach.js";
import { WARNED, type CatalogueProblem, type Findings } from "./problem.js";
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

/** Why a required release holds none of a stream's sites back, or only some, and what mends that. */
function gapOf(
  { required, beyond }: Way,
  own: StreamState,
  state: CategoryState,
): [cause: string, cure: string] | undefined {
  const { stream } = own;
  if (!hasFileOf(required, own)) {
    const holders = state.streams.filter((other) => hasFileOf(required, other));
    const edition = holders.find((other) => sameIdentity(other.stream, stream));
    if (edition)
      return [
        `has a file in the stream ${edition.stream.alias} and none in ${stream.alias}`,
        "publish their file of it",
      ];
    // A file in another extension's stream makes it that extension's release.
    return holders.length > 0 ? undefined : ["has no file in any stream", "publish their file of it"];
  }
  if (required.status === "draft")
    return ["is a draft", "publish it. To withdraw it and still hold them back, yank it"];
  if (required.audience !== null && beyond.some(({ release }) => release.audience === null))
    return [`exists only for the audience ${required.audience}`, "require a release that is for everyone in its place"];
  if (!/^\d/.test(required.version))
    return ["starts with no digit, and such a version counts as absent in `installed`", "use versions such as 1.2.3"];
  return undefined;
}

function skipping(way: Way, next: CatalogueFile, own: StreamState, state: CategoryState): CatalogueProblem | undefined {
  const [cause, cure] = gapOf(way, own, state) ?? [];
  if (cause === undefined) return undefined;
  const { version } = way.required;
  // One edition may well need no migration, and nothing could end a lasting warning about that.
  const isOfOtherEdition = !hasFileOf(way.required, own) && state.streams.some((each) => hasFileOf(way.required, each));
  const isPast = isOfOtherEdition && way.beyond[0]?.release !== next.release;
  return {
    release: next.release,
    stream: own.stream,
    code: "SKIPS_REQUIRED",
    severities: isPast ? WARNED : { ...WARNED, lasts: "always" },
    explanation: `The required release ${version} ${cause}, so sites of the stream ${own.stream.alias} can go straight to ${next.release.version}. If they need it, ${cure}.`,
    facts: { required: version },
  };
}

/** The vendor may mean it, so this is said once, of the first such fix. */
function fixOutOfReach({ required, stone, steps, beyond }: Way, { stream }: StreamState): CatalogueProblem | undefined {
  const fix = beyond.findLast((file) => file.release.availableToLapsed && !isFree(file));
  if (!fix || !stone || steps.some((file) => file.release.availableToLapsed || isFree(file))) return undefined;
  return {
    release: fix.release,
    stream,
    code: "NO_WAY_FORWARD",
    severities: WARNED,
    explanation: `Lapsed customers who are below the required release ${required.version} and can't download it are never offered ${fix.release.version} in the stream ${stream.alias}. If they should get it, make ${stone.version} available to lapsed customers too.`,
    facts: { required: required.version, sites: "Lapsed customers" },
  };
}

function stranding(way: Way, next: CatalogueFile, { stream }: StreamState): CatalogueProblem | undefined {
  const { required } = way;
  const [sites, cure] = obstacleOf(way) ?? [];
  if (sites === undefined) return undefined;
  return {
    release: next.release,
    stream,
    code: "NO_WAY_FORWARD",
    severities: { ...WARNED, lasts: "always" },
    explanation: `${sites} can't have the required release ${required.version}, so in the stream ${stream.alias} those below it are never offered ${next.release.version}. ${cure}, or stop requiring ${required.version}.`,
    facts: { required: required.version, sites },
  };
}

export function* requiredProblems(state: CategoryState): Findings {
  for (const required of state.releases.filter((release) => release.required)) {
    for (const own of state.streams.filter(({ stream }) => stream.enabled)) {
      const way = wayOver(required, own);
      const holds = required.status !== "draft" && hasFileOf(required, own);
      const next = way.beyond.at(-1);
      const isOnTheWay = next !== undefined && way.below.length > 0;
      yield isOnTheWay ? skipping(way, next, own, state) : undefined;
      if (isOnTheWay && holds) yield* [stranding(way, next, own), fixOutOfReach(way, own)];
    }
  }
}
