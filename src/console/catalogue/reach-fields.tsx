import { CheckField, NumberField, SelectField } from "../forms/fields";
import { Row } from "../forms/layout";
import type { Binding } from "../forms/use-form";
import { PUBLIC, useAccessLevelChoices } from "./choices";

interface Props {
  rollout: Binding<number | null>;
  required: Binding<boolean>;
  audience: Binding<string>;
  /** What an empty input stands for. */
  empty?: { rollout: string; audience: string };
}

/** Which sites are offered a release, and when. With `empty`, Everyone is a choice that is sent. */
export function ReachFields({ rollout, required, audience, empty }: Props) {
  const levels = useAccessLevelChoices().filter(({ value }) => value !== PUBLIC);
  const everyone = { value: empty ? PUBLIC : "", label: "Everyone" };
  return (
    <>
      <Row minWidth="10rem">
        <NumberField
          label="Rollout"
          help="The percentage of sites. One that sends no host or key waits for 100."
          required={!empty}
          min={0}
          max={100}
          placeholder={empty?.rollout}
          {...rollout}
        />
        <SelectField
          label="Audience"
          help="For keys without this level, the release doesn't exist."
          choices={[...(empty ? [{ value: "", label: empty.audience }] : []), everyone, ...levels]}
          {...audience}
        />
      </Row>
      <CheckField
        label="Required before any higher version"
        help="This holds only for sites whose feed's URL names their installed version. Others get the whole feed, and can skip it."
        {...required}
      />
    </>
  );
}
