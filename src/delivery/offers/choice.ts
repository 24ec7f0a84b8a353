// The one choice of offers: what a stream holds for one site, and why each other release is held back.
import { hash } from "node:crypto";
import { steppingStone } from "../../catalogue/rules/required-steps.js";
import { KEY_SYNTAX, normaliseKey } from "../../licensing/download-key.js";
import { heldForLapsedKey } from "./lapsed.js";
import {
  existsFor,
  suitableOffers,
  whySkipped,
  type Candidate,
  type LatestPolicy,
  type RequiredRelease,
  type Site,
  type StreamOffers,
} from "./offers.js";

type Hold = "AUDIENCE" | "OLDER" | "REQUIRED_RELEASE" | "ROLLOUT" | "LAPSED";

/** The required release that a site must have before any above `upTo`. */
interface Step {
  required: RequiredRelease;
  upTo: RequiredRelease;
}

export interface Choice<Each extends Candidate = Candidate> {
  /** Highest version first. A feed lists them all, and Joomla takes the highest that passes its own checks. */
  offers: Each[];
  step: Step | undefined;
  /** Why the site won't get one of the stream's candidates, whether the feed leaves it out or Joomla does. */
  whyNot(offer: Candidate): Hold | ReturnType<typeof whySkipped>;
}

/** A site draws one number for each release, so raising the share drops nobody. Changing this would redraw them all. */
function isInShare({ id, rollout }: Candidate["release"], { host, dlid = "" }: Site): boolean {
  if (rollout === 100) return true;
  const name = host ?? normaliseKey(dlid);
  if (!host && !KEY_SYNTAX.test(name)) return false;
  return parseInt(hash("sha256", `${id} ${name}`).slice(0, 8), 16) % 100 < rollout;
}

/** Those of a stream's candidates that aren't older than the installed release. */
export function fromInstalled<Each extends Candidate>(
  { candidates }: StreamOffers<Each>,
  { installedKey }: Site,
): Each[] {
  if (!installedKey) return candidates;
  const end = candidates.findIndex(({ release }) => release.versionKey < installedKey);
  return end < 0 ? candidates : candidates.slice(0, end);
}

function nextStep({ required }: StreamOffers, current: Candidate[], { installedKey, access }: Site): Step | undefined {
  const next = installedKey && required.findLast((each) => each.versionKey > installedKey && existsFor(each, access));
  if (!next) return undefined;
  const available = current.map(({ release }) => release).filter((release) => existsFor(release, access));
  return { required: next, upTo: steppingStone(next, available) ?? next };
}

export function chooseOffers<Each extends Candidate>(stream: StreamOffers<Each>, site: Site): Choice<Each> {
  const { installedKey = "", access } = site;
  const current = fromInstalled(stream, site);
  const step = nextStep(stream, current, site);
  function holdOf({ release }: Candidate): Hold | null {
    if (!existsFor(release, access)) return "AUDIENCE";
    if (release.versionKey < installedKey) return "OLDER";
    // Before a Joomla upgrade, a site looks for its installed release in the feed.
    if (release.versionKey === installedKey) return null;
    if (step && release.versionKey > step.upTo.versionKey) return "REQUIRED_RELEASE";
    return isInShare(release, site) ? null : "ROLLOUT";
  }
  const holdsNothing = !installedKey && stream.offers.length === stream.candidates.length;
  const open = holdsNothing ? current : current.filter((offer) => !holdOf(offer));
  const lapsed = installedKey && access ? heldForLapsedKey(open, installedKey, access) : undefined;
  return {
    offers: lapsed ? open.filter((offer) => !lapsed.has(offer)) : open,
    step,
    whyNot(offer) {
      const hold = holdOf(offer) ?? (lapsed?.has(offer) ? "LAPSED" : null);
      return hold === "AUDIENCE" ? hold : (whySkipped(offer, site) ?? hold);
    },
  };
}

/** For a format or a link that names one release: the site's latest, and then the others that suit it. */
export function* latestOffers<Each extends Candidate>(
  stream: StreamOffers<Each>,
  site: Site,
  policy: LatestPolicy,
): Generator<Each, undefined> {
  const { installedKey } = site;
  const { offers } = chooseOffers(stream, site);
  if (!installedKey) return yield* suitableOffers(offers, site, policy);
  // An older stable release still shows that the stream has stable ones, so leaving it out brings no site a beta.
  const older = stream.offers.filter(({ release }) => release.versionKey < installedKey);
  for (const offer of suitableOffers([...offers, ...older], site, policy))
    if (offer.release.versionKey > installedKey) yield offer;
  yield* offers.filter((offer) => offer.release.versionKey === installedKey && !whySkipped(offer, site));
}
