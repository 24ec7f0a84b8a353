import { gzipSync } from "node:zlib";
import type { ExtensionType } from "../../src/joomla/identity.js";
import { buildPackage, tar, zip, type Files, type PackageOptions } from "./packages.js";

/** What a real Joomla does when it is given a package, is given it again as an update, and then removes it. */
export type JoomlaOutcome =
  "works" | "refuses it" | "complains" | "loses a file" | "has no field for a key" | "can't update" | "can't remove it";

interface Archive {
  filename: string;
  bytes: Buffer;
}

export interface PackageCase {
  what: string;
  joomla: JoomlaOutcome;
  /** Slipway's verdict, each as "severity CODE". */
  problems: string[];
  type?: ExtensionType;
  options?: Partial<PackageOptions>;
  /** A replacement in the manifest. */
  edit?: [string | RegExp, string];
  manifestName?: string;
  /** Makes the archive, where a plain zip won't do. */
  pack?: (files: Files) => Promise<Archive>;
  /** A file of a plugin that must arrive on the site. */
  delivers?: string;
}

/** Each case has a name of its own, since some leave a site unable to install that name again. */
export async function buildCase(fault: PackageCase, name: string) {
  const { type = "plugin", options, edit = ["", ""], manifestName, delivers } = fault;
  const updateServer = { url: "http://127.0.0.1/updates/example.xml" };
  const built = await buildPackage({ type, name, version: "1.0.0", updateServer, ...options });
  const [[ownName], ...others] = Object.entries(built.files);
  let manifest = built.manifest.replace(...edit);
  if (delivers) manifest = manifest.replace("</files>", "<folder>src</folder></files>");
  const files = {
    [manifestName?.replace("NAME", name) ?? ownName]: manifest,
    ...Object.fromEntries(others),
    ...(delivers && { "src/Plain.php": "<?php", [delivers]: "<?php" }),
  };
  const archive = fault.pack ? await fault.pack(files) : { filename: "x.zip", bytes: await zip(files) };
  return { ...archive, identity: built.identity };
}

/** A zip with paths that no zip library writes. `respell` must keep a path's length. */
async function respelledZip(files: Files, respell: (path: string) => string): Promise<Archive> {
  let text = (await zip(files)).toString("latin1");
  for (const path of Object.keys(files)) text = text.replaceAll(path, respell(path));
  return { filename: "x.zip", bytes: Buffer.from(text, "latin1") };
}

const under = (folder: string, files: Files) =>
  Object.fromEntries(Object.entries(files).map(([path, content]) => [folder + path, content]));

function tarBlocks(name: string, type: string, content: string | Buffer, magic: string): Buffer {
  const size = Buffer.byteLength(content);
  const blocks = Buffer.alloc(512 + Math.ceil(size / 512) * 512);
  blocks.write(name, 0, 100);
  blocks.write(`0000644\x000000000\x000000000\0${size.toString(8).padStart(11, "0")}\x0000000000000\0`, 100);
  blocks.write(" ".repeat(8) + type, 148);
  blocks.write(magic, 257);
  const checksum = blocks.reduce((sum, byte) => sum + byte);
  blocks.write(`${checksum.toString(8).padStart(6, "0")}\0`, 148);
  Buffer.from(content).copy(blocks, 512);
  return blocks;
}

/** A tar that has each path in a record before its entry, and the first 100 bytes of it in the entry. */
function tarIn(format: "gnu" | "pax") {
  const magic = format === "gnu" ? "ustar  " : "ustar\x0000";
  const record = (path: string) => {
    if (format === "gnu") return tarBlocks("././@LongLink", "L", `${path}\0`, magic);
    const length = Buffer.byteLength(` path=${path}\n`);
    return tarBlocks("PaxHeader", "x", `${length + String(length + 2).length} path=${path}\n`, magic);
  };
  return async (files: Files) => {
    const entries = Object.entries(files).map(([path, content]) => [
      record(path),
      tarBlocks(path, "0", content, magic),
    ]);
    return { filename: "x.tar", bytes: Buffer.concat([...entries.flat(), Buffer.alloc(1024)]) };
  };
}

const gzippedTar = (filename: string) => async (files: Files) => ({ filename, bytes: gzipSync(await tar(files)) });

/** A package whose only child is the one that `child` describes, as an archive or as a folder. */
function holding(child: Partial<PackageCase>, form: "archive" | "folder" = "archive") {
  const pack = async (files: Files) => {
    const [[path, manifest]] = Object.entries(files);
    let inner: Files = {};
    const keep = async (own: Files) => ({ filename: "child", bytes: await zip((inner = own)) });
    const options = { updateServer: undefined, ...child.options };
    const described = { ...child, options, ...(form === "folder" && { pack: keep }) } as PackageCase;
    const { filename, bytes, identity } = await buildCase(described, `${path.slice(4, -4)}child`);
    const attributes = `type="${identity.type}" id="${identity.element}" group="system" client="site"`;
    const list = `<files folder="packages"><file ${attributes}>${filename}</file></files>`;
    const contents = form === "folder" ? under("packages/child/", inner) : { [`packages/${filename}`]: bytes };
    return {
      filename: "x.zip",
      bytes: await zip({ [path]: String(manifest).replace(/<files>.*<\/files>/, list), ...contents }),
    };
  };
  return { type: "package" as const, pack };
}

