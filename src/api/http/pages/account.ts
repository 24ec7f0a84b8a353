import type { FastifyInstance } from "fastify";
import type { DownloadId } from "../../../licensing/download-ids.js";
import type { Result } from "../../../platform/records/result.js";
import { AccountPages } from "../../../delivery/pages/account/account-pages.js";
import type { Account, Form } from "../../../delivery/pages/account/account.js";
import { categoryPage, releasePage, type Page } from "../../../delivery/pages/catalogue-pages.js";
import { isOwnForm, sendSignedOut, SESSION_COOKIE, type Sessions } from "./sign-in.js";
import { sendPrivatePage } from "./send-page.js";
import type { Query } from "../../../delivery/offers/site-query.js";
import { routes } from "../../../delivery/routes.js";
import type { Customer } from "../../../licensing/customers.js";
import { fieldsOf } from "../query.js";

interface Visit {
  account: Account;
  pages: () => Promise<AccountPages>;
  params: Record<"id" | "category" | "version" | "filename", string>;
  query: Query;
  form: Form;
}

/** A page, a place to redirect to, or undefined for not found. */
type Answer = Page | { location: string } | undefined;

export function accountRoutes(
  app: FastifyInstance,
  sessions: Sessions,
  accountOf: (customer: Customer) => Account,
): void {
  const { signIns, accountSecrets, pageRenderer, links } = sessions;
  const home = links.accountPath;

  /** Every route of the account passes here, so none can miss the check of the session or of the form. */
  function route(method: "GET" | "POST", path: string, handle: (visit: Visit) => Promise<Answer>): void {
    app.route<{ Params: Visit["params"] }>({
      method,
      url: routes.account + path,
      async handler(request, reply) {
        const session = request.cookies[SESSION_COOKIE];
        const customer = await signIns.findCustomer("session", session);
        if (!session || !customer) return sendSignedOut(sessions, reply, "no-session");
        if (method === "POST" && !isOwnForm(sessions, request, SESSION_COOKIE))
          return sendSignedOut(sessions, reply, "stale-form");
        const account = accountOf(customer);
        const pages = () => AccountPages.open(account, pageRenderer, home);
        const query = fieldsOf(request.query);
        const answer = await handle({ account, pages, params: request.params, query, form: fieldsOf(request.body) });
        if (!answer) return reply.callNotFound();
        if ("location" in answer)
          return reply.header("cache-control", "private, no-store").redirect(answer.location, 303);
        const data = {
          ...answer.data,
          customer: { name: customer.name, email: customer.email },
          csrf: accountSecrets.csrfTokenOf(session),
          done: query.done,
        };
        // A form that is accepted redirects, so one that is answered with a page was refused.
        reply.code(method === "POST" ? 422 : 200);
        return sendPrivatePage(reply, await pageRenderer.render({ ...answer, data }), "account");
      },
    });
  }

  async function afterChange(
    { pages, form }: Visit,
    key: DownloadId | undefined,
    result: Result<DownloadId>,
    done: string,
  ): Promise<Answer> {
    if (!result.ok) return (await pages()).downloadId(key, { kind: "downloadId", form, errors: result.errors });
    return { location: `${done === "deleted" ? home : `${home}/download-ids/${result.value.id}`}?done=${done}` };
  }

  function keyAction(
    path: string,
    done: string,
    act: (account: Account, key: DownloadId, form: Form) => Promise<Result<DownloadId>>,
  ): void {
    route("POST", `/download-ids/:id${path}`, async (visit) => {
      const key = await visit.account.downloadId(visit.params.id);
      return key && afterChange(visit, key, await act(visit.account, key, visit.form), done);
    });
  }

  route("GET", "", async ({ pages, query }) => (await pages()).overview(query));
  route("POST", "", async ({ account, pages, form }) => {
    const result = await account.editDetails(form);
    return result.ok
      ? { location: `${home}?done=saved` }
      : (await pages()).overview({}, { kind: "customer", form, errors: result.errors });
  });

  route("GET", "/download-ids/new", async ({ pages }) => (await pages()).downloadId(undefined));
  route("POST", "/download-ids/new", async (visit) =>
    afterChange(visit, undefined, await visit.account.add(visit.form), "added"),
  );
  route("GET", "/download-ids/:id", async ({ account, pages, params }) => {
    const key = await account.downloadId(params.id);
    return key && (await pages()).downloadId(key);
  });
  keyAction("", "saved", (account, key, form) => account.edit(key, form));
  keyAction("/disable", "disabled", (account, key) => account.setEnabled(key, false));
  keyAction("/enable", "enabled", (account, key) => account.setEnabled(key, true));
  keyAction("/regenerate", "regenerated", (account, key) => account.regenerate(key));
  keyAction("/delete", "deleted", (account, key) => account.delete(key));

  route("GET", "/releases/:category", async ({ pages, params, query }) =>
    categoryPage((await pages()).presenter, params.category, query),
  );
  route("GET", "/releases/:category/:version", async ({ pages, params }) =>
    releasePage((await pages()).presenter, params.category, params.version),
  );
  route("GET", "/download/:category/:version/:filename", async ({ account, params }) => {
    const location = await account.downloadUrl(params.category, params.version, params.filename);
    return location === undefined ? undefined : { location };
  });
}
