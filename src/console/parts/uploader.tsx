import { Progress, Stack, Text } from "@mantine/core";
import { useState, type ComponentProps } from "react";
import { errorMessage } from "../api/client";
import { uploadFile } from "../api/files";
import { LeaveGuard } from "../forms/leave-guard";
import { DropZone } from "./drop-zone";
import { Notice } from "./feedback";

export interface UploadedFile {
  uploadId: string;
  name: string;
  size: number;
}

export function ProgressBar({ label, percent }: { label: string; percent: number }) {
  return (
    <div>
      <Text size="sm" mb={6} role="status">
        {label}
      </Text>
      <Progress aria-label={label} value={percent} transitionDuration={200} />
    </div>
  );
}

type Props = Omit<ComponentProps<typeof DropZone>, "onFiles"> & { onUploaded: (files: UploadedFile[]) => void };

/** Sends what is dropped on it to the server, one file after another. */
export function Uploader({ onUploaded, ...zone }: Props) {
  const [progress, setProgress] = useState<{ label: string; percent: number }>();
  const [failure, setFailure] = useState<string>();

  async function upload(files: File[]) {
    const uploaded: UploadedFile[] = [];
    setFailure(undefined);
    try {
      for (const file of files) {
        const report = (fraction: number) =>
          setProgress({ label: `Uploading ${file.name}`, percent: Math.round(fraction * 100) });
        report(0);
        uploaded.push({ uploadId: (await uploadFile(file, report)).id, name: file.name, size: file.size });
      }
    } catch (error) {
      setFailure(errorMessage(error));
    }
    setProgress(undefined);
    if (uploaded.length > 0) onUploaded(uploaded);
  }

  return (
    <Stack gap="sm">
      <LeaveGuard when={progress !== undefined} />
      <DropZone {...zone} onFiles={(files) => void upload(files)} />
      {progress && <ProgressBar {...progress} />}
      {failure && <Notice tone="bad">{failure}</Notice>}
    </Stack>
  );
}
