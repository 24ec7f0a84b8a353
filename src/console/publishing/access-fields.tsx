import { Button } from "@mantine/core";
import { Fragment } from "react";
import type { UserError } from "../api/client";
import { useRights } from "../api/viewer";
import { AccessLevelForm } from "../catalogue/access-levels.screen";
import { AccessLevelField, builtInLevels, useAccessLevelChoices } from "../catalogue/choices";
import { CheckField } from "../forms/fields";
import { bindMember, type Form } from "../forms/use-form";
import { openOverlay } from "../parts/overlay";
import type { UploadedFile } from "../parts/uploader";
import { hasPublicFile, levelOf, type Details } from "./publish-input";

/** The vendor's first paid file has no level to choose yet, and leaving the page to make one would lose the upload. */
function FirstLevelButton({ filename, onCreated }: { filename?: string; onCreated: (alias: string) => void }) {
  const { administer } = useRights();
  const levels = useAccessLevelChoices();
  const hasOnlyBuiltIn = levels.length > 0 && levels.every(({ value }) => builtInLevels.has(value));
  if (!administer || !hasOnlyBuiltIn) return null;
  return (
    <Button
      variant="default"
      w="fit-content"
      aria-label={filename && `Make a paid level for ${filename}`}
      onClick={() => openOverlay(<AccessLevelForm onCreated={onCreated} />)}
    >
      Make a paid level
    </Button>
  );
}

interface Props {
  form: Form<Details>;
  files: UploadedFile[];
  /** What the dry run says would need confirming. */
  effects: UserError[];
}

/** Each file has its own input, because one level for all would make a paid edition free, or a free one paid. */
export function AccessFields({ form: { field, values, set }, files, effects }: Props) {
  const levels = field("accessLevels");
  const affectsPaidSeries = effects.some(
    ({ params }) => params?.effect === "adds-public-files" || params?.effect === "opens-files",
  );
  const free = field("freeFromNowOn");
  return (
    <>
      {files.map((file, place) => {
        const filename = files.length > 1 ? file.name : undefined;
        const choose = (level: string) => set({ accessLevels: { ...levels.value, [file.name]: level } });
        return (
          <Fragment key={file.name}>
            <AccessLevelField
              label={filename ? `Access level of ${filename}` : "Access level"}
              none="Automatic"
              {...bindMember(levels, place, levelOf(values, file), choose)}
            />
            <FirstLevelButton filename={filename} onCreated={choose} />
          </Fragment>
        );
      })}
      {((hasPublicFile(values, files) && (affectsPaidSeries || free.value)) || free.errors.length > 0) && (
        <CheckField
          label="Free from now on"
          help="Later versions are public too. Otherwise only this one is given away."
          {...free}
        />
      )}
    </>
  );
}
