import { isIP } from "node:net";
import { resolve } from "node:path";
import { z } from "zod";
import { OperatorError } from "./runtime/operator-error.js";
import { parseAllowedHost } from "./runtime/private-hosts.js";

const MIB = 1024 * 1024;
const MAX_S3_PUT_BYTES = 5 * 1024 * MIB;
const BYTE_UNITS: Record<string, number> = { "": 1, kib: 1024, mib: MIB, gib: 1024 * MIB };

function wholeNumber(min: number, max = Number.MAX_SAFE_INTEGER) {
  const error = `must be a whole number ${max < Number.MAX_SAFE_INTEGER ? `from ${min} to ${max}` : `of ${min} or more`}`;
  return z
    .string()
    .regex(/^\d+$/, error)
    .transform(Number)
    .refine((value) => value >= min && value <= max, error);
}

const count = wholeNumber(1);

const byteSize = z
  .string()
  .regex(/^[1-9]\d* ?([KMG]iB)?$/i, "must be a number of bytes, or a size such as 50MiB")
  .transform((text) => parseInt(text, 10) * (BYTE_UNITS[text.replace(/[\d ]/g, "").toLowerCase()] ?? 1));

const baseUrl = z
  .url({ protocol: /^https?$/, error: "must be an http or https URL", abort: true })
  .transform((text) => new URL(text))
  .refine((url) => !url.search && !url.hash && !url.username, "must have no query, fragment or user name")
  .transform((url) => url.origin + url.pathname.replace(/\/+$/, ""));

const folder = z.string().transform((path) => resolve(path));

const list = z.string().transform((text) => text.split(",").flatMap((part) => part.trim() || []));

