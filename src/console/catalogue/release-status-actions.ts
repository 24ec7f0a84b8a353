import { Ban, CalendarClock, Rocket } from "lucide-react";
import { mutate } from "../api/client";
import { ReleasePublishDocument, ReleaseYankDocument, type ReleaseRowFragment } from "../generated/graphql";
import { confirmAction, type Actions } from "../parts/actions";
import { formatTime } from "../parts/wording";

function reachOf({ audience, rollout }: ReleaseRowFragment): string {
  if (rollout === 0) return "Its rollout is paused, so no site is offered it yet.";
  const sites = rollout < 100 ? `${rollout}% of sites` : "sites";
  if (audience) return `It is offered only to ${sites} whose Download ID has the level ${audience}.`;
  if (rollout < 100) return `It is offered to ${sites}, which may install it.`;
  return "It goes into the feeds and onto the public pages, and sites may install it.";
}

/** Those of Schedule, Publish, Publish now and Yank that apply to the release as it is. */
export function statusActions(release: ReleaseRowFragment, name: string): Actions {
  const { id, revision, status, scheduled, releasedAt } = release;
  const when = releasedAt && formatTime(releasedAt);
  const publish = confirmAction(Rocket, {
    title: `Publish ${name}${scheduled ? " now" : ""}?`,
    text: `${scheduled ? `Its date changes from ${when} to now. ` : ""}${reachOf(release)}`,
    verb: scheduled ? "Publish now" : "Publish",
    harmless: true,
    run: () => mutate(ReleasePublishDocument, { id, revision, now: scheduled }),
    done: `Published ${name}.`,
  });
  const schedule = confirmAction(CalendarClock, {
    title: `Schedule ${name}?`,
    text: `It appears by itself on ${when}. Until then it is in no feed or page, and can't be downloaded.`,
    verb: "Schedule",
    harmless: true,
    run: () => mutate(ReleasePublishDocument, { id, revision }),
    done: `Scheduled ${name} for ${when}.`,
  });
  const yank = confirmAction(Ban, {
    title: `Yank ${name}?`,
    text: scheduled
      ? `It won't appear on ${when}. You can schedule it again.`
      : "It leaves every feed and page, and its downloads stop. Sites that installed it keep it until a higher version comes. You can publish it again.",
    verb: "Yank",
    run: () => mutate(ReleaseYankDocument, { id }),
    done: `Yanked ${name}.`,
  });
  return status === "PUBLISHED" ? [scheduled && publish, yank] : [scheduled && schedule, publish];
}
