// A vendor's catalogue and a customer's browser, for the tests of the pages.
import { mkdir, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { expect } from "vitest";
import type { Client } from "../../support/client.js";
import { newFolder } from "../../support/places.js";

type Values = Record<string, unknown>;

export const DAY_MS = 86_400_000;
export const asBrowser = { headers: { accept: "text/html" } };

/** A release with link items, published unless it is a `draft`. */
export async function addRelease(
  client: Client,
  categoryId: string,
  { items = [{}], draft, ...input }: Values & { items?: Values[] },
) {
  const release = await client.create("release", { categoryId, ...input });
  for (const { filename = `example-${input.version}.zip`, ...item } of items) {
    const source = item.uploadId ? {} : { url: `https://cdn.example.com/real/${encodeURIComponent(String(filename))}` };
    const terms = { environments: ["joomla/5"], accessLevel: "public" };
    await client.act("itemCreate", {
      input: { releaseId: release.id, filename, ...terms, ...source, ...item },
      confirm: true,
    });
  }
  if (!draft) await client.act("releasePublish", { id: release.id });
  return release;
}

export async function addCustomer(client: Client, email: string, ...entitlements: Values[]) {
  const { id, primaryDownloadId } = await client.create("customer", { email }, "primaryDownloadId { id key }");
  for (const entitlement of entitlements) await client.create("entitlement", { customerId: id, ...entitlement });
  return { id, email, key: primaryDownloadId.key, keyId: primaryDownloadId.id };
}

export async function signInLink(client: Client, customerEmail: string, more: Values = {}): Promise<string> {
  return (await client.act("signInLinkCreate", { input: { customerEmail, ...more } }, "url")).url;
}

/** What a person reads in a page's main part. */
export function wordsOf(html: string) {
  const main = html.slice(html.indexOf("<main"), html.indexOf("</main>"));
  return main
    .replace(/<[^>]*>/g, " ")
    .replaceAll("&#39;", "'")
    .replace(/\s+/g, " ")
    .replaceAll(" .", ".");
}

/** Keeps cookies, and posts the CSRF token of the last page that had one, as a browser would. */
export function visitorOf(client: Client) {
  const cookies = new Map<string, string>();
  let csrf = "";

  async function open(path: string, init: RequestInit & { headers?: Record<string, string> } = {}) {
    const cookie = [...cookies].map((pair) => pair.join("=")).join("; ");
    const response = await client.request(path, {
      ...init,
      headers: { ...asBrowser.headers, cookie, ...init.headers },
    });
    for (const line of response.headers.getSetCookie()) {
      const [, name, value] = /^(\w+)=([^;]*)/.exec(line) ?? [];
      cookies.set(name, value);
    }
    const html = await response.text();
    csrf = /name="csrf" value="(\w+)"/.exec(html)?.[1] ?? csrf;
    const { status, headers } = response;
    return { status, headers, html, words: wordsOf(html), location: headers.get("location") ?? "" };
  }

  function post(path: string, fields: Record<string, string> = {}, headers: Record<string, string> = {}) {
    return open(path, { method: "POST", headers, body: new URLSearchParams({ csrf, ...fields }) });
  }

  const pressSignIn = (link: string) =>
    post("/account/sign-in", { token: new URL(link).searchParams.get("token") ?? "" });

  return { open, post, pressSignIn, cookies, csrf: () => csrf };
}

export async function signIn(client: Client, email: string) {
  const visitor = visitorOf(client);
  const link = await signInLink(client, email);
  await visitor.open(`/account/sign-in${new URL(link).search}`);
  expect((await visitor.pressSignIn(link)).location).toBe("/account");
  await visitor.open("/account");
  return visitor;
}

/** A folder with these files. An object is written as JSON. */
export async function themeOf(files: Record<string, string | object>) {
  const folder = await newFolder();
  for (const [name, content] of Object.entries(files)) {
    await mkdir(join(folder, name, ".."), { recursive: true });
    await writeFile(join(folder, name), typeof content === "string" ? content : JSON.stringify(content));
  }
  return folder;
}
