import { fileSeriesOf, paidWordIn } from "../../joomla/package/file-series.js";
import { admitsJoomla, requirementsOf } from "../../joomla/requirements.js";
import { likelyVersions } from "../../joomla/version-grid.js";
import { archiveNameIn } from "./entry-download.js";

/** What an XML file, or an existing stream, offers for one extension. */
export interface Edition {
  name: string;
  /** A stored file has no URL. */
  links: { version: string; url: string | null; filename: string; environments: string[] }[];
}

export function shareJoomlaVersion(environments: string[], others: string[]): boolean {
  const [mine, theirs] = [requirementsOf([...new Set(environments)]), requirementsOf([...new Set(others)])];
  return likelyVersions.some(({ range: [joomla] }) => admitsJoomla(mine, joomla) && admitsJoomla(theirs, joomla));
}

const environmentsOf = (links: Edition["links"]) => links.flatMap((link) => link.environments);

/** A link such as `index.php?id=4` names no file, and so belongs to no series. */
function seriesOf({ links }: Edition): string[] {
  return links.flatMap(({ url, filename, version }) => {
    const name = url === null ? filename : archiveNameIn(url);
    return name ? fileSeriesOf(name, version) : [];
  });
}

function looksPaid({ name, links }: Edition): boolean {
  return [name, ...links.map(({ url, filename }) => (url ? new URL(url).pathname : filename))].some(paidWordIn);
}

function overlap<Value>(some: Value[], others: Value[]): boolean {
  const known = new Set(some);
  return others.some((value) => value !== null && known.has(value));
}

/** Whether they link one version for one Joomla to different files. */
function linkOneVersionDifferently(a: Edition, b: Edition): boolean {
  const linked = (one: Edition, other: Edition) => {
    const versions = new Set(other.links.flatMap(({ url, version }) => (url === null ? [] : version)));
    return environmentsOf(one.links.filter(({ url, version }) => url !== null && versions.has(version)));
  };
  return shareJoomlaVersion(linked(a, b), linked(b, a));
}

/**
 * Finds the candidates that are the same edition, trying the strongest evidence first. All have the edition's identity,
 * but so do Core and Pro, which may even share a name. In one stream, the sites of one would be offered the other's files.
 */
export function sameEditions<Candidate extends Edition>(edition: Edition, candidates: Candidate[]): Candidate[] {
  const urlsOf = ({ links }: Edition) => links.map((link) => link.url);
  const [urls, series, isPaid] = [urlsOf(edition), seriesOf(edition), looksPaid(edition)];
  const peers = candidates.filter((other) => looksPaid(other) === isPaid && !linkOneVersionDifferently(edition, other));
  const byEvidence = [
    candidates.filter((other) => overlap(urls, urlsOf(other))),
    peers.filter((other) => overlap(series, seriesOf(other))),
    candidates.filter((other) => other.links.length === 0 && (candidates.length === 1 || other.name === edition.name)),
    // Files for different Joomla versions can share a stream, because no site is offered both.
    peers.filter(
      (other) =>
        other.links.length > 0 && !shareJoomlaVersion(environmentsOf(edition.links), environmentsOf(other.links)),
    ),
  ];
  const found = byEvidence.find((each) => each.length > 0) ?? [];
  const named = found.filter(({ name }) => name === edition.name);
  return named.length > 0 ? named : found;
}
