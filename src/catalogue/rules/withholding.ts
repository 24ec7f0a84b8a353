// Files that would reason the sites that read a feed. A write that brings one is refused, and one that is stored already
// is left out of the feed.
import { sameIdentity, type Identity } from "../../joomla/identity.js";
import { compareVersions, VERSION_SYNTAX } from "../../joomla/version.js";
import { forEachInSlices } from "../../runtime/map-in-slices.js";
import type { Item, Release, UpdateStream } from "../rows.js";
import { isFree, type GuardedFile } from "./free-file.js";

export type WithholdingReason = "IDENTITY_MISMATCH" | "VERSION_MISMATCH" | "PAID_FILE_IN_FREE_STREAM";

/** What a package says that it is. */
export interface PackageClaim extends Identity {
  version: string | null;
}

export interface StreamMember extends GuardedFile {
  release: Pick<Release, "version" | "accessLevel">;
  item: Pick<Item, "streamId" | "accessLevel"> & { manifest: PackageClaim | null };
  series: string;
}

/**
 * Whether the manifest names another version than the release. A build tool's placeholder doesn't count, and nor does
 * another spelling of the same version, such as 1.0.0.b1 for 1.0.0-beta1.
 */
export function claimsOtherVersion({ item, release }: StreamMember): boolean {
  const claimed = item.manifest?.version ?? release.version;
  if (claimed === release.version || !VERSION_SYNTAX.test(claimed) || !/\d/.test(claimed)) return false;
  return compareVersions(claimed, release.version) !== 0;
}

/**
 * The series that a free stream is meant for, or undefined when the stream is not free. These are the series that are
 * pinned to it or equal its pattern. If there are none, they are the series of the free files in its first release.
 */
function seriesOfFreeStream(stream: UpdateStream, published: StreamMember[]): Set<string> | undefined {
  const named = published.filter((member) => member.item.streamId !== null || member.series === stream.pattern);
  const firstVersion = published.at(-1)?.release.version;
  const own =
    named.length > 0 ? named : published.filter((member) => member.release.version === firstVersion && isFree(member));
  const seriesNames = new Set(own.map(({ series }) => series));
  const newest = published.find((member) => seriesNames.has(member.series));
  return newest && isFree(newest) ? seriesNames : undefined;
}

/** Makes a test of the members of one stream. `published` holds its published members, highest version first. */
function withholdingTest(
  stream: UpdateStream,
  published: StreamMember[],
): (member: StreamMember) => WithholdingReason | undefined {
  // This is worked out only when needed, because most streams have no paid file that is there by their pattern.
  let free: { seriesNames: Set<string> | undefined } | undefined;
  return (member) => {
    const { manifest, streamId } = member.item;
    if (manifest && !sameIdentity(manifest, stream)) return "IDENTITY_MISMATCH";
    if (claimsOtherVersion(member)) return "VERSION_MISMATCH";
    if (streamId !== null || isFree(member)) return undefined;
    free ??= { seriesNames: seriesOfFreeStream(stream, published) };
    const isOtherEdition = free.seriesNames && !free.seriesNames.has(member.series) && member.series !== stream.pattern;
    return isOtherEdition ? "PAID_FILE_IN_FREE_STREAM" : undefined;
  };
}

/** Calls `visit` for each member of each stream, in their order, with the reason for which that stream withholds it. */
export async function forEachMembership<Member extends StreamMember>(
  members: Map<UpdateStream, Member[]>,
  isPublished: (member: Member) => boolean,
  visit: (stream: UpdateStream, member: Member, reason: WithholdingReason | undefined) => void,
): Promise<void> {
  function* memberships() {
    for (const [stream, own] of members) {
      const whyWithheld = withholdingTest(stream, own.filter(isPublished));
      for (const member of own) yield { stream, member, whyWithheld };
    }
  }
  await forEachInSlices(memberships(), ({ stream, member, whyWithheld }) => visit(stream, member, whyWithheld(member)));
}
