import axe from "axe-core";
import { chromium, type BrowserContextOptions, type Page } from "playwright-core";
import { expect, onTestFinished } from "vitest";
import { findProgram, skipWithout } from "./requirements.js";

// The headless shell is the same engine without the browser around it, and takes a quarter less time.
const executablePath = findProgram("chromium-headless-shell", "chromium", "chromium-browser", "google-chrome");

export const skipBrowser = skipWithout(executablePath);

const wide = { viewport: { width: 1280, height: 800 } };
export const phone = { viewport: { width: 360, height: 740 } };

const isLoopback = (url: string) => /^(https?:\/\/(127\.0\.0\.1|localhost)[:/]|data:|blob:)/.test(url);

export interface PageOptions extends BrowserContextOptions {
  /** Error statuses that the test provokes on purpose. Chromium reports each one as a console error. */
  expectedStatuses?: number[];
}

/** Start it in `beforeAll`, and close it in `afterAll`. */
export async function startBrowser() {
  if (!executablePath) throw new Error("No chromium was found on PATH.");
  const browser = await chromium.launch({
    executablePath,
    args: [
      "--disable-gpu",
      "--disable-quic",
      "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1, EXCLUDE localhost",
    ],
  });

  /**
   * A page with cookies of its own, for the running test. That test fails on any console error, uncaught exception,
   * CSP violation, or request to another host.
   */
  async function newPage({ expectedStatuses = [], ...options }: PageOptions = {}): Promise<Page> {
    const context = await browser.newContext({
      ...wide,
      locale: "en-GB",
      timezoneId: "UTC",
      reducedMotion: "reduce",
      permissions: ["clipboard-read", "clipboard-write"],
      ...options,
    });
    const faults: string[] = [];
    context.on("weberror", (failure) => faults.push(`Uncaught: ${failure.error().stack}`));
    context.on("request", (request) => isLoopback(request.url()) || faults.push(`Request to ${request.url()}`));
    // Chromium reports a CSP violation as a console error too.
    context.on("console", (message) => {
      const status = Number(/^Failed to load resource: .* status of (\d+)/.exec(message.text())?.[1]);
      if (message.type() !== "error" || expectedStatuses.includes(status)) return;
      faults.push(`Console: ${message.text()} (${message.location().url})`);
    });
    onTestFinished(async () => {
      await context.close();
      expect(faults).toEqual([]);
    });
    return context.newPage();
  }

  return { newPage, close: () => browser.close() };
}

export type TestBrowser = Awaited<ReturnType<typeof startBrowser>>;

/** Fails on any of axe's rules, best practices included. The page must have JavaScript on. */
export async function expectAccessible(
  page: Page,
  { exclude = [] as string[], only = undefined as string[] | undefined } = {},
) {
  // Evaluated, not added as a script, so that the page's own CSP stays in force.
  if (!(await page.evaluate("'axe' in window"))) await page.evaluate(axe.source);
  const options = { resultTypes: ["violations"], preload: false, runOnly: only };
  const run = `axe.run(${JSON.stringify({ exclude })}, ${JSON.stringify(options)})`;
  const { violations } = await page.evaluate<axe.AxeResults>(run);
  const found = violations.flatMap(({ id, nodes }) =>
    nodes.map((node) => `${id}: ${node.html}\n${node.failureSummary}`),
  );
  expect(found, `axe on ${page.url()}`).toEqual([]);
}

export async function expectNoSidewaysScroll(page: Page) {
  const excess = await page.evaluate("document.documentElement.scrollWidth - document.documentElement.clientWidth");
  expect(excess, `pixels past the right edge of ${page.url()}`).toBe(0);
}
