import { Button, Group, Progress, Stack } from "@mantine/core";
import { mutate } from "../api/client";
import { recordOperations } from "../api/record-operations";
import { useRights } from "../api/viewer";
import { NumberField } from "../forms/fields";
import { FormDrawer } from "../forms/form-drawer";
import { useSave } from "../forms/save";
import { useForm } from "../forms/use-form";
import type { ReleaseRowFragment } from "../generated/graphql";
import { useFreshActions } from "../parts/actions";
import { confirm } from "../parts/dialogs";
import { reportSuccess } from "../parts/feedback";
import { openOverlay } from "../parts/overlay";
import { Section } from "../parts/page";
import { Facts } from "../parts/values";
import { formatNumber } from "../parts/wording";

const { update } = recordOperations("Release");
const USUAL_SHARES = [5, 20, 50];

const setShare = ({ id, revision }: ReleaseRowFragment, rollout: number | null) =>
  mutate(update, { id, revision, input: { rollout } });

function RaiseForm({ release }: { release: ReleaseRowFragment }) {
  const { rollout: present, version } = release;
  const form = useForm<{ rollout: number | null }>({ rollout: USUAL_SHARES.find((share) => share > present) ?? 100 });
  const { rollout } = form.values;
  const tooLow = { code: "INVALID", field: ["rollout"], message: `Give more than the present ${present}.` };
  return (
    <FormDrawer
      title={`Raise the rollout of ${version}`}
      verb="Raise"
      form={form}
      send={async () =>
        (rollout ?? 0) > present ? setShare(release, rollout) : { userErrors: [tooLow], warnings: [] }
      }
      onDone={(payload) => reportSuccess(`${version} is offered to ${rollout}% of sites.`, payload)}
    >
      <NumberField
        label="Percentage of sites"
        help={`It is ${present} now. Every site that is offered the release stays among them.`}
        required
        min={present + 1}
        max={100}
        {...form.field("rollout")}
      />
    </FormDrawer>
  );
}

/** For a release that not every site is offered yet. */
export function RolloutPanel({ release, downloads }: { release: ReleaseRowFragment; downloads: number }) {
  const { writeCatalogue } = useRights();
  const { busy, save } = useSave();
  const { rollout, version, status } = release;
  const pause = () =>
    save({
      send: () => setShare(release, 0),
      onDone: (payload) => reportSuccess(`Paused ${version}. Sites that have it keep it.`, payload),
    });
  const finish = () =>
    confirm({
      title: `Offer ${version} to all sites?`,
      text: "It also reaches the sites that don't say who they are, and appears on the public pages.",
      verb: "Finish",
      harmless: true,
      run: () => setShare(release, 100),
      done: `${version} is offered to all sites.`,
    });
  const [raising, pausing, finishing] = useFreshActions([
    { label: "Raise", run: () => openOverlay(<RaiseForm release={release} />) },
    { label: "Pause", run: pause },
    { label: "Finish", run: finish },
  ]);
  const lead =
    status === "PUBLISHED"
      ? "Sites that send no host or key, and the public pages, get it when the rollout is finished."
      : "No site is offered it until it is published.";
  return (
    <Section title="Rollout" lead={lead}>
      <Stack>
        <Progress value={rollout} aria-label="Share of sites" />
        <Facts
          facts={{
            Share: rollout === 0 ? "Paused" : `${rollout}% of sites`,
            "Downloads so far": formatNumber(downloads),
          }}
        />
        {writeCatalogue && (
          <Group gap="xs">
            <Button onClick={raising?.run}>Raise</Button>
            <Button variant="default" disabled={rollout === 0} loading={busy} onClick={pausing?.run}>
              Pause
            </Button>
            <Button variant="default" onClick={finishing?.run}>
              Finish
            </Button>
          </Group>
        )}
      </Stack>
    </Section>
  );
}
