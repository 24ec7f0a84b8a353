import { execFileSync } from "node:child_process";
import { readFile, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { connectorPlugin } from "../../src/joomla/plugins/connector/connector.js";
import { texts } from "../../src/joomla/plugins/connector/texts.js";
import { buildPackage, unzip } from "../support/packages.js";
import { php } from "../support/php.js";
import { newFolder } from "../support/places.js";
import { skipPhp } from "../support/requirements.js";
import { useServer } from "../support/server.js";

const PUBLIC_URL = "https://updates.example.com/joomla";
const server = useServer({ SLIPWAY_PUBLIC_URL: PUBLIC_URL });
const ODD_NAME = String.raw`O'Neil & "Söhne" \ $x ${"${HOME}"} */`;

async function connector(flags: string[], settings = {}) {
  const cwd = await newFolder();
  const run = await server.cli(["connector", "--output", "c.zip", "--json", ...flags], { cwd, settings });
  return { ...run, cwd, result: run.code === 0 && JSON.parse(run.stdout), bytes: () => readFile(join(cwd, "c.zip")) };
}

describe("slipway connector", () => {
  it("writes a plugin for the server's public URL that passes a strict inspection", async () => {
    const { result, cwd, stderr } = await connector(["--vendor", ODD_NAME]);
    expect([result.url, stderr]).toEqual([PUBLIC_URL, ""]);
    const inspected = await server.cli(["inspect", "c.zip", "--strict", "--json"], { cwd });
    const expected = { element: result.element, name: `System - ${ODD_NAME} updates`, problems: [] };
    expect(JSON.parse(inspected.stdout)).toMatchObject(expected);
  });

  it.skipIf(skipPhp)("writes sound PHP and language files, in which the vendor's name stays text", async () => {
    const files = await unzip(await (await connector(["--vendor", ODD_NAME])).bytes());
    for (const [path, input] of Object.entries(files)) {
      if (path.endsWith(".php")) execFileSync("php", ["-l"], { input });
      if (!path.endsWith(".ini")) continue;
      const read = php("return array_values(parse_ini_string($input, false, INI_SCANNER_RAW));", input);
      expect(read).toEqual(Object.values(texts[path.split("/")[1]]));
    }
    const readName = `define('_JEXEC', 1); eval('?>' . $input); return constant(array_slice(get_declared_classes(), -1)[0] . '::VENDOR');`;
    expect(php(readName, files["src/Settings.php"])).toBe(ODD_NAME);
  });

  it("has the same blanks in every translation", () => {
    const blanks = (language) => Object.values(language).map((text: string) => text.match(/%[\d$]*[sd]|,(?=\S)/g));
    for (const language of Object.values(texts)) expect(blanks(language)).toEqual(blanks(texts["en-GB"]));
  });

  it("gives the same bytes with --url, which needs no server", async () => {
    const offline = await connector(["--vendor", "Acme", "--url", `${PUBLIC_URL}/`], { SLIPWAY_TOKEN: "wrong" });
    expect(await offline.bytes()).toEqual(await (await connector(["--vendor", "Acme"])).bytes());
  });

  it("ignores a DATABASE_URL that a CI job has for something else", async () => {
    const { result, stderr } = await connector(["--vendor", "Acme"], { DATABASE_URL: "mysql://127.0.0.1/site" });
    expect([stderr, result.url]).toEqual(["", PUBLIC_URL]);
  });

  it("makes the folder that it writes to", async () => {
    const { cwd } = await connector(["--vendor", "Acme", "--output", "build/parts/c.zip"]);
    expect(await unzip(await readFile(join(cwd, "build/parts/c.zip")))).toHaveProperty(["src/Settings.php"]);
  });

  it("gives each vendor and server a plugin of its own", () => {
    const plugins = [
      connectorPlugin("Acme", PUBLIC_URL),
      connectorPlugin("Other", PUBLIC_URL),
      connectorPlugin("Acme", "https://example.org"),
      connectorPlugin("株式会社", "https://example.org"),
    ];
    expect(new Set(plugins.map(({ namespace }) => namespace)).size).toBe(4);
    for (const { element } of plugins) expect(element).toMatch(/^[a-z][a-z\d_]+$/);
  });

  it.each([
    [["--vendor", " "], "1 to 60 characters"],
    [["--vendor", "<b>Acme"], "without < or >"],
    [["--vendor", "Acme", "--url", "https://example.com/?a=b"], "public URL"],
    [["--vendor", "Acme", "--output", "c.php"], "End it in .zip"],
    [["--vendor", "Acme", "--output", "/dev/null/c.zip"], "c.zip can't be written"],
  ])("refuses %j", async (flags, message) => {
    const { code, stderr } = await connector(flags);
    expect([code > 0, stderr]).toEqual([true, expect.stringContaining(message)]);
  });
});

describe("a manifest that names its version", () => {
  const build = (version: string, installed: string) =>
    buildPackage({
      type: "package",
      version,
      updateServer: { url: `${PUBLIC_URL}/streams/example.xml?installed=${installed}` },
    });

  async function run(command: string[], version: string, installed: string) {
    const [cwd, { filename, bytes }] = await Promise.all([newFolder(), build(version, installed)]);
    await writeFile(join(cwd, filename), bytes);
    return server.cli([...command, filename], { cwd });
  }

  it("is published, and has a snippet", async () => {
    const { code, stderr } = await run(["publish", "--strict", "--env", "joomla/5"], "1.0.0", "1.0.0");
    expect(code, stderr).toBe(0);
    const { updateStream } = await server.query(
      `{ updateStream(alias: "example") { manifestSnippet(installed: "@v@<") } }`,
    );
    expect(updateStream.manifestSnippet).toContain(`>${PUBLIC_URL}/streams/example.xml?installed=@v@&lt;</server>`);
  });

  it.each(["publish", "inspect"])("is refused by %s when the version is another", async (command) => {
    const { code, stdout, stderr } = await run([command], "1.1.0", "1.0.0");
    expect([code, stdout + stderr]).toEqual([1, expect.stringContaining("write installed=1.1.0")]);
  });

  it("is refused as a single item too", async () => {
    const { category } = await server.query(`{ category(alias: "example") { id } }`);
    const release = await server.create("release", { categoryId: category.id, version: "1.2.0" });
    const { filename, bytes } = await build("1.2.0", "1.0.0");
    const input = { releaseId: release.id, uploadId: (await server.upload(filename, bytes)).id };
    expect((await server.mutate("itemCreate", { input })).userErrors).toMatchObject([{ code: "INSTALLED_MISMATCH" }]);
  });
});
