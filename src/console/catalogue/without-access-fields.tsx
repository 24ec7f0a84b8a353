import { SelectField, TextField } from "../forms/fields";
import { Row } from "../forms/layout";
import type { Binding } from "../forms/use-form";

interface Props {
  /** The record whose choices apply unless this one has its own. */
  parent: string;
  showLinks: Binding<boolean | null>;
  noAccessUrl: Binding<string>;
}

/** What a release or an item shows to people who may not download it. */
export function WithoutAccessFields({ parent, showLinks, noAccessUrl }: Props) {
  const choices = [
    { value: null, label: `As its ${parent}` },
    { value: true, label: "Show it" },
    { value: false, label: "Hide it" },
  ];
  return (
    <Row>
      <SelectField label="On the public pages, if restricted" choices={choices} {...showLinks} />
      <TextField label="Send people without access to" type="url" placeholder={`As its ${parent}`} {...noAccessUrl} />
    </Row>
  );
}