const isOrigin = (text: string) => /^https?:\/\/[^/?#@*\\]+\/?$/i.test(text) && URL.canParse(text);

const origins = list
  .refine((all) => all.every(isOrigin), "must list origins such as https://www.example.com, with no path and no *")
  .transform((all) => all.map((text) => new URL(text).origin));

function isProxyAddress(text: string): boolean {
  const [address = "", bits = "1"] = text.split("/");
  const widest = isIP(address) === 4 ? 32 : 128;
  const isRange = isIP(address) > 0 && /^[1-9]\d*$/.test(bits) && Number(bits) <= widest;
  return isRange || ["loopback", "linklocal", "uniquelocal"].includes(text);
}

const trustProxy = z.union(
  [z.stringbool({ truthy: ["true", "on"], falsy: ["false", "off"] }), list.refine((all) => all.every(isProxyAddress))],
  "must be on, off, or a list of addresses and ranges such as 127.0.0.1,10.0.0.0/8",
);

const allowedHosts = list
  .refine(
    (entries) => entries.every(parseAllowedHost),
    "must be a list of names, addresses and ranges, such as crm.internal,127.0.0.1:8080,10.0.0.0/24",
  )
  .transform((entries) => entries.flatMap((entry) => parseAllowedHost(entry) ?? []));

const smtpUrl = z
  .string()
  .refine(
    (text) => /^smtps?:\/\/[^/?#]+\/?(\?[^#@]*)?$/.test(text) && URL.canParse(text),
    "must be like smtps://user:password@mail.example.com:465, with signs such as / and # in the password percent-encoded",
  );

const mailbox = z
  .string()
  .regex(
    /^([^\s<>@,]+@[^\s<>@,]+|[^<>\r\n]*<[^\s<>@,]+@[^\s<>@,]+>)$/,
    "must be an address, or a name and one: Example <downloads@example.com>",
  );

const variables = z.object({
  SLIPWAY_HOST: z.string().default("127.0.0.1"),
  PORT: wholeNumber(0, 65535).default(4000),
  SLIPWAY_DATA_DIR: folder.prefault("data"),
  DATABASE_URL: z
    .string()
    .regex(/^postgres(ql)?:\/\//, "must start with postgres://")
    .optional(),
  SLIPWAY_DATABASE_SCHEMA: z
    .string()
    .regex(
      /^(?!pg_)[\w-]{1,63}$/,
      "must have up to 63 letters, digits, hyphens and underscores, and not start with pg_",
    )
    .optional(),
  SLIPWAY_DATABASE_CONNECTIONS: wholeNumber(6, 1000).default(10),
  SLIPWAY_PUBLIC_URL: baseUrl.optional(),
  SLIPWAY_ADMIN_TOKEN: z
    .string()
    .regex(/^[!-~]{32,}$/, "must have 32 characters or more, and no spaces")
    .optional(),
  SLIPWAY_TRUST_PROXY: trustProxy.default(false),
  SLIPWAY_FEED_MAX_AGE: wholeNumber(0).default(60),
  SLIPWAY_STORAGE: z
    .string()
    .regex(/^(local|s3:\/\/[a-z0-9][a-z0-9.-]+(\/.*)?)$/, "must be local or s3://bucket/prefix")
    .default("local"),
  AWS_ACCESS_KEY_ID: z.string().optional(),
  AWS_SECRET_ACCESS_KEY: z.string().optional(),
  AWS_SESSION_TOKEN: z.string().optional(),
  AWS_REGION: z.string().optional(),
  AWS_DEFAULT_REGION: z.string().optional(),
  AWS_ENDPOINT_URL: baseUrl.optional(),
  AWS_ENDPOINT_URL_S3: baseUrl.optional(),
  SLIPWAY_S3_PUBLIC_ENDPOINT: baseUrl.optional(),
  SLIPWAY_S3_ADDRESSING: z.enum(["path", "virtual"], "must be path or virtual").optional(),
  SLIPWAY_IMPORT_DIR: folder.optional(),
  SLIPWAY_THEME_DIR: folder.optional(),
  SLIPWAY_PLUGINS: list.default([]),
  SLIPWAY_ALLOWED_PRIVATE_HOSTS: allowedHosts.default([]),
  SLIPWAY_SMTP_URL: smtpUrl.optional(),
  SLIPWAY_MAIL_FROM: mailbox.optional(),
  SLIPWAY_LOG_LEVEL: z
    .enum(["debug", "info", "warn", "error", "silent"], "must be debug, info, warn, error or silent")
    .default("info"),
  SLIPWAY_SAVE_MEMORY: z.stringbool("must be on or off").optional(),
  SLIPWAY_DOWNLOAD_LOG_DAYS: wholeNumber(1, 36_500).optional(),
  SLIPWAY_DOWNLOAD_ADDRESS_DAYS: z
    .union([z.literal("forever"), wholeNumber(1, 36_500)], "must be a number of days from 1 to 36500, or forever")
    .optional(),
  SLIPWAY_TRUNCATE_ADDRESSES: z.stringbool("must be on or off").default(false),
  SLIPWAY_URL: baseUrl.optional(),
  SLIPWAY_TOKEN: z.string().optional(),
  SLIPWAY_ID_TOKEN: z.string().optional(),
  SLIPWAY_CORS_ORIGINS: origins.default([]),
  SLIPWAY_MAX_UPLOAD_BYTES: byteSize.default(1024 * MIB),
  SLIPWAY_MAX_IMPORT_BYTES: byteSize.default(512 * MIB),
  SLIPWAY_MAX_WORKBOOK_BYTES: byteSize.default(50 * MIB),
  SLIPWAY_MAX_FEED_IMPORT_BYTES: byteSize.default(8 * MIB),
  SLIPWAY_MAX_CELL_BYTES: byteSize.default(MIB),
  SLIPWAY_MAX_XML_DEPTH: count.default(64),
  SLIPWAY_MAX_MANIFEST_BYTES: byteSize.default(MIB),
  SLIPWAY_MAX_ARCHIVE_ENTRIES: count.default(100_000),
  SLIPWAY_MAX_ARCHIVE_RATIO: count.default(100),
  SLIPWAY_MAX_IDLE_SECONDS: count.default(60),
  SLIPWAY_MAX_BUFFERED_DOWNLOADS: count.default(200_000),
  SLIPWAY_MAX_GRAPHQL_BYTES: byteSize.default(MIB),
  SLIPWAY_MAX_GRAPHQL_DEPTH: count.default(12),
  SLIPWAY_MAX_GRAPHQL_COST: count.default(250_000),
  SLIPWAY_MAX_PAGE_SIZE: count.default(500),
  SLIPWAY_MAX_READ_SECONDS: wholeNumber(1, 600).default(30),
  SLIPWAY_MAX_REFUSALS_PER_MINUTE: count.default(120),
});

export const settingNames = Object.keys(variables.shape);

export type Environment = Record<string, string | undefined>;
export type Config = ReturnType<typeof readConfig>;
export type Limits = Config["limits"];

/** Reads the settings. `flags` come from the command line, under the names of the variables that they override. */
export function readConfig(flags: Environment = {}, environment: Environment = process.env) {
  const given = [...Object.entries(environment), ...Object.entries(flags)].filter(([, value]) => value?.trim());
  const parsed = variables.safeParse(Object.fromEntries(given.map(([name, value]) => [name, value?.trim()])));
  if (!parsed.success) {
    const [issue] = parsed.error.issues;
    throw new OperatorError(`${String(issue?.path[0])} ${issue?.message}.`);
  }
  const env = parsed.data;
  return {
    host: env.SLIPWAY_HOST,
    port: env.PORT,
    dataDir: env.SLIPWAY_DATA_DIR,
    databaseUrl: env.DATABASE_URL,
    databaseSchema: env.SLIPWAY_DATABASE_SCHEMA,
    databaseConnections: env.SLIPWAY_DATABASE_CONNECTIONS,
    /** The defaults that psql would take for what the URL leaves out. The driver reads the user and the password itself. */
    libpqVariables: Object.fromEntries(
      given.filter(([name]) => /^(PG(SSL.*|HOST|PORT|OPTIONS|CONNECT_TIMEOUT)|HOME)$/.test(name)),
    ),
    publicUrl: env.SLIPWAY_PUBLIC_URL,
    adminToken: env.SLIPWAY_ADMIN_TOKEN,
    trustProxy: env.SLIPWAY_TRUST_PROXY,
    feedMaxAge: env.SLIPWAY_FEED_MAX_AGE,
    s3: env.SLIPWAY_STORAGE === "local" ? undefined : readS3(env),
    importDir: env.SLIPWAY_IMPORT_DIR,
    themeDir: env.SLIPWAY_THEME_DIR,
    plugins: env.SLIPWAY_PLUGINS,
    allowedPrivateHosts: env.SLIPWAY_ALLOWED_PRIVATE_HOSTS,
    mail: readMail(env),
    logLevel: env.SLIPWAY_LOG_LEVEL,
    savesMemory: env.SLIPWAY_SAVE_MEMORY,
    downloadLogDays: env.SLIPWAY_DOWNLOAD_LOG_DAYS,
    downloadAddressDays: env.SLIPWAY_DOWNLOAD_ADDRESS_DAYS,
    truncateAddresses: env.SLIPWAY_TRUNCATE_ADDRESSES,
    corsOrigins: env.SLIPWAY_CORS_ORIGINS,
    client: { url: env.SLIPWAY_URL, token: env.SLIPWAY_TOKEN, idToken: env.SLIPWAY_ID_TOKEN },
    limits: {
      uploadBytes: env.SLIPWAY_MAX_UPLOAD_BYTES,
      importBytes: env.SLIPWAY_MAX_IMPORT_BYTES,
      workbookBytes: env.SLIPWAY_MAX_WORKBOOK_BYTES,
      feedImportBytes: env.SLIPWAY_MAX_FEED_IMPORT_BYTES,
      cellBytes: env.SLIPWAY_MAX_CELL_BYTES,
      xmlDepth: env.SLIPWAY_MAX_XML_DEPTH,
      manifestBytes: env.SLIPWAY_MAX_MANIFEST_BYTES,
      archiveEntries: env.SLIPWAY_MAX_ARCHIVE_ENTRIES,
      archiveRatio: env.SLIPWAY_MAX_ARCHIVE_RATIO,
      idleSeconds: env.SLIPWAY_MAX_IDLE_SECONDS,
      bufferedDownloads: env.SLIPWAY_MAX_BUFFERED_DOWNLOADS,
      graphqlBytes: env.SLIPWAY_MAX_GRAPHQL_BYTES,
      graphqlDepth: env.SLIPWAY_MAX_GRAPHQL_DEPTH,
      graphqlCost: env.SLIPWAY_MAX_GRAPHQL_COST,
      pageSize: env.SLIPWAY_MAX_PAGE_SIZE,
      readSeconds: env.SLIPWAY_MAX_READ_SECONDS,
      refusalsPerMinute: env.SLIPWAY_MAX_REFUSALS_PER_MINUTE,
    },
  };
}

function readMail({ SLIPWAY_SMTP_URL: smtpUrl, SLIPWAY_MAIL_FROM: from }: z.output<typeof variables>) {
  if (smtpUrl && from) return { smtpUrl, from };
  if (smtpUrl || from)
    throw new OperatorError("SLIPWAY_SMTP_URL and SLIPWAY_MAIL_FROM must be set together, or not at all.");
  return undefined;
}

/** The settings of a client command. A CI job may have a DATABASE_URL or AWS keys that are meant for something else. */
export function readClientConfig(flags: Environment = {}): Config {
  const own = Object.entries(process.env).filter(([name]) => /^(SLIPWAY_|PORT$)/.test(name));
  return readConfig(flags, Object.fromEntries(own));
}

/** What a CI service tells the commands of its jobs. */
export function readCiJob(environment: Environment = process.env) {
  const { ACTIONS_ID_TOKEN_REQUEST_URL: url, ACTIONS_ID_TOKEN_REQUEST_TOKEN: token } = environment;
  return {
    isGitHub: environment.GITHUB_ACTIONS === "true",
    isGitLab: environment.GITLAB_CI === "true",
    outputFile: environment.GITHUB_OUTPUT,
    /** Where a GitHub job with `id-token: write` gets its ID tokens. */
    idTokenService: url && token ? { url, token } : undefined,
  };
}

function readS3(env: z.output<typeof variables>) {
  const { AWS_ACCESS_KEY_ID: accessKeyId, AWS_SECRET_ACCESS_KEY: secretAccessKey } = env;
  if (!accessKeyId !== !secretAccessKey) {
    throw new OperatorError("AWS_ACCESS_KEY_ID and AWS_SECRET_ACCESS_KEY must be set together, or not at all.");
  }
  if (env.SLIPWAY_MAX_UPLOAD_BYTES > MAX_S3_PUT_BYTES) {
    throw new OperatorError(
      "SLIPWAY_MAX_UPLOAD_BYTES must be 5GiB or less with S3, which takes no more in one request.",
    );
  }
  const [bucket = "", ...folders] = env.SLIPWAY_STORAGE.slice("s3://".length).split("/");
  const prefix = folders.map((folder) => folder && `${folder}/`).join("");
  for (const name of ["AWS_ENDPOINT_URL_S3", "AWS_ENDPOINT_URL", "SLIPWAY_S3_PUBLIC_ENDPOINT"] as const) {
    // Dropping the name without a word would hide the files that were stored under it.
    if (!env[name] || !new URL(env[name]).pathname.endsWith(`/${bucket}`)) continue;
    throw new OperatorError(
      `${name} must not end in the bucket's name. If files were stored with it, also set SLIPWAY_STORAGE=s3://${bucket}/${bucket}/${prefix}.`,
    );
  }
  return {
    bucket,
    prefix,
    region: env.AWS_REGION ?? env.AWS_DEFAULT_REGION,
    endpoint: env.AWS_ENDPOINT_URL_S3 ?? env.AWS_ENDPOINT_URL,
    publicEndpoint: env.SLIPWAY_S3_PUBLIC_ENDPOINT,
    addressing: env.SLIPWAY_S3_ADDRESSING,
    // Without these, Amazon's client looks for a profile, a web identity or a role.
    credentials:
      accessKeyId && secretAccessKey
        ? { accessKeyId, secretAccessKey, sessionToken: env.AWS_SESSION_TOKEN }
        : undefined,
  };
}
