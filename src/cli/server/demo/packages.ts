import { buffer } from "node:stream/consumers";
import { ZipFile } from "yazl";
import type { Links } from "../../../delivery/links.js";
import { manifestSnippet } from "../../../delivery/feeds/manifest-snippet.js";
import type { DemoEdition, DemoProduct } from "./products.js";

interface DemoBuild {
  product: DemoProduct;
  edition: DemoEdition;
  version: string;
}

const GUARD = "<?php\ndefined('_JEXEC') or die;\n";

/** A small extension that Joomla installs, and that asks this server for its updates. */
export async function demoPackage(build: DemoBuild, links: Links): Promise<{ filename: string; bytes: Buffer }> {
  const { product, edition, version } = build;
  const stream = { alias: product.alias + edition.suffix, name: edition.title };
  const updates = [
    manifestSnippet(stream, links, edition.accessLevel !== "public"),
    `<changelogurl>${links.changelog(stream).replaceAll("&", "&amp;")}</changelogurl>`,
  ];
  const [prefix, files] = layouts[product.type];
  return {
    filename: `${prefix}_${product.alias}-${version}${edition.suffix}.zip`,
    bytes: await zip(await files(build, updates)),
  };
}

function moduleFiles(build: DemoBuild, updates: string[]) {
  const element = `mod_${build.product.alias}`;
  const files = `<files><filename module="${element}">${element}.php</filename></files>`;
  return {
    [`${element}.xml`]: manifest('type="module" client="site"', build, [files, ...updates]),
    [`${element}.php`]: `${GUARD}\necho '<p>${build.edition.title} ${build.version}</p>';\n`,
  };
}

function pluginFiles(build: DemoBuild, updates: string[]) {
  const element = build.product.alias;
  const files = `<files><filename plugin="${element}">${element}.php</filename></files>`;
  return {
    [`${element}.xml`]: manifest('type="plugin" group="system"', build, [files, ...updates]),
    [`${element}.php`]: GUARD,
  };
}

async function packageFiles(build: DemoBuild, updates: string[]) {
  const name = build.product.alias;
  const files = `<files><file type="module" id="mod_${name}" client="site">mod_${name}.zip</file></files>`;
  return {
    [`pkg_${name}.xml`]: manifest('type="package"', build, [`<packagename>${name}</packagename>`, files, ...updates]),
    [`mod_${name}.zip`]: await zip(moduleFiles(build, [])),
  };
}

const layouts = {
  module: ["mod", moduleFiles],
  plugin: ["plg_system", pluginFiles],
  package: ["pkg", packageFiles],
} as const;

function manifest(attributes: string, { product, version }: DemoBuild, elements: string[]): string {
  return `<?xml version="1.0" encoding="utf-8"?>
<extension ${attributes} method="upgrade">
<name>${product.title}</name>
<version>${version}</version>
<author>Example Extensions</author>
<description>${product.description}</description>
${elements.filter(Boolean).join("\n")}
</extension>
`;
}

function zip(files: Record<string, string | Buffer>): Promise<Buffer> {
  const archive = new ZipFile();
  for (const [path, content] of Object.entries(files)) archive.addBuffer(Buffer.from(content), path);
  archive.end();
  return buffer(archive.outputStream);
}
