import { fileSeriesOf, paidWordIn } from "../../joomla/package/file-series.js";
import { admitsJoomla, requirementsOf } from "../../joomla/requirements.js";
import { likelyVersions } from "../../joomla/version-grid.js";
import { archiveNameIn } from "./entry-download.js";

/** What a file, or a stream that exists, offers for one extension. */
export interface Edition {
  name: string;
  /** A stored file has no URL. */
  links: { version: string; url: string | null; filename: string; environments: string[] }[];
}

export function shareJoomla(environments: string[], others: string[]): boolean {
  const [mine, theirs] = [requirementsOf([...new Set(environments)]), requirementsOf([...new Set(others)])];
  return likelyVersions.some(({ range: [joomla] }) => admitsJoomla(mine, joomla) && admitsJoomla(theirs, joomla));
}

const environmentsOf = (links: Edition["links"]) => links.flatMap((link) => link.environments);

/** A link such as `index.php?id=4` is of no line. */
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
function contestVersion(a: Edition, b: Edition): boolean {
  const linked = (one: Edition, other: Edition) => {
    const versions = new Set(other.links.flatMap(({ url, version }) => (url === null ? [] : version)));
    return environmentsOf(one.links.filter(({ url, version }) => url !== null && versions.has(version)));
  };
  return shareJoomla(linked(a, b), linked(b, a));
}

/**
 * Of the candidates, which all have its identity, those that the evidence makes the same edition. Core and Pro share an
 * identity and may share a name, and in one stream the sites of one would be offered the other's files.
 */
export function sameEditions<Candidate extends Edition>(edition: Edition, candidates: Candidate[]): Candidate[] {
  const urlsOf = ({ links }: Edition) => links.map((link) => link.url);
  const [urls, lines, isPaid] = [urlsOf(edition), seriesOf(edition), looksPaid(edition)];
  const peers = candidates.filter((other) => looksPaid(other) === isPaid && !contestVersion(edition, other));
  const byEvidence = [
    candidates.filter((other) => overlap(urls, urlsOf(other))),
    peers.filter((other) => overlap(lines, seriesOf(other))),
    candidates.filter((other) => other.links.length === 0 && (candidates.length === 1 || other.name === edition.name)),
    // Builds for different Joomla versions take no site from each other.
    peers.filter(
      (other) => other.links.length > 0 && !shareJoomla(environmentsOf(edition.links), environmentsOf(other.links)),
    ),
  ];
  const found = byEvidence.find((each) => each.length > 0) ?? [];
  const named = found.filter(({ name }) => name === edition.name);
  return named.length > 0 ? named : found;
}
