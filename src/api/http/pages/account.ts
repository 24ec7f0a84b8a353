import type { FastifyInstance } from "fastify";
import type { DownloadId } from "../../../licensing/download-ids.js";
import type { Result } from "../../../platform/records/result.js";
import { AccountPages } from "../../../delivery/pages/account/account-pages.js";
import type { Account } from "../../../delivery/pages/account/account.js";
import type { Form } from "../../../delivery/pages/account/form-changes.js";
import { categoryPage, type Page } from "../../../delivery/pages/catalogue-pages.js";
import { queryString } from "../../../delivery/pages/paging.js";
import type { Presenter } from "../../../delivery/pages/presenter.js";
import { releasePage } from "../../../delivery/pages/release-pages.js";
import { isOwnForm, sendSignedOut, type Sessions } from "./sign-in.js";
import { SESSION_COOKIE } from "./viewers.js";
import { sendPrivatePage } from "./send-page.js";
import type { Query } from "../../../delivery/offers/site-query.js";
import { routes } from "../../../delivery/routes.js";
import type { Customer } from "../../../licensing/customers.js";
import { fieldsOf } from "../query.js";

interface Visit {
  account: Account;
  presenter: () => Promise<Presenter>;
  pages: () => Promise<AccountPages>;
  params: Record<"id" | "category" | "version" | "filename", string>;
  query: Query;
  form: Form;
}

/** A page, a place to redirect to, or undefined for not found. */
type Answer = (Page & { status?: number }) | { location: string } | undefined;

/** For a Download ID that was deleted, that is another customer's, or that never was. */
const missingKey = { template: "account/missing-download-id", data: {}, status: 404 };

export function accountRoutes(
  app: FastifyInstance,
  sessions: Sessions,
  accountOf: (customer: Customer) => Account,
): void {
  const { submissions, pageRenderer, viewers, links } = sessions;
  const home = links.accountPath;

  /** Every route of the account passes here, so none can miss the check of the session or of the form. */
  function route(method: "GET" | "POST", path: string, handle: (visit: Visit) => Promise<Answer>): void {
    app.route<{ Params: Visit["params"] }>({
      method,
      url: routes.account + path,
      async handler(request, reply) {
        const session = request.cookies[SESSION_COOKIE];
        const viewer = await viewers.of(reply);
        const { customer } = viewer;
        if (!session || !customer) return sendSignedOut(sessions, reply, "no-session");
        if (method === "POST" && !isOwnForm(sessions, request, SESSION_COOKIE))
          return sendSignedOut(sessions, reply, "stale-form");
        const account = accountOf(customer);
        const [query, form] = [fieldsOf(request.query), fieldsOf(request.body)];
        const presenter = () => pageRenderer.presenterFor(viewer);
        const pages = async () => new AccountPages(account, await presenter(), query);
        const act = () => handle({ account, presenter, pages, params: request.params, query, form });
        const answer = await (method === "GET"
          ? act()
          : submissions.once(session, JSON.stringify([request.url, form]), act));
        // The first of two submissions has not ended, so only the account itself can say what is true.
        if (answer === "undecided") return reply.redirect(home, 303);
        if (!answer) return reply.callNotFound();
        if ("location" in answer)
          return reply.header("cache-control", "private, no-store").redirect(answer.location, 303);
        const done = query.done && (await submissions.takeNotice(session, query.done)) ? query.done : undefined;
        const page = await pageRenderer.render({ ...answer, data: { ...answer.data, done } }, viewer);
        // A form that is accepted redirects, so one that is answered with a page was refused.
        return sendPrivatePage(reply.code(answer.status ?? (method === "POST" ? 422 : 200)), page, "account");
      },
    });
  }

  /** The page of a Download ID, or the list after a deletion. Both keep the customer's place in the list. */
  function placeAfter({ search, page }: Query, key: DownloadId, done?: string) {
    const query = queryString({ done, search, page });
    return { location: done === "deleted" ? `${home}${query}#add-ons` : `${home}/download-ids/${key.id}${query}` };
  }

  async function afterChange(
    { pages, form, query }: Visit,
    key: DownloadId | undefined,
    result: Result<DownloadId>,
    done: string,
  ): Promise<Answer> {
    if (!result.ok) return (await pages()).downloadId(key, { kind: "downloadId", form, errors: result.errors });
    return placeAfter(query, result.value, done);
  }

  function keyAction(
    path: string,
    done: string,
    act: (account: Account, key: DownloadId, form: Form) => Promise<Result<DownloadId>>,
  ): void {
    route("POST", `/download-ids/:id${path}`, async (visit) => {
      const key = await visit.account.downloadId(visit.params.id);
      if (key) return afterChange(visit, key, await act(visit.account, key, visit.form), done);
      // A stale form must not act on a key that its page never showed.
      const successor = await visit.account.successorOf(visit.params.id);
      return successor ? placeAfter(visit.query, successor, "replaced") : missingKey;
    });
  }

  route("GET", "", async ({ pages }) => (await pages()).overview());
  route("POST", "", async ({ account, pages, form }) => {
    const result = await account.editDetails(form);
    return result.ok
      ? { location: `${home}?done=saved` }
      : (await pages()).overview({ kind: "customer", form, errors: result.errors });
  });

  route("GET", "/download-ids/new", async ({ pages }) => (await pages()).downloadId(undefined));
  route("POST", "/download-ids/new", async (visit) =>
    afterChange(visit, undefined, await visit.account.add(visit.form), "added"),
  );
  route("GET", "/download-ids/:id", async ({ account, pages, params, query }) => {
    const key = await account.downloadId(params.id);
    if (key) return (await pages()).downloadId(key);
    const successor = await account.successorOf(params.id);
    return successor ? placeAfter(query, successor) : missingKey;
  });
  keyAction("", "saved", (account, key, form) => account.edit(key, form));
  keyAction("/disable", "disabled", (account, key) => account.setEnabled(key, false));
  keyAction("/enable", "enabled", (account, key) => account.setEnabled(key, true));
  keyAction("/regenerate", "regenerated", (account, key) => account.regenerate(key));
  keyAction("/delete", "deleted", (account, key) => account.delete(key));

  route("GET", "/sites", async ({ account, presenter, query }) => account.sites.page(await presenter(), query));
  route("POST", "/sites/:id/delete", async ({ account, params, query: { from, search, page } }) => {
    await account.sites.remove(params.id);
    const query = queryString({ done: "site-removed", search, page });
    return { location: from === "list" ? `${home}/sites${query}` : `${home}${query}#your-sites` };
  });

  route("GET", "/releases/:category", async ({ presenter, params, query }) =>
    categoryPage(await presenter(), params.category, query),
  );
  route("GET", "/releases/:category/:version", async ({ presenter, params }) =>
    releasePage(await presenter(), params.category, params.version),
  );
  route("GET", "/download/:category/:version/:filename", async ({ account, params }) => {
    const location = await account.downloadUrl(params.category, params.version, params.filename);
    return location === undefined ? undefined : { location };
  });
}
