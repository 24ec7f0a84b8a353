import { Button, Stack } from "@mantine/core";
import { useDebouncedValue } from "@mantine/hooks";
import { useEffect, useState, type KeyboardEvent, type ReactNode } from "react";
import { useSearchParams } from "react-router";
import { mutate, sendMutation, thrownAsUserErrors, type UserError } from "../api/client";
import { isConfirmationRequest } from "../api/confirmation";
import { isErrorAt, type Form } from "../forms/use-form";
import { useSubmission } from "../forms/use-submission";
import type { PackagePublishInput } from "../generated/graphql";
import { Notice, Notices } from "../parts/feedback";
import { Section } from "../parts/page";
import type { UploadedFile } from "../parts/uploader";
import { AccessFields } from "./access-fields";
import { ExistingReleaseCard, useExistingRelease } from "./existing-release";
import { FileCard } from "./file-card";
import { packagePublish, type PublishPayload } from "./operation";
import { blankDetails, moveErrorsToFiles, toPublishInput, type Details, type NamedRecords } from "./publish-input";
import { ReleaseDetails } from "./release-details";

interface DryRunRequest {
  input: PackagePublishInput;
  filenames: string[];
}

/** Asks what publishing would do, again after each pause in the typing. */
function useDryRun(
  run: DryRunRequest,
  onAnswer: (payload: PublishPayload) => void,
  onErrors: (errors: UserError[]) => void,
) {
  const [asked] = useDebouncedValue(JSON.stringify(run), 300);
  useEffect(() => {
    let isCurrent = true;
    const { input, filenames } = JSON.parse(asked) as DryRunRequest;
    sendMutation(packagePublish, { input: { ...input, dryRun: true } }).then(
      (answer) => {
        if (!isCurrent) return;
        onAnswer(answer);
        onErrors(
          moveErrorsToFiles(
            answer.userErrors.filter((error) => !isConfirmationRequest(error)),
            filenames,
          ),
        );
      },
      (error) => isCurrent && onErrors(thrownAsUserErrors(error)),
    );
    return () => void (isCurrent = false);
  }, [asked, onAnswer, onErrors]);
}

/** Sites may install a release within minutes, so only the button publishes it. */
function ignoreEnterInInputs(event: KeyboardEvent) {
  if (event.key === "Enter" && (event.target as Element).matches("input, select")) event.preventDefault();
}

interface Props {
  form: Form<Details>;
  named: NamedRecords;
  files: UploadedFile[];
  onRemove: (file: UploadedFile) => void;
  onPublished: (payload: PublishPayload) => void;
  /** Goes below the files. */
  children: ReactNode;
}

export function Review({ form, named, files, onRemove, onPublished, children }: Props) {
  const [params] = useSearchParams();
  const { values } = form;
  const [dryRun, setDryRun] = useState<PublishPayload>();
  const { report, warnings = [], userErrors = [] } = dryRun ?? {};
  const effects = userErrors.filter(isConfirmationRequest);

  const existing = useExistingRelease(
    report?.category ?? params.get("category"),
    report?.version ?? params.get("version"),
  );
  // Until the release has loaded, the URL's `draft` parameter says whether it is a draft.
  const isDraft = values.draft ?? (existing ? existing.status === "DRAFT" : params.has("draft"));
  const input = toPublishInput({ ...values, draft: isDraft }, files, named);
  const filenames = files.map(({ name }) => name);
  // Notes can only clash with those of a release that exists, so otherwise typing them needs no dry run.
  const dryRunInput = existing ? input : { ...input, notes: undefined, notesFormat: undefined };
  useDryRun({ input: dryRunInput, filenames }, setDryRun, form.setErrors);

  async function publish() {
    const payload = await mutate(packagePublish, { input });
    return { ...payload, userErrors: moveErrorsToFiles(payload.userErrors, filenames) };
  }
  const { busy, formProps } = useSubmission(form, publish, onPublished);

  const errorsOfFile = (place: number) => form.errors.filter((error) => isErrorAt(error, `files.${place}`));
  const places = [...Object.keys(blankDetails), ...files.map((_, place) => `files.${place}`)];
  const otherErrors = form.errors.filter((error) => !places.some((path) => isErrorAt(error, path)));
  const isRefused = otherErrors.length > 0 || files.some((_, place) => errorsOfFile(place).length > 0);

  return (
    <div className="columns lopsided">
      <Stack>
        {files.map((file, place) => (
          <FileCard
            key={file.uploadId}
            file={file}
            report={report?.files.find(({ filename }) => filename === file.name)}
            onRemove={() => onRemove(file)}
          >
            <Notices tone="bad" messages={errorsOfFile(place)} />
          </FileCard>
        ))}
        <Notices tone="bad" messages={otherErrors} />
        <Notices tone="warn" messages={warnings} />
        {existing && <ExistingReleaseCard release={existing} />}
        {children}
      </Stack>
      <Section title="Release" lead="Fill in only what you want to change.">
        <form {...formProps} onKeyDown={ignoreEnterInInputs}>
          <Stack>
            <ReleaseDetails form={form} named={named} report={report} existing={existing} isDraft={isDraft}>
              <AccessFields form={form} files={files} effects={effects} />
            </ReleaseDetails>
            <Notices tone="warn" messages={effects} />
            {report && report.prunedVersions.length > 0 && (
              <Notice tone="warn">To make room, this deletes {report.prunedVersions.join(", ")}.</Notice>
            )}
            {isRefused && (
              <Notice tone="info">This can't be published until the problems shown in red are mended.</Notice>
            )}
            <Button type="submit" loading={busy}>
              {isDraft ? "Save the draft" : "Publish"}
            </Button>
          </Stack>
        </form>
      </Section>
    </div>
  );
}
