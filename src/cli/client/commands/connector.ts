import { mkdir, writeFile } from "node:fs/promises";
import { basename, dirname } from "node:path";
import { InvalidArgumentError, type Command } from "commander";
import { readClientConfig } from "../../../config.js";
import { printResult, sayWarning } from "../../output.js";
import { clientCommand, connect, type ClientOptions } from "../api-client.js";
import { graphql } from "../generated/index.js";
import { cannotWrite } from "../local-file.js";

const publicUrlQuery = graphql(`
  query PublicUrl {
    publicUrl
  }
`);

interface Options extends ClientOptions {
  vendor: string;
  output: string;
  url?: string;
}

function vendorName(text: string): string {
  if (/^[^\p{C}<>]{1,60}$/u.test(text.trim())) return text.trim();
  throw new InvalidArgumentError("Give a name of 1 to 60 characters, without < or >.");
}

function zipName(path: string): string {
  if (/\.zip$/i.test(path)) return path;
  throw new InvalidArgumentError("End it in .zip, or Joomla can't unpack it.");
}

function serverUrl(text: string): string {
  const url = URL.canParse(text) ? new URL(text) : undefined;
  if (url && /^https?:$/.test(url.protocol) && url.href === url.origin + url.pathname) {
    return url.href.replace(/\/+$/, "");
  }
  throw new InvalidArgumentError("Give the server's public URL, such as https://updates.example.com.");
}

/** The address that sites use, which needn't be the one at which this command reaches the server. */
async function findPublicUrl(options: Options): Promise<string> {
  const { url, token } = readClientConfig({ SLIPWAY_DATA_DIR: options.dataDir }).client;
  if (url && !token) return url;
  return (await (await connect(options)).request(publicUrlQuery, {})).publicUrl;
}

async function writeConnector(options: Options): Promise<void> {
  const { connectorPlugin } = await import("../../../joomla/plugins/connector/connector.js");
  const { zipPlugin } = await import("../../../joomla/plugins/system-plugin.js");
  const { vendor, output } = options;
  const url = options.url ?? (await findPublicUrl(options)).replace(/\/+$/, "");
  const plugin = connectorPlugin(vendor, url);
  const bytes = await zipPlugin(plugin);
  // A fresh checkout has no folder for its build yet.
  await mkdir(dirname(output), { recursive: true })
    .then(() => writeFile(output, bytes))
    .catch((error: unknown) => cannotWrite(output, error));
  if (!url.startsWith("https:")) {
    sayWarning(`It works only for update sites at ${url}. If customers use another address, give that with --url.`);
  }
  const packageLine = `<file type="plugin" group="system" id="${plugin.element}">${basename(output)}</file>`;
  const text = `Wrote ${output}, the connector for ${url}.\nPut it in your package, and add this to the <files> of the package's manifest:\n\n  ${packageLine}`;
  printResult(options, { file: output, element: plugin.element, url, packageLine }, text);
}

export function connectorCommand(program: Command): void {
  clientCommand(program, "connector")
    .description("write the Joomla plugin with which your customers' sites say who they are")
    .requiredOption("--vendor <name>", "your name, as a site's administrator will see it", vendorName)
    .requiredOption("--output <file>", "the zip to write", zipName)
    .option("--url <url>", "the server's public URL, in place of asking the server for it", serverUrl)
    .action(writeConnector);
}
