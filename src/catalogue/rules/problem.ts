import type { ErrorCode, Params, WarningCode } from "../../platform/records/result.js";
import type { UpdateStream } from "../rows.js";
import type { CatalogueFile, RuledRelease } from "./category-state.js";

/** How a write meets a record: it brings it, it changes it or its surroundings, or it imports it from the past. */
export type WriteKind = "new" | "edit" | "history";

/** What a problem does to each kind of write that causes it. A kind that is left out isn't told. */
export interface Weight extends Partial<Record<WriteKind, "error" | "warning">> {
  /**
   * Where it goes on mattering once it is stored: in any version, or only while no newer version of the file is out.
   * Left out, it is only advice for the moment of the write.
   */
  lasts?: "always" | "while current";
}

/** What makes every site fail. History can't be mended any more, so it is stored all the same. */
export const REFUSED = { new: "error", edit: "error", history: "warning" } as const;
/** What can be right in some set-up. */
export const DOUBTFUL = { new: "warning", edit: "warning", history: "warning" } as const;

export interface Subject {
  release: RuledRelease;
  file?: CatalogueFile;
  stream?: UpdateStream;
}

export interface CatalogueProblem extends Subject {
  code: ErrorCode & WarningCode;
  weight: Weight;
  /** Names the cause and the cure, but not the file. */
  explanation: string;
  /** The facts in the explanation. A problem whose facts change counts as a new one. */
  facts?: Params;
}

export function about(file: CatalogueFile, stream?: UpdateStream): Subject {
  return { release: file.release, file, stream };
}

/** The problem as doors get it. */
export function wordProblem({ code, explanation, facts, release, file, stream }: CatalogueProblem) {
  const { version } = release;
  const filename = file?.item.filename;
  const name = filename?.includes(version) ? filename : filename && `${filename} of ${version}`;
  const params: Params = { version, ...(filename && { filename }), ...(stream && { stream: stream.alias }), ...facts };
  return { code, message: name ? `${name}: ${explanation}` : explanation, params };
}
