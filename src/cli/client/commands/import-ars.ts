import type { Command } from "commander";
import { clientCommand } from "../api-client.js";
import type { ArsOptions } from "../ars/send-site.js";
import { CONFIRM_FLAG } from "../../output.js";

export function importArsCommand(importCommand: Command): void {
  clientCommand(importCommand, "ars")
    .description("move in from Akeeba Release System; repeat it with a newer dump just before the switch")
    .argument("<dump>", "the site's MySQL or MariaDB dump, plain or gzipped")
    .option("--files <folder>", "the site's root, under which the categories' directories are")
    .option("--prefix <prefix>", "the table prefix, where the dump holds several sites")
    .option("--exact-platforms", 'leave out the wider Joomla versions of "liar mode"')
    .option("--dry-run", "report what would change, and change nothing")
    .option(...CONFIRM_FLAG)
    .action(async (dump: string, options: ArsOptions) => {
      const { importArs } = await import("../ars/send-site.js");
      await importArs(dump, options);
    });
}
