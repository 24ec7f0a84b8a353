import type { ErrorCode, Params, WarningCode } from "../../platform/records/result.js";
import type { UpdateStream } from "../rows.js";
import type { CatalogueFile, RuledRelease } from "./category-state.js";

/** What a write does with a record: it adds it, it edits it or a related record, or it imports it as history. */
export type WriteKind = "new" | "edit" | "history";

/** How severe a problem is for each kind of write that causes it. For a kind that is left out, it isn't reported. */
interface Severities extends Partial<Record<WriteKind, "error" | "warning">> {
  /**
   * How long the doctor reports it once it is stored: always, or only until a newer version of the file is out. If this
   * is left out, the problem is only advice at the moment of the write.
   */
  lasts?: "always" | "while current";
}

/** For a problem that makes every site fail. History can't be mended any more, so it is stored all the same. */
export const REFUSED = { new: "error", edit: "error", history: "warning" } as const;
/** For something that is usually a mistake, but is right in some set-ups. */
export const WARNED = { new: "warning", edit: "warning", history: "warning" } as const;

export interface Subject {
  release: RuledRelease;
  file?: CatalogueFile;
  stream?: UpdateStream;
}

export interface CatalogueProblem extends Subject {
  code: ErrorCode & WarningCode;
  severities: Severities;
  /** Names the cause and the cure, but not the file. */
  explanation: string;
  /** The facts in the explanation. A problem whose facts change counts as a new one. */
  facts?: Params;
}

/** What a rule that walks a long list yields. It yields undefined at each step, where the walk may be paused. */
export type Findings = Iterable<CatalogueProblem | undefined>;

export function about(file: CatalogueFile, stream?: UpdateStream): Subject {
  return { release: file.release, file, stream };
}

/** Turns a problem into the code, message and parameters that a caller gets. */
export function wordProblem({ code, explanation, facts, release, file, stream }: CatalogueProblem) {
  const { version } = release;
  const filename = file?.item.filename;
  const name = filename?.includes(version) ? filename : filename && `${filename} of ${version}`;
  const params: Params = { version, ...(filename && { filename }), ...(stream && { stream: stream.alias }), ...facts };
  return { code, message: name ? `${name}: ${explanation}` : explanation, params };
}
