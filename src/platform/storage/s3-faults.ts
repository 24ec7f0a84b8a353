import { S3ServiceException } from "@aws-sdk/client-s3";
import { errorCodeOf, StorageError } from "./storage-error.js";

const WRONG_KEY = "Check AWS_ACCESS_KEY_ID and AWS_SECRET_ACCESS_KEY, or the role that gives Slipway its key.";
const NO_PATH_STYLE = "The service wants the bucket's name in the host, so set SLIPWAY_S3_ADDRESSING=virtual.";

/** What to do about each of the answers that no retry mends. */
const cures: Record<string, string> = {
  InvalidAccessKeyId: `It doesn't know the key. ${WRONG_KEY}`,
  SignatureDoesNotMatch: `The key's secret is wrong. ${WRONG_KEY}`,
  ExpiredToken: "AWS_SESSION_TOKEN has expired.",
  InvalidToken: "AWS_SESSION_TOKEN is wrong.",
  AccessDenied: "The key lacks one of the rights that docs/storage.md lists.",
  NoSuchBucket: "Create the bucket, or correct SLIPWAY_STORAGE.",
  NoSuchKey: "AWS_ENDPOINT_URL may hold the bucket's name, which belongs only in SLIPWAY_STORAGE.",
  RequestTimeTooSkewed: "Set this machine's clock.",
  SecondLevelDomainForbidden: NO_PATH_STYLE,
  PathStyleDomainForbidden: NO_PATH_STYLE,
};

/** The status with which the bucket refused a request. It is undefined when the bucket didn't answer. */
export function refusalStatus(error: unknown): number | undefined {
  return error instanceof S3ServiceException ? error.$metadata.httpStatusCode : undefined;
}

/** Whether no source had a key, or the service that gives a role its key refused to. */
function lacksCredentials(error: unknown): boolean {
  const { name, $fault } = error as { name?: string; $fault?: string };
  return name === "CredentialsProviderError" || ($fault === "client" && !(error instanceof S3ServiceException));
}

/** Whether the settings are at fault, and not the network or a busy service. */
export function isLasting(error: unknown): boolean {
  const status = refusalStatus(error) ?? 500;
  return lacksCredentials(error) || (status < 500 && status !== 429 && (error as Error).name !== "RequestTimeout");
}

function describe(error: unknown, ownRegion: string): string {
  if (lacksCredentials(error)) {
    return "No key for the storage bucket was found. Set AWS_ACCESS_KEY_ID and AWS_SECRET_ACCESS_KEY, or give this machine a role.";
  }
  if (!(error instanceof S3ServiceException)) {
    return `The storage bucket can't be reached (${errorCodeOf(error) ?? "no answer"}). Check SLIPWAY_STORAGE and AWS_ENDPOINT_URL, then try again.`;
  }
  const region = error.$response?.headers["x-amz-bucket-region"] ?? (error as { Region?: string }).Region;
  if (region && region !== ownRegion && [301, 307, 400].includes(refusalStatus(error) ?? 0)) {
    return `The storage bucket is in the region ${region}, and not in ${ownRegion}. Set AWS_REGION=${region}.`;
  }
  // The answer to a HEAD request has no body, and so no code.
  const code = error.name.startsWith("Unknown") ? refusalStatus(error) : error.name;
  const usualCure = isLasting(error) ? "Check SLIPWAY_STORAGE and the AWS_* settings." : "Try again in a moment.";
  return `The storage bucket answered ${code}. ${cures[error.name] ?? usualCure}`;
}

/** The service's own words may name the account, so they stay in the cause, which only the operator sees. */
export function bucketFault(cause: unknown, ownRegion: string): StorageError {
  return new StorageError("unavailable", describe(cause, ownRegion), { cause });
}
