import { spawn } from "node:child_process";
import { randomUUID } from "node:crypto";
import { onTestFinished } from "vitest";
import { drive, joomlaRoot } from "./site.js";

const REGISTERED = 2;
const SUPER_USERS = 8;

/** A user of the site, until the end of the current test. */
export async function createUser(fields: { email?: string; groups?: number[]; block?: number; params?: object } = {}) {
  const [username, password] = [`slip-${randomUUID()}`, randomUUID()];
  const user = { name: "Test User", username, email: `${username}@example.com`, groups: [REGISTERED], ...fields };
  const { value: id } = await drive<number>("saveUser", { user: { ...user, password, password2: password } });
  onTestFinished(async () => void (await drive("deleteUser", { id })));
  return { ...user, id, password };
}

/** Serves the site's pages on loopback until the end of the current test, and answers with its URL. */
export function serveJoomla() {
  const php = spawn("php", ["-S", "127.0.0.1:0", "-t", joomlaRoot()], { stdio: ["ignore", "ignore", "pipe"] });
  onTestFinished(() => void php.kill());
  return new Promise<string>((resolve, reject) => {
    php.once("exit", () => reject(new Error("PHP's web server did not start.")));
    php.stderr.on("data", (line) => {
      const [url] = /http:\/\/127\.0\.0\.1:\d+/.exec(String(line)) ?? [];
      if (url) resolve(url);
    });
  });
}

/** A browser with no scripts: it keeps cookies, and follows redirects within the site. */
export function visitorOf(siteUrl: string) {
  const cookies = new Map<string, string>();
  let formToken = "";

  async function open(path: string, form?: Record<string, string>) {
    const url = new URL(path, siteUrl);
    const response = await fetch(url, {
      redirect: "manual",
      headers: { cookie: [...cookies.values()].join("; ") },
      ...(form && { method: "POST", body: new URLSearchParams({ ...form, [formToken]: "1" }) }),
    });
    for (const cookie of response.headers.getSetCookie()) cookies.set(cookie.split("=")[0], cookie.split(";")[0]);
    const html = await response.text();
    formToken = /name="([\da-f]{32})" value="1"/.exec(html)?.[1] ?? formToken;
    const next = response.headers.has("location") ? new URL(response.headers.get("location"), url) : undefined;
    return next?.origin === siteUrl ? open(next.href) : { status: response.status, html, leftFor: next?.href };
  }

  return { open };
}

export async function signInAsAdministrator(siteUrl: string, params = {}) {
  const { username, password } = await createUser({ groups: [SUPER_USERS], params });
  const visitor = visitorOf(siteUrl);
  const page = "/administrator/index.php?option=com_installer&view=update";
  await visitor.open(page);
  await visitor.open("/administrator/index.php", {
    option: "com_login",
    task: "login",
    username,
    passwd: password,
    return: btoa(page.slice(15)),
  });
  return visitor;
}
