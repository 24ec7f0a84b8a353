import { setTimeout } from "node:timers/promises";
import type { Locator, Page } from "playwright-core";
import { afterAll, beforeAll, expect, onTestFinished } from "vitest";
import { startBrowser, type PageOptions, type TestBrowser } from "../support/browser.js";
import { ADMIN_TOKEN, useServer } from "../support/server.js";

const PATH = "/our/downloads";

export const PUBLIC_URL = `https://updates.example.com${PATH}`;

/** A server whose public URL has a path, and a browser that may ask for nothing outside that path. */
export function useConsole(settings = {}) {
  const server = useServer({ SLIPWAY_PUBLIC_URL: PUBLIC_URL, ...settings });
  let browser: TestBrowser;
  beforeAll(async () => void (browser = await startBrowser()));
  afterAll(() => browser?.close());

  /** With `token: null`, it stops at the sign-in form. */
  async function open(path: string, { token = ADMIN_TOKEN, ...options }: PageOptions & { token?: string | null } = {}) {
    const page = await browser.newPage(options);
    const base = `${new URL(server.url).origin}${PATH}/`;
    const strays: string[] = [];
    page.on(
      "request",
      (request) => /^(blob|data):/.test(request.url()) || request.url().startsWith(base) || strays.push(request.url()),
    );
    onTestFinished(() => expect(strays).toEqual([]));
    await page.goto(`${base}admin${path}`);
    if (token === null) return page;
    await page.getByLabel("API token").fill(token);
    await page.keyboard.press("Enter");
    await page.getByRole("button", { name: "Skip to content" }).waitFor();
    return page;
  }

  return { server, open };
}

/** Delays every answer of the API, as a slow line does. It gives the names of the mutations that were sent. */
export async function slowDown(page: Page, delayMs = 200) {
  const mutations: string[] = [];
  await page.route("**/graphql", async (route) => {
    const { query, operationName, variables } = route.request().postDataJSON();
    if (query.startsWith("mutation") && !variables?.input?.dryRun) mutations.push(operationName);
    // The page may have dropped the request meanwhile, or may be closed.
    const response = await route.fetch().catch(() => undefined);
    await setTimeout(delayMs);
    await route.fulfill({ response }).catch(() => undefined);
  });
  return mutations;
}

/** Clicks a control, and again in the same place once `between` is over, whatever has come to lie there. */
export async function doubleClick(control: Locator, between?: () => Promise<unknown>) {
  const { mouse } = control.page();
  await control.click();
  await between?.();
  await mouse.down({ clickCount: 2 });
  await mouse.up({ clickCount: 2 });
}

export const press = (page: Page, name: string | RegExp) => page.getByRole("button", { name, exact: true }).click();

/** By key, for a button that moves when a dry run answers, so that a click could miss it. */
export const submit = (page: Page, name: string) => page.getByRole("button", { name, exact: true }).press("Enter");

export const see = (page: Page, text: string | RegExp) => page.getByText(text).first().waitFor();

export async function visit(page: Page, label: string) {
  const menu = page.getByRole("button", { name: "Menu" });
  if (await menu.isVisible()) await menu.click();
  await page.getByRole("navigation", { name: "Main" }).getByRole("link", { name: label, exact: true }).click();
  await page.locator("main h1", { hasText: label === "Dashboard" ? /Dashboard|Welcome/ : label }).waitFor();
  await loaded(page);
}

export const loaded = (page: Page) => page.locator("[aria-busy=true]").first().waitFor({ state: "detached" });

export async function choose(page: Page, action: string, row = /^Actions for/) {
  await page.getByRole("button", { name: row }).first().click();
  await page.getByRole("menuitem", { name: action, exact: true }).click();
}

export function drop(page: Page, name: string, content: Buffer | string) {
  return page
    .locator("input[type=file]")
    .setInputFiles({ name, mimeType: "application/octet-stream", buffer: Buffer.from(content) });
}

/** What a screen reader says after an input's label: its error and its help. */
export function descriptionOf(page: Page, label: string) {
  return page
    .getByLabel(label)
    .first()
    .evaluate((input) => {
      const ids = input.getAttribute("aria-describedby")?.split(" ") ?? [];
      return ids.map((id) => input.ownerDocument.getElementById(id)?.textContent).join(" ");
    });
}
