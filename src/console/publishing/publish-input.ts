import type { UserError } from "../api/client";
import { PUBLIC } from "../catalogue/choices";
import { pathOf, withoutEmpty } from "../forms/use-form";
import type { Maturity, NotesFormat, PackagePublishInput } from "../generated/graphql";
import type { UploadedFile } from "../parts/uploader";

export const blankDetails = {
  category: "",
  version: "",
  environments: [] as string[],
  /** By file name, so that a mended build keeps its level. */
  accessLevels: {} as Record<string, string>,
  freeFromNowOn: false,
  notes: "",
  notesFormat: "MARKDOWN" as NotesFormat,
  stream: "",
  maturity: null as Maturity | null,
  securityLevel: null as number | null,
  changelogText: "",
  /** Null until the user chooses. */
  draft: null as boolean | null,
  replace: false,
};

export type Details = typeof blankDetails;

export function levelOf({ accessLevels }: Pick<Details, "accessLevels">, { name }: UploadedFile): string {
  return Object.hasOwn(accessLevels, name) ? (accessLevels[name] ?? "") : "";
}

export const hasPublicFile = (details: Details, files: UploadedFile[]) =>
  files.some((file) => levelOf(details, file) === PUBLIC);

/** Only what the user set, since a release that exists keeps the rest. */
export function inputOf(details: Details, files: UploadedFile[]): PackagePublishInput {
  const { accessLevels, notesFormat, freeFromNowOn, ...rest } = details;
  return {
    ...withoutEmpty(rest),
    notesFormat: rest.notes ? notesFormat : undefined,
    freeFromNowOn: freeFromNowOn && hasPublicFile(details, files),
    files: files.map((file) => ({
      uploadId: file.uploadId,
      accessLevel: levelOf({ accessLevels }, file) || undefined,
    })),
  };
}

/** The server asks for a level at the input for all files, and here each file has its own. */
export function placeErrors<Error extends UserError>(errors: Error[], filenames: string[]): Error[] {
  return errors.map((error) => {
    const place = filenames.findIndex((name) => name === error.params?.filename);
    const path = pathOf(error);
    if (path === "accessLevel" && place >= 0) return { ...error, field: ["accessLevels", String(place)] };
    const [list, index = "", member] = path.split(".");
    return list === "files" && member === "accessLevel" ? { ...error, field: ["accessLevels", index] } : error;
  });
}
