import { fastifyCookie as cookie, type SerializeOptions } from "@fastify/cookie";
import type { FastifyReply, FastifyRequest } from "fastify";
import type { Links } from "../../../delivery/links.js";
import type { AccountSecrets } from "../../../delivery/pages/account/account-secrets.js";
import type { SignIns } from "../../../delivery/pages/account/sign-ins.js";
import { acceptedLanguages, findLanguage, type Languages } from "../../../delivery/pages/languages/languages.js";
import type { Translator } from "../../../delivery/pages/languages/translator.js";
import type { Viewer } from "../../../delivery/pages/page-renderer.js";
import { isOutage } from "../../../platform/db/failures.js";
import { fieldsOf } from "../query.js";

export const SESSION_COOKIE = "slipway_session";
const LANGUAGE_COOKIE = "slipway_language";
const YEAR_SECONDS = 365 * 86_400;

interface Dependencies {
  signIns: SignIns;
  accountSecrets: AccountSecrets;
  languages: Languages;
  links: Links;
}

// Downloads and the 404 page are outside the scope that parses cookies, which would slow every feed.
const cookiesOf = ({ headers }: FastifyRequest): Partial<Record<string, string>> => cookie.parse(headers.cookie ?? "");

/** Tells from a request who is looking, and in which language. */
export class Viewers {
  readonly cookieOptions: SerializeOptions;

  constructor(private readonly dependencies: Dependencies) {
    const { basePath, base } = dependencies.links;
    this.cookieOptions = { path: basePath || "/", httpOnly: true, sameSite: "lax", secure: base.startsWith("https:") };
  }

  /** The language that the visitor chose, now or earlier, or else their browser's. */
  translatorOf(request: FastifyRequest): Promise<Translator> {
    const chosen = [fieldsOf(request.query).lang, cookiesOf(request)[LANGUAGE_COOKIE]];
    return this.dependencies.languages.translator(...chosen, ...acceptedLanguages(request.headers["accept-language"]));
  }

  /** The request's headers that a public page depends on. */
  async varyingHeaders(): Promise<string> {
    return (await this.dependencies.languages.enabled()).length > 1 ? "Accept-Language, Cookie" : "Cookie";
  }

  /** For a page that anyone may see. In a frame, and while the database is away, everyone is a stranger. */
  async ofPublicPage(reply: FastifyReply): Promise<Viewer> {
    const isFramed = /^i?frame$/.test(String(reply.request.headers["sec-fetch-dest"]));
    if (isFramed) return this.asStranger(reply);
    return this.of(reply).catch((error: unknown) =>
      isOutage(error) ? this.asStranger(reply) : Promise.reject(error as Error),
    );
  }

  async of(reply: FastifyReply): Promise<Viewer> {
    const { signIns, accountSecrets } = this.dependencies;
    const session = cookiesOf(reply.request)[SESSION_COOKIE];
    const customer = await signIns.findCustomer("session", session);
    const viewer = await this.asStranger(reply);
    if (!session || !customer) return viewer;
    if (await this.isChoosing(reply.request)) await signIns.keepLanguage(customer, viewer.translator.language);
    return { ...viewer, customer, csrf: accountSecrets.csrfTokenOf(session) };
  }

  /** It also has the browser remember a language that the request chooses. */
  async asStranger(reply: FastifyReply): Promise<Viewer> {
    const { request } = reply;
    const translator = await this.translatorOf(request);
    if (await this.isChoosing(request)) {
      const options = { ...this.cookieOptions, maxAge: YEAR_SECONDS };
      reply
        .removeHeader("set-cookie")
        .header("set-cookie", cookie.serialize(LANGUAGE_COOKIE, translator.language, options));
    }
    reply.header("content-language", translator.language);
    return { translator, query: request.method === "POST" ? undefined : fieldsOf(request.query) };
  }

  private async isChoosing(request: FastifyRequest): Promise<boolean> {
    const { lang } = fieldsOf(request.query);
    return Boolean(lang && findLanguage(lang, await this.dependencies.languages.enabled()));
  }
}
