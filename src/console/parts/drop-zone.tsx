import { Text, ThemeIcon } from "@mantine/core";
import { CloudUpload } from "lucide-react";
import { useState } from "react";

interface Props {
  title: string;
  hint: string;
  multiple?: boolean;
  compact?: boolean;
  onFiles: (files: File[]) => void;
}

/** A real file input covers the whole zone, so dropping, clicking and the keyboard are the browser's own. */
export function DropZone({ title, hint, multiple, compact, onFiles }: Props) {
  const [isOver, setIsOver] = useState(false);
  return (
    <label className="drop-zone" data-over={isOver || undefined} data-compact={compact || undefined}>
      <input
        type="file"
        title=""
        multiple={multiple}
        onDragEnter={() => setIsOver(true)}
        onDragLeave={() => setIsOver(false)}
        onDrop={() => setIsOver(false)}
        onChange={({ currentTarget }) => {
          const files = Array.from(currentTarget.files ?? []);
          // Without this, choosing the same file again after correcting it would fire no change event.
          currentTarget.value = "";
          if (files.length > 0) onFiles(files);
        }}
      />
      <ThemeIcon component="span" variant="light" radius="xl" size={compact ? 36 : 56}>
        <CloudUpload size={compact ? 18 : 26} />
      </ThemeIcon>
      <span>
        <Text span display="block" fw={600} size={compact ? "sm" : "md"}>
          {title}
        </Text>
        <Text span display="block" size="sm" c="dimmed">
          {hint}
        </Text>
      </span>
    </label>
  );
}
