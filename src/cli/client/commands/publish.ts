import type { Command } from "commander";
import { maturities } from "../../../joomla/version.js";
import { clientCommand } from "../api-client.js";
import { CONFIRM_FLAG } from "../../output.js";
import { collect, enumOption, moment, percentage, securityOption } from "../options.js";
import type { PublishOptions } from "../publishing/publish.js";
import { checkCommand } from "./check.js";
import { connectorCommand } from "./connector.js";
import { doctorCommand } from "./doctor.js";
import { releaseCommands } from "./release.js";

export function publishCommands(program: Command): void {
  clientCommand(program, "publish")
    .description("publish packages as one release; their manifests say what they are")
    .argument("<file...>", "zip, tar or tar.gz packages, or any other files")
    .option("--category <alias>", "the category, which is made if need be")
    .option("--stream <alias>", "the update stream, which is made if need be")
    .option("--env <key>", "what it runs on, such as joomla/5 or php/8.1; repeat for more", collect)
    .option(
      "--access-level <alias>",
      "who may download it, such as public; repeat as PATTERN=ALIAS for some files",
      collect,
    )
    .option("--free-from-now-on", "with --access-level public: later versions of a paid line are free too")
    .option("--release-version <version>", "the version, for files that have no manifest")
    .addOption(enumOption("--maturity <maturity>", "in place of what the version suggests", maturities))
    .option("--notes <file>", "release notes, as Markdown or HTML")
    .option("--changelog <file>", "a changelog in text, Markdown or Joomla's XML, with this version in it")
    .addOption(securityOption())
    .option(
      "--rollout <percent>",
      "offer it to this share of the sites; `slipway release rollout` raises it",
      percentage,
    )
    .option("--required", "sites must have it before they are offered a higher version")
    .option("--audience <level>", "it exists only for keys that hold this access level")
    .option("--released-at <time>", "its date, such as 2027-12-03T09:00Z; one in the future schedules it", moment)
    .option("--available-to-lapsed", "customers whose entitlement has ended may download it too")
    .option("--url <url>", "link to the file there, and store no copy; end it in / to append each file's name")
    .option("--draft", "add to a draft, which `slipway release publish` ends")
    .option("--replace", "allow other bytes, settings or release details than are published")
    .option("--strict", "fail for any warning")
    .option(...CONFIRM_FLAG)
    .option("--dry-run", "say what would happen, and change nothing")
    .action(async (paths: string[], options: PublishOptions, command: Command) => {
      if (paths.length > 1 && options.url?.endsWith("/") === false) {
        command.error("error: with several files, --url must end in /, and each file's name is appended");
      }
      const { publish } = await import("../publishing/publish.js");
      await publish(paths, options, (message) => command.error(`error: ${message}`));
    });

  releaseCommands(program);

  program
    .command("inspect")
    .description("say what Joomla will make of a package, and what is wrong with it; needs no server")
    .argument("<file>", "a zip, tar or tar.gz package, or a bare manifest")
    .option("--strict", "fail for any warning")
    .option("--json", "print the result as JSON")
    .action(async (path: string, options: { strict?: boolean; json?: boolean }) => {
      await (await import("../publishing/inspect.js")).inspect(path, options);
    });

  connectorCommand(program);
  checkCommand(program);
  doctorCommand(program);
}
