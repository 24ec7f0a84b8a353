import { describeFailure } from "./client";
import { serverUrl } from "./server-address";
import { fetchWithToken, noteRefusedToken, TOKEN_REFUSED, workingToken } from "./token-refusal";

export interface Upload {
  id: string;
  size: number;
  sha256: string;
}

/** Uses XMLHttpRequest, because `fetch` doesn't report the progress of an upload. */
export async function uploadFile(
  file: File,
  onProgress: (fraction: number) => void = () => undefined,
): Promise<Upload> {
  const token = await workingToken();
  return new Promise((resolve, reject) => {
    const request = new XMLHttpRequest();
    request.open("PUT", serverUrl(`uploads/${encodeURIComponent(file.name)}`));
    request.setRequestHeader("authorization", `Bearer ${token}`);
    request.setRequestHeader("content-type", "application/octet-stream");
    request.upload.onprogress = ({ loaded, total }) => onProgress(loaded / total);
    request.onerror = () => reject(new Error(`${file.name} could not be sent. ${describeFailure(undefined)}`));
    request.onload = () => {
      if (request.status === 201) return resolve(JSON.parse(request.responseText) as Upload);
      if (request.status === 401) {
        noteRefusedToken(token);
        return reject(new Error(TOKEN_REFUSED));
      }
      const isFromSlipway = request.getResponseHeader("content-type")?.startsWith("text/plain");
      reject(
        new Error(
          isFromSlipway ? request.responseText.trim() : `The upload was refused with status ${request.status}.`,
        ),
      );
    };
    request.send(file);
  });
}

/** A plain link can't carry the token, so a file is fetched here and then handed to the browser. */
export async function fetchFile(route: string): Promise<Blob> {
  const response = await fetchWithToken(serverUrl(route));
  if (!response.ok) throw new Error((await response.text()).trim());
  return response.blob();
}

export function saveFile(content: Blob, filename: string): void {
  const href = URL.createObjectURL(content);
  Object.assign(document.createElement("a"), { href, download: filename }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}
