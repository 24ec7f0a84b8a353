import type { Command } from "commander";
import { counted } from "../../../runtime/text.js";
import { OperatorError } from "../../../runtime/operator-error.js";
import { clientCommand, connect, type ClientOptions } from "../api-client.js";
import { graphql } from "../generated/index.js";
import { annotate, printResult, say } from "../../output.js";

const catalogueProblems = graphql(`
  query Doctor {
    catalogueProblems {
      code
      message
      params
    }
  }
`);

async function doctor(options: ClientOptions & { strict?: boolean }): Promise<void> {
  const { catalogueProblems: problems } = await (await connect(options)).request(catalogueProblems, {});
  const text = problems.map(({ code, message }) => `${code}\n  ${message}`).join("\n\n");
  printResult(options, problems, text || "The catalogue has no problems.");
  for (const { code, message } of problems) annotate("warning", message, code);
  if (problems.length === 0) return;
  const summary = `\nThe catalogue has ${counted(problems.length, "problem")}.`;
  if (options.strict) throw new OperatorError(summary);
  if (!options.json) say(summary);
}

export function doctorCommand(program: Command): void {
  clientCommand(program, "doctor")
    .description("find what is stored that gives a file away, or keeps updates from sites")
    .option("--strict", "exit with 1 if there is any problem, as for cron")
    .action(doctor);
}
