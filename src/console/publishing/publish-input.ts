import type { UserError } from "../api/client";
import { aliasFor } from "../catalogue/aliases";
import { PUBLIC } from "../catalogue/choices";
import { errorPath, withoutEmpty } from "../forms/use-form";
import type { Maturity, NotesFormat, PackagePublishInput } from "../generated/graphql";
import type { UploadedFile } from "../parts/uploader";
import type { SelectOption } from "../parts/wording";

export const blankDetails = {
  category: "",
  version: "",
  environments: [] as string[],
  /** Keyed by file name, so that a file which is uploaded again keeps its level. */
  accessLevels: {} as Record<string, string>,
  freeFromNowOn: false,
  notes: "",
  notesFormat: "MARKDOWN" as NotesFormat,
  stream: "",
  maturity: null as Maturity | null,
  securityLevel: null as number | null,
  changelogText: "",
  rollout: null as number | null,
  required: false,
  audience: "",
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

/** What the inputs Category and Update stream can name: each record's alias, and its title. */
export type NamedRecords = Record<"categories" | "streams", SelectOption<string>[]>;

/** Sends only what the user set, so that an existing release keeps its other values. */
export function toPublishInput(details: Details, files: UploadedFile[], named: NamedRecords): PackagePublishInput {
  const { accessLevels, notesFormat, freeFromNowOn, ...rest } = details;
  return {
    ...withoutEmpty({
      ...rest,
      category: aliasFor(named.categories, rest.category),
      stream: aliasFor(named.streams, rest.stream),
    }),
    required: rest.required || undefined,
    notesFormat: rest.notes ? notesFormat : undefined,
    freeFromNowOn: freeFromNowOn && hasPublicFile(details, files),
    files: files.map((file) => ({
      uploadId: file.uploadId,
      accessLevel: levelOf({ accessLevels }, file) || undefined,
    })),
  };
}

/** Moves each of the server's errors about an access level to the input of the file that it concerns. */
export function moveErrorsToFiles<Error extends UserError>(errors: Error[], filenames: string[]): Error[] {
  return errors.map((error) => {
    const place = filenames.findIndex((name) => name === error.params?.filename);
    const path = errorPath(error);
    if (path === "accessLevel" && place >= 0) return { ...error, field: ["accessLevels", String(place)] };
    const [list, index = "", member] = path.split(".");
    return list === "files" && member === "accessLevel" ? { ...error, field: ["accessLevels", index] } : error;
  });
}
