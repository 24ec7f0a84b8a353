import { writeFileSync } from "node:fs";
import type { Reporter, TestModule } from "vitest/node";

/** Ends a run by naming each test that was skipped. With SKIPPED_TESTS_FILE, it also lists them there, for `.ci/run`. */
export default class SkipReporter implements Reporter {
  onTestRunEnd(modules: readonly TestModule[]): void {
    if (modules.some(({ project }) => project.globalConfig.testNamePattern)) return;
    const skipped = modules
      .flatMap((module) => [...module.children.allTests("skipped")])
      .map(({ module, fullName }) => `${module.relativeModuleId} > ${fullName}\n`)
      .sort();
    if (process.env.SKIPPED_TESTS_FILE) writeFileSync(process.env.SKIPPED_TESTS_FILE, skipped.join(""));
    if (skipped.length === 0) return;
    const count = `WARNING: ${skipped.length} of the tests did not run. docs/contributing.md says what they need.`;
    process.stderr.write(`${skipped.map((line) => `Skipped: ${line}`).join("")}\n${count}\n`);
  }
}
