import { readdirSync, statSync } from "node:fs";
import { join, sep } from "node:path";
import type { Liquid } from "liquidjs";
import type { Logger } from "pino";
import { OperatorError } from "../../runtime/operator-error.js";
import { packagePath } from "../../runtime/package-path.js";
import { baseOf, ENGLISH, MessageFile } from "./languages/messages.js";
import { Translator } from "./languages/translator.js";
import { compileTemplates, IS_TEXT, TRANSLATOR } from "./liquid.js";

const LOOK_FOR_EDITS_MS = 1000;

type NamedFile = readonly [name: string, path: string];

/** The templates and message files of each folder in turn. */
function findFiles(folders: string[]): NamedFile[] {
  return folders.flatMap((folder) =>
    readdirSync(folder, { recursive: true, encoding: "utf8" })
      .map((file) => [file.replaceAll(sep, "/"), join(folder, file)] as const)
      // Editors leave hidden files beside the ones that are open.
      .filter(([name]) => /\.liquid$|^messages\/[^/]+\.json$/.test(name) && !/(^|\/)\./.test(name)),
  );
}

const stampOf = (files: NamedFile[]) => files.map(([, path]) => `${path} ${statSync(path).mtimeMs}`).join("\n");

/** Of two templates with one name, the first wins. */
const templatesIn = (files: NamedFile[]) => new Map(files.filter(([name]) => name.endsWith(".liquid")).reverse());

function load(files: NamedFile[]) {
  const messageFiles = files.filter(([name]) => name.endsWith(".json")).map(([, path]) => new MessageFile(path));
  // The built-in ones are read when they are first used, to keep the start quick.
  for (const file of messageFiles) if (!file.path.startsWith(packagePath("templates") + sep)) file.check();
  return {
    stamp: stampOf(files),
    liquid: compileTemplates(templatesIn(files)),
    messageFiles,
    languages: [...new Set([ENGLISH, ...messageFiles.map(({ language }) => language).sort()])],
    translators: new Map<string, Translator>(),
    reportedFaults: new Set<string>(),
  };
}

/** The templates and messages that ship with Slipway. One of the same name in `SLIPWAY_THEME_DIR` replaces each. */
export class Theme {
  readonly assetFolders: string[];
  private readonly folders: string[];
  private loaded: ReturnType<typeof load>;
  private builtIn: Liquid | undefined;
  private lookedAt = performance.now();
  private lastFault = "";

  constructor(
    private readonly themeDir: string | undefined,
    private readonly logger: Logger,
  ) {
    this.folders = [...(themeDir ? [themeDir] : []), packagePath("templates")];
    this.assetFolders = this.folders.map((folder) => join(folder, "assets"));
    try {
      this.loaded = load(findFiles(this.folders));
    } catch (error) {
      if (!themeDir) throw error;
      throw new OperatorError(`SLIPWAY_THEME_DIR can't be used: ${(error as Error).message.replace(/\s+/g, " ")}.`);
    }
  }

  /** Reloads the vendor's files if they were edited, and returns a stamp that changes with them. */
  refresh(): string {
    if (!this.themeDir || performance.now() - this.lookedAt < LOOK_FOR_EDITS_MS) return this.loaded.stamp;
    // It polls, because a mounted folder sends no events to a watcher.
    this.lookedAt = performance.now();
    try {
      const files = findFiles(this.folders);
      if (stampOf(files) !== this.loaded.stamp) this.loaded = load(files);
      this.lastFault = "";
    } catch (error) {
      const { message } = error as Error;
      if (message !== this.lastFault)
        this.logger.error(`SLIPWAY_THEME_DIR has a fault, so the templates stay as they were: ${message}.`);
      this.lastFault = message;
    }
    return this.loaded.stamp;
  }

  /** The languages that have messages, whether they are on or not. */
  languages(): string[] {
    this.refresh();
    return this.loaded.languages;
  }

  /** A message that `language` lacks comes from its base language, else from `fallback`, else from English. */
  translator(language: string, fallback: string): Translator {
    const { translators, messageFiles, reportedFaults } = this.loaded;
    const known = translators.get(`${language} ${fallback}`);
    if (known) return known;
    const order = new Set([language, baseOf(language), fallback, baseOf(fallback), ENGLISH]);
    const files = [...order].flatMap((each) => messageFiles.filter((file) => file.language === each));
    const translator = new Translator(language, files, (fault) => {
      if (!reportedFaults.has(fault)) this.logger.error(`${fault}.`);
      reportedFaults.add(fault);
    });
    translators.set(`${language} ${fallback}`, translator);
    return translator;
  }

  /** Partials see `globals` too. If a vendor's template fails, the built-in one is used, so that downloads go on. */
  async render(template: string, data: object, translator: Translator, globals: object): Promise<string> {
    this.refresh();
    const hidden = { [TRANSLATOR]: translator, [IS_TEXT]: template.endsWith(".text") };
    const options = { globals: { ...globals, language: translator.language, ...hidden } };
    const renderWith = (liquid: Liquid) => liquid.renderFile(template, data, options) as Promise<string>;
    const html = await renderWith(this.loaded.liquid).catch((error: Error) => {
      if (!this.themeDir) throw error;
      this.logger.error(`SLIPWAY_THEME_DIR has a fault, so the built-in ${template} page is shown: ${error.message}.`);
      return renderWith((this.builtIn ??= compileTemplates(templatesIn(findFiles([packagePath("templates")])))));
    });
    // Users' text may hold control characters, which HTML forbids.
    return html.replace(/(?![\t\n\r])\p{Cc}/gu, "");
  }
}
