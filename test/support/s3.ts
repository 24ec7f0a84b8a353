import { randomUUID } from "node:crypto";
import {
  CreateBucketCommand,
  ListObjectsV2Command,
  ListObjectVersionsCommand,
  PutBucketVersioningCommand,
  S3Client,
} from "@aws-sdk/client-s3";
import { skipWithout } from "./requirements.js";

process.env.AWS_SDK_JS_NODE_VERSION_SUPPORT_WARNING_DISABLED = "true";

const serverUrl = process.env.TEST_S3_URL;

/** `.ci/s3.sh` starts a server. */
export const skipS3 = skipWithout(serverUrl);

/** Makes an empty bucket, and answers with the settings that point Slipway at it. */
export async function createBucket() {
  if (!serverUrl) throw new Error("TEST_S3_URL is not set. Run: source .ci/s3.sh && start_s3");
  const { origin, username: accessKeyId, password: secretAccessKey } = new URL(serverUrl);
  const credentials = { accessKeyId, secretAccessKey };
  const client = new S3Client({ endpoint: origin, credentials, region: "us-east-1", forcePathStyle: true });
  const name = `test-${randomUUID()}`;
  await client.send(new CreateBucketCommand({ Bucket: name }));
  return {
    settings: {
      SLIPWAY_STORAGE: `s3://${name}/releases`,
      AWS_ENDPOINT_URL: origin,
      AWS_ACCESS_KEY_ID: accessKeyId,
      AWS_SECRET_ACCESS_KEY: secretAccessKey,
      AWS_SESSION_TOKEN: "",
      AWS_REGION: "us-east-1",
    },
    keepVersions: () =>
      client.send(new PutBucketVersioningCommand({ Bucket: name, VersioningConfiguration: { Status: "Enabled" } })),
    /** The key of each version and of each delete marker. */
    async versions() {
      const { Versions = [], DeleteMarkers = [] } = await client.send(new ListObjectVersionsCommand({ Bucket: name }));
      return [...Versions, ...DeleteMarkers].map(({ Key }) => Key);
    },
    async keys() {
      const { Contents = [] } = await client.send(new ListObjectsV2Command({ Bucket: name }));
      return Contents.map(({ Key }) => Key);
    },
  };
}
