import { Button, Stack } from "@mantine/core";
import { useDebouncedValue } from "@mantine/hooks";
import { useEffect, useState, type ReactNode } from "react";
import { useSearchParams } from "react-router";
import { mutate, rehearse, thrownAsUserError, type UserError } from "../api/client";
import { isQuestion } from "../api/confirmation";
import { isAt, useForm } from "../forms/use-form";
import { useSubmission } from "../forms/use-submission";
import type { PackagePublishInput } from "../generated/graphql";
import { Notice, Notices } from "../parts/feedback";
import { Section } from "../parts/page";
import type { UploadedFile } from "../parts/uploader";
import { AccessFields } from "./access-fields";
import { ExistingReleaseCard, useExistingRelease } from "./existing-release";
import { FileCard } from "./file-card";
import { packagePublish, type PublishPayload } from "./operation";
import { blankDetails, inputOf, placeErrors } from "./publish-input";
import { ReleaseDetails } from "./release-details";

interface DryRun {
  input: PackagePublishInput;
  filenames: string[];
}

/** Asks what publishing would do, again after each pause in the typing. */
function useDryRun(run: DryRun, onAnswer: (payload: PublishPayload) => void, onErrors: (errors: UserError[]) => void) {
  const [asked] = useDebouncedValue(JSON.stringify(run), 300);
  useEffect(() => {
    let isWanted = true;
    const { input, filenames } = JSON.parse(asked) as DryRun;
    rehearse(packagePublish, { input: { ...input, dryRun: true } }).then(
      (answer) => {
        if (!isWanted) return;
        onAnswer(answer);
        onErrors(
          placeErrors(
            answer.userErrors.filter((error) => !isQuestion(error)),
            filenames,
          ),
        );
      },
      (error) => isWanted && onErrors([thrownAsUserError(error)]),
    );
    return () => void (isWanted = false);
  }, [asked, onAnswer, onErrors]);
}

interface Props {
  files: UploadedFile[];
  onRemove: (file: UploadedFile) => void;
  onPublished: (payload: PublishPayload) => void;
  /** Goes below the files. */
  children: ReactNode;
}

export function Review({ files, onRemove, onPublished, children }: Props) {
  const [address] = useSearchParams();
  const form = useForm(blankDetails, { category: address.get("category"), version: address.get("version") });
  const { values } = form;
  const [rehearsal, setRehearsal] = useState<PublishPayload>();
  const { report, warnings = [], userErrors = [] } = rehearsal ?? {};
  const effects = userErrors.filter(isQuestion);

  const existing = useExistingRelease(
    report?.category ?? address.get("category"),
    report?.version ?? address.get("version"),
  );
  // The address speaks for a draft until the release has been read.
  const isDraft = values.draft ?? (existing ? existing.status === "DRAFT" : address.has("draft"));
  const input = inputOf({ ...values, draft: isDraft }, files);
  const filenames = files.map(({ name }) => name);
  // Notes can only clash with those of a release that exists, so otherwise typing them needs no dry run.
  const rehearsed = existing ? input : { ...input, notes: undefined, notesFormat: undefined };
  useDryRun({ input: rehearsed, filenames }, setRehearsal, form.setErrors);

  async function publish() {
    const payload = await mutate(packagePublish, { input });
    return { ...payload, userErrors: placeErrors(payload.userErrors, filenames) };
  }
  const { busy, formProps } = useSubmission(form, publish, onPublished);

  const errorsOfFile = (place: number) => form.errors.filter((error) => isAt(error, `files.${place}`));
  const places = [...Object.keys(blankDetails), ...files.map((_, place) => `files.${place}`)];
  const otherErrors = form.errors.filter((error) => !places.some((path) => isAt(error, path)));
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
        <form {...formProps}>
          <Stack>
            <ReleaseDetails form={form} report={report} existing={existing} isDraft={isDraft}>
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
