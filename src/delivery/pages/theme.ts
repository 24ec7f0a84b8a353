import { readdirSync, readFileSync, statSync } from "node:fs";
import { join, sep } from "node:path";
import { Liquid } from "liquidjs";
import type { Logger } from "pino";
import { decodeText } from "../../runtime/decoding.js";
import { OperatorError } from "../../runtime/operator-error.js";
import { packagePath } from "../../runtime/package-path.js";

const LOOK_FOR_EDITS_MS = 1000;

/** Each template's name and file. Of two folders that have one name, the first wins. */
function findTemplates(folders: string[]): Map<string, string> {
  const files = folders.toReversed().flatMap((folder) =>
    readdirSync(folder, { recursive: true, encoding: "utf8" })
      .map((file) => [file.replaceAll(sep, "/"), join(folder, file)] as const)
      // Editors leave hidden files beside the ones that are open.
      .filter(([name]) => name.endsWith(".liquid") && !/(^|\/)\./.test(name)),
  );
  return new Map(files);
}

function stampOf(files: Map<string, string>): string {
  return [...files.values()].map((file) => `${file} ${statSync(file).mtimeMs}`).join("\n");
}

function fileSize(bytes: number): string {
  if (bytes < 1000) return `${bytes} ${bytes === 1 ? "byte" : "bytes"}`;
  const power = Math.min(Math.floor(Math.log10(bytes + bytes / 2000) / 3), 4);
  return `${Number((bytes / 1000 ** power).toPrecision(3))} ${["kB", "MB", "GB", "TB"][power - 1]}`;
}

function compile(files: Map<string, string>): Liquid {
  const read = (file: string) => decodeText(readFileSync(file), "utf-8");
  const templates = Object.fromEntries([...files].map(([name, file]) => [name, read(file)]));
  const liquid = new Liquid({
    templates,
    extname: ".liquid",
    relativeReference: false,
    cache: true,
    outputEscape: "escape",
    strictFilters: true,
    timezoneOffset: 0,
    locale: "en-GB",
    dateFormat: "%-d %B %Y",
  });
  liquid.registerFilter("file_size", fileSize);
  for (const [name, file] of files) liquid.parse(templates[name] ?? "", file);
  return liquid;
}

/** The templates that ship with Slipway. One of the same name in `SLIPWAY_THEME_DIR` replaces each. */
export class Theme {
  readonly assetFolders: string[];
  private readonly folders: string[];
  private liquid: Liquid;
  private builtIn: Liquid | undefined;
  private stamp: string;
  private lookedAt = performance.now();
  private lastFault = "";

  constructor(
    private readonly themeDir: string | undefined,
    private readonly logger: Logger,
  ) {
    this.folders = [...(themeDir ? [themeDir] : []), packagePath("templates")];
    this.assetFolders = this.folders.map((folder) => join(folder, "assets"));
    try {
      const files = findTemplates(this.folders);
      this.stamp = stampOf(files);
      this.liquid = compile(files);
    } catch (error) {
      if (!themeDir) throw error;
      throw new OperatorError(`SLIPWAY_THEME_DIR can't be used: ${(error as Error).message.replace(/\s+/g, " ")}.`);
    }
  }

  /** Reloads the vendor's templates if they were edited, and returns a stamp that changes with them. */
  refresh(): string {
    if (!this.themeDir || performance.now() - this.lookedAt < LOOK_FOR_EDITS_MS) return this.stamp;
    // It polls, because a mounted folder sends no events to a watcher.
    this.lookedAt = performance.now();
    try {
      const files = findTemplates(this.folders);
      const stamp = stampOf(files);
      if (stamp !== this.stamp) [this.liquid, this.stamp] = [compile(files), stamp];
      this.lastFault = "";
    } catch (error) {
      const { message } = error as Error;
      if (message !== this.lastFault)
        this.logger.error(`SLIPWAY_THEME_DIR has a fault, so the templates stay as they were: ${message}.`);
      this.lastFault = message;
    }
    return this.stamp;
  }

  /** Templates and partials know `vendor` as `site`. If a vendor's template fails, the built-in one is used, so that downloads go on. */
  async render(template: string, data: object, vendor: object): Promise<string> {
    this.refresh();
    const renderWith = (liquid: Liquid) =>
      liquid.renderFile(template, data, { globals: { site: vendor } }) as Promise<string>;
    const html = await renderWith(this.liquid).catch((error: Error) => {
      if (!this.themeDir) throw error;
      this.logger.error(`SLIPWAY_THEME_DIR has a fault, so the built-in ${template} page is shown: ${error.message}.`);
      return renderWith((this.builtIn ??= compile(findTemplates([packagePath("templates")]))));
    });
    // Users' text may hold control characters, which HTML forbids.
    return html.replace(/(?![\t\n\r])\p{Cc}/gu, "");
  }
}