const LONG_PATH = `src/${"Folder/".repeat(12)}ResolveReferences.php`;
const adding = (extraXml: string) => ({ options: { extraXml } });
const listing = (entry: string) => ({ edit: ["</files>", `${entry}</files>`] as [string, string] });
const language = (tag: string) => adding(`<languages><language tag="${tag}">${tag}/x.ini</language></languages>`);
const sql = (driver: string) =>
  adding(`<install><sql><file driver="${driver}" charset="utf8">install.sql</file></sql></install>`);
const lacksFile = listing("<filename>absent.php</filename>");
const malformed = { edit: ["Example Ltd", "Q & A"] as [string, string] };
const noUpgrade = { edit: [' method="upgrade"', ""] as [string, string] };
const backslashes = {
  delivers: "src/Deep/A.php",
  pack: (files: Files) => respelledZip(files, (path) => path.replaceAll("/", "\\")),
};
const MISSING = "error MISSING_FILES";

const rows: [string, JoomlaOutcome, string, Partial<PackageCase>][] = [
  ["a plugin with a <dlid>", "works", "", { options: { dlid: true }, delivers: LONG_PATH }],

  ["a listed file that is absent", "refuses it", MISSING, lacksFile],
  ["a listed folder that is absent", "refuses it", MISSING, listing("<folder>absent</folder>")],
  ["a folder listed as a file", "refuses it", MISSING, { ...listing("<file>src</file>"), delivers: "src/A.php" }],
  ["a file listed as a folder", "refuses it", MISSING, { ...listing("<folder>src/A</folder>"), delivers: "src/A" }],
  ["space after a listed name", "works", "", { edit: [".php<", ".php\n<"] }],
  ["space before a listed name", "refuses it", MISSING, { edit: [/plugin="\w+">/, "$& "] }],
  ["absent media", "complains", MISSING, adding('<media destination="slip"><filename>a.js</filename></media>')],
  ["an absent English file", "complains", MISSING, language("en-GB")],
  ["an absent German file", "works", "warning MISSING_FILES", language("de-DE")],
  ["absent SQL for MySQL", "refuses it", MISSING, sql("mysql")],
  ["absent SQL for PostgreSQL", "works", "warning MISSING_FILES", sql("postgresql")],
  ["an absent script, which is silently not run", "works", MISSING, adding("<scriptfile>script.php</scriptfile>")],
  ["an absent file in a second list", "works", "warning MISSING_FILES", adding("<files><file>a.php</file></files>")],
  ["an absent file of a file set", "complains", MISSING, { type: "file", ...lacksFile }],
  ["a template's absent <css>", "refuses it", MISSING, { type: "template", ...adding("<css><file>a</file></css>") }],

  [
    "zip paths that start with /",
    "works",
    "warning ARCHIVE_PATHS",
    { delivers: "src/A.php", pack: (files) => respelledZip(under("_", files), (path) => `/${path.slice(1)}`) },
  ],
  ["zip paths with \\", "refuses it", "error ARCHIVE_PATHS", backslashes],
  [
    "a long path in a ustar tar",
    "loses a file",
    "error ARCHIVE_PATHS",
    { delivers: LONG_PATH, pack: gzippedTar("x.tgz") },
  ],
  ["a long path in a pax tar", "loses a file", "error ARCHIVE_PATHS", { delivers: LONG_PATH, pack: tarIn("pax") }],
  ["a long path in a GNU tar", "works", "", { delivers: LONG_PATH, pack: tarIn("gnu") }],
  ["an accent in a pax tar's own header", "works", "", { delivers: "src/Café.php", pack: tarIn("pax") }],
  [
    "an accent in a pax record alone",
    "loses a file",
    "error ARCHIVE_PATHS",
    { delivers: "src/Café.php", pack: gzippedTar("x.tgz") },
  ],
  [
    "a link in a tar",
    "loses a file",
    "warning ARCHIVE_PATHS",
    {
      delivers: "src/Link.php",
      pack: async (files) => {
        delete files["src/Link.php"];
        return {
          filename: "x.tar",
          bytes: Buffer.concat([tarBlocks("src/Link.php", "2", "", "ustar  "), await tar(files)]),
        };
      },
    },
  ],
  ["the ending .TGZ", "refuses it", "error WRONG_FILE_EXTENSION", { pack: gzippedTar("x.TGZ") }],
  ["the ending .TAR.GZ", "works", "", { pack: gzippedTar("x.TAR.GZ") }],

  [
    "a component with no <administration>",
    "refuses it",
    "error MANIFEST_INCOMPLETE",
    { type: "component", edit: [/<\/?administration>/g, ""] },
  ],
  [
    "a library called vendor",
    "refuses it",
    "error MANIFEST_INCOMPLETE",
    { type: "library", manifestName: "vendor.xml", edit: [/<libraryname>\w+/, "<libraryname>vendor"] },
  ],
  [
    "a package with no <files>",
    "refuses it",
    "error MANIFEST_INCOMPLETE",
    { type: "package", edit: [/<files>.*/, ""] },
  ],
  [
    "a package's manifest under another name",
    "can't remove it",
    "error MANIFEST_NAME",
    { type: "package", manifestName: "NAME.xml" },
  ],
  [
    "a library's manifest under another name",
    "works",
    "warning MANIFEST_NAME",
    { type: "library", manifestName: "lib_NAME.xml" },
  ],
  ["a plugin's manifest under another name", "works", "warning MANIFEST_NAME", { manifestName: "plg_NAME.xml" }],
  [
    "a module's manifest under another name",
    "works",
    "warning MANIFEST_NAME",
    { type: "module", manifestName: "NAME.xml" },
  ],
  [
    "a template's manifest under another name",
    "works",
    "warning MANIFEST_NAME",
    { type: "template", manifestName: "NAME.xml", edit: ["<filename>templateDetails.xml</filename>", ""] },
  ],
  ["a free component's manifest called com_….xml", "works", "", { type: "component", manifestName: "com_NAME.xml" }],
  [
    "a paid component's manifest called com_….xml",
    "has no field for a key",
    "warning MANIFEST_NAME",
    { type: "component", manifestName: "com_NAME.xml", options: { dlid: true } },
  ],
  [
    "a <dlid> inside <updateservers>",
    "has no field for a key",
    "warning MISPLACED_DOWNLOAD_KEY",
    { edit: ["</updateservers>", '<dlid prefix="dlid=" suffix=""/>$&'] },
  ],
  ["a <DLID>", "has no field for a key", "warning MISPLACED_DOWNLOAD_KEY", adding('<DLID prefix="dlid=" suffix=""/>')],
  ["no upgrade method", "works", "warning NO_UPGRADE_METHOD", noUpgrade],

  ["a sound child", "works", "", holding({})],
  ["a sound child in a folder", "works", "", holding({}, "folder")],
  ["a sound child in a tar", "works", "", holding({ pack: gzippedTar("x.tar.gz") })],
  ["an absent child", "refuses it", MISSING, { type: "package", ...listing("<file>absent.zip</file>") }],
  ["a malformed child", "refuses it", "error MANIFEST_MALFORMED", holding(malformed)],
  ["a malformed child in a folder", "refuses it", "error MANIFEST_MALFORMED", holding(malformed, "folder")],
  ["a malformed child of a child", "refuses it", "error MANIFEST_MALFORMED", holding(holding(malformed))],
  ["a child that lacks a file", "refuses it", MISSING, holding(lacksFile)],
  ["a child in a folder that lacks a file", "refuses it", MISSING, holding(lacksFile, "folder")],
  ["a child with \\ in its paths", "refuses it", "error ARCHIVE_PATHS", holding(backslashes)],
  [
    "a child that is no archive",
    "refuses it",
    "error CHILD_NOT_AN_EXTENSION",
    holding({ pack: async () => ({ filename: "a.zip", bytes: Buffer.from("Not found") }) }),
  ],
  ["a child with no manifest", "refuses it", "error CHILD_NOT_AN_EXTENSION", holding({ manifestName: "NAME.txt" })],
  ["a child with no version", "works", "warning MANIFEST_INCOMPLETE", holding({ edit: [/<version>.*/, ""] })],
  ...(["component", "library", "module", "plugin", "template", "file"] as const).map((type): (typeof rows)[number] => [
    `a child ${type} with no upgrade method`,
    "can't update",
    "error NO_UPGRADE_METHOD",
    holding({ type, ...noUpgrade }),
  ]),
  [
    "a child with <update> in place of the upgrade method",
    "works",
    "",
    holding({ ...noUpgrade, ...adding("<update><schemas/></update>") }),
  ],
  ["a child that overwrites", "works", "", holding({ edit: ['method="upgrade"', 'overwrite="true"'] })],
];

/** One table, which both the package reader and a real Joomla are held to. */
export const packageCases: PackageCase[] = rows.map(([what, joomla, problem, rest]) => ({
  what,
  joomla,
  problems: problem ? [problem] : [],
  ...rest,
}));
