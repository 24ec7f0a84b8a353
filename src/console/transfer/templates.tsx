import { Button, Group, NativeSelect } from "@mantine/core";
import { Save } from "lucide-react";
import { useState } from "react";
import { mutate, type Operation, type Payload } from "../api/client";
import { useWholeList, type ListQuery } from "../api/use-api";
import { TextField } from "../forms/fields";
import { FormDrawer } from "../forms/form-drawer";
import { useForm } from "../forms/use-form";
import type { TransferEntity } from "../generated/graphql";
import { ActionMenu, deleteAction } from "../parts/actions";
import { Notice, reportSuccess } from "../parts/feedback";
import { openOverlay } from "../parts/overlay";

interface Template {
  id: string;
  name: string;
  entity: TransferEntity;
}

interface Settings<Options> {
  entity: TransferEntity;
  options: Options;
}

interface TemplateMutations<Options> {
  create: Operation<{ payload: Payload }, { input: Settings<Options> & { name: string } }>;
  update: Operation<{ payload: Payload }, { id: string; input: Settings<Options> }>;
  remove: Operation<{ payload: Payload }, { id: string }>;
}

/** The saved settings of imports, or of exports, and which of them is in use. */
export interface Templates<Stored, Options> extends TemplateMutations<Options> {
  all: Stored[];
  chosenName: string;
  setChosenName: (name: string) => void;
}

export function useTemplates<Stored, Options, Field extends string>({
  list,
  ...mutations
}: TemplateMutations<Options> & { list: ListQuery<Stored, never, Field> }): Templates<Stored, Options> {
  const [chosenName, setChosenName] = useState("");
  return { all: useWholeList(list, { pageSize: 100 }), chosenName, setChosenName, ...mutations };
}

export function TemplatePicker<Stored extends Template, Options>({
  templates,
  onChoose,
}: {
  templates: Templates<Stored, Options>;
  onChoose: (template: Stored | undefined) => void;
}) {
  const { all, chosenName, setChosenName } = templates;
  const chosen = all.find(({ name }) => name === chosenName);
  function choose(name: string) {
    setChosenName(name);
    onChoose(all.find((template) => template.name === name));
  }
  return (
    <Group gap="xs" align="end" wrap="nowrap">
      <NativeSelect
        flex={1}
        label="Template"
        data={[{ value: "", label: all.length > 0 ? "None" : "None saved yet" }, ...all.map(({ name }) => name)]}
        value={chosen?.name ?? ""}
        onChange={({ currentTarget }) => choose(currentTarget.value)}
      />
      {chosen && (
        <ActionMenu
          boxed
          name={`the template ${chosen.name}`}
          actions={[deleteAction(templates, chosen.id, `the template ${chosen.name}`)]}
        />
      )}
    </Group>
  );
}

interface SaveProps<Options> {
  templates: Templates<Template, Options>;
  settings: Settings<NoInfer<Options>>;
  onSaved: () => void;
  /** Adds more options just before they are saved. */
  complete?: (options: NoInfer<Options>) => Promise<NoInfer<Options>>;
}

function TemplateForm<Options>({
  templates: { all, chosenName, setChosenName, create, update },
  settings,
  complete,
  onSaved,
}: SaveProps<Options>) {
  const form = useForm({ name: chosenName });
  const name = form.values.name.trim();
  const existing = all.find((template) => template.name === name);
  async function send() {
    const input = { ...settings, options: (await complete?.(settings.options)) ?? settings.options };
    return existing ? mutate(update, { id: existing.id, input }) : mutate(create, { input: { name, ...input } });
  }
  function onDone(payload: Payload) {
    setChosenName(name);
    onSaved();
    reportSuccess("Template saved.", payload);
  }
  return (
    <FormDrawer title="Save as a template" verb={existing ? "Replace" : "Save"} form={form} send={send} onDone={onDone}>
      <TextField
        label="Name"
        required
        help="It keeps the columns and options, for here and for the command line's --template."
        {...form.field("name")}
      />
      {existing && <Notice tone="info">This replaces the template of that name.</Notice>}
    </FormDrawer>
  );
}

/** The buttons below an import's or an export's form. The first submits the value "preview". */
export function TransferButtons<Options>({
  verb,
  busy,
  ...props
}: SaveProps<Options> & { verb: string; busy: boolean }) {
  const openForm = () => openOverlay(<TemplateForm {...props} />);
  return (
    <Group gap="xs">
      {/* Enter presses the first button, so that must be the one that changes nothing. */}
      <Button type="submit" variant="default" value="preview">
        Preview
      </Button>
      <Button type="submit" loading={busy}>
        {verb}
      </Button>
      <Button variant="default" ml="auto" leftSection={<Save size={16} />} onClick={openForm}>
        Save as a template
      </Button>
    </Group>
  );
}
