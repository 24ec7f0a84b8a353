import { buffer } from "node:stream/consumers";
import { pack } from "tar-stream";
import { ZipFile } from "yazl";
import type { Client, ExtensionType, Identity } from "../../src/joomla/identity.js";
import { entriesOf } from "../../src/joomla/package/archive-entries.js";
import { BlockReader, bufferSource } from "../../src/joomla/package/byte-source.js";

export type Files = Record<string, string | Buffer>;

export interface PackageOptions {
  type: ExtensionType;
  /** The name without its prefix: "example" makes com_example, mod_example, pkg_example and so on. */
  name?: string;
  version: string;
  /** For a module or a template. */
  client?: Client;
  /** For a plugin. */
  folder?: string;
  updateServer?: { url: string; type?: "extension" | "collection" };
  /** Adds `<dlid>`, so that Joomla asks for a Download ID. */
  dlid?: boolean;
  changelogUrl?: string;
  /** More XML inside `<extension>`. */
  extraXml?: string;
  /** More files in the archive, which also tells two builds of one version apart. */
  extraFiles?: Files;
}

interface Layout {
  prefix: string;
  element: string;
  manifestName: string;
  attributes?: string;
  body: string;
  files: Files;
}

/** The same files always give the same bytes. */
export function zip(files: Files): Promise<Buffer> {
  const archive = new ZipFile();
  for (const [path, content] of Object.entries(files)) {
    archive.addBuffer(Buffer.from(content), path, { mtime: new Date(2024, 0, 1) });
  }
  archive.end();
  return buffer(archive.outputStream);
}

/** The text of each file in a zip. */
export async function unzip(bytes: Buffer) {
  const files: Record<string, string> = {};
  for await (const entry of entriesOf(new BlockReader(bufferSource(bytes)), "zip", () => undefined)) {
    files[entry.path] = String(await buffer(await entry.open()));
  }
  return files;
}

export function tar(files: Files): Promise<Buffer> {
  const archive = pack();
  for (const [path, content] of Object.entries(files))
    archive.entry({ name: `./${path}`, mtime: new Date(2024, 0, 1) }, content);
  archive.finalize();
  return buffer(archive);
}

/** The smallest extension of a type that a real Joomla installs. */
export async function buildPackage(options: PackageOptions) {
  const { type, name = "example", version, client = "site", folder = "system" } = options;
  const layout = await layoutOf({ ...options, name, client, folder });
  const manifest = manifestOf(layout, options);
  const files = { [layout.manifestName]: manifest, ...layout.files, ...options.extraFiles };
  const identity: Identity = {
    type,
    element: layout.element,
    folder: type === "plugin" ? folder : null,
    client: type === "component" ? "administrator" : type === "module" || type === "template" ? client : "site",
  };
  return { filename: `${layout.prefix}_${name}-${version}.zip`, bytes: await zip(files), identity, manifest, files };
}

export type BuiltPackage = Awaited<ReturnType<typeof buildPackage>>;

async function layoutOf(options: PackageOptions & Required<Pick<PackageOptions, "name" | "client" | "folder">>) {
  const { type, name, version, client, folder } = options;
  const code = `<?php\n// ${name} ${version}\n`;
  const layouts: Record<ExtensionType, () => Layout | Promise<Layout>> = {
    component: () => ({
      prefix: "com",
      element: `com_${name}`,
      manifestName: `${name}.xml`,
      body: `<name>com_${name}</name>
  <administration><files folder="admin"><filename>${name}.php</filename></files></administration>`,
      files: { [`admin/${name}.php`]: code },
    }),
    library: () => ({
      prefix: "lib",
      element: name,
      manifestName: `${name}.xml`,
      body: `<name>lib_${name}</name>
  <libraryname>${name}</libraryname>
  <files><filename>${name}.php</filename></files>`,
      files: { [`${name}.php`]: code },
    }),
    module: () => ({
      prefix: "mod",
      element: `mod_${name}`,
      manifestName: `mod_${name}.xml`,
      attributes: ` client="${client}"`,
      body: `<name>mod_${name}</name>
  <files><filename module="mod_${name}">mod_${name}.php</filename></files>`,
      files: { [`mod_${name}.php`]: code },
    }),
    plugin: () => ({
      prefix: "plg",
      element: name,
      manifestName: `${name}.xml`,
      attributes: ` group="${folder}"`,
      body: `<name>plg_${folder}_${name}</name>
  <files><filename plugin="${name}">${name}.php</filename></files>`,
      files: { [`${name}.php`]: code },
    }),
    template: () => ({
      prefix: "tpl",
      element: name,
      manifestName: "templateDetails.xml",
      attributes: ` client="${client}"`,
      body: `<name>${name}</name>
  <files><filename>index.php</filename><filename>templateDetails.xml</filename></files>`,
      files: { "index.php": code },
    }),
    file: () => ({
      prefix: "file",
      element: `file_${name}`,
      manifestName: `file_${name}.xml`,
      body: `<name>file_${name}</name>
  <fileset><files target="media/file_${name}"><filename>${name}.txt</filename></files></fileset>`,
      files: { [`${name}.txt`]: version },
    }),
    package: async () => ({
      prefix: "pkg",
      element: `pkg_${name}`,
      manifestName: `pkg_${name}.xml`,
      body: `<name>pkg_${name}</name>
  <packagename>${name}</packagename>
  <files><file type="plugin" id="${name}child" group="system">plg_${name}child.zip</file></files>`,
      files: {
        [`plg_${name}child.zip`]: (await buildPackage({ type: "plugin", name: `${name}child`, version })).bytes,
      },
    }),
  };
  return layouts[type]();
}

function manifestOf(layout: Layout, { type, version, updateServer, dlid, changelogUrl, extraXml }: PackageOptions) {
  const escaped = (url: string) => url.replaceAll("&", "&amp;");
  const lines = [
    layout.body,
    `<version>${version}</version>`,
    "<author>Example Ltd</author>",
    "<description>An extension for tests.</description>",
    updateServer &&
      `<updateservers><server type="${updateServer.type ?? "extension"}" name="${layout.element}">` +
        `${escaped(updateServer.url)}</server></updateservers>`,
    dlid && '<dlid prefix="dlid=" suffix="&amp;dummy=my.zip"/>',
    changelogUrl && `<changelogurl>${escaped(changelogUrl)}</changelogurl>`,
    extraXml,
  ];
  return `<?xml version="1.0" encoding="utf-8"?>
<extension type="${type}"${layout.attributes ?? ""} method="upgrade">
  ${lines.filter(Boolean).join("\n  ")}
</extension>
`;
}
