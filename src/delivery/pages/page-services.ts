import type { Logger } from "pino";
import type { Customer } from "../../licensing/customers.js";
import type { Config } from "../../config.js";
import type { Scheduler } from "../../platform/db/scheduler.js";
import { AccountSecrets } from "./account/account-secrets.js";
import { Account, type AccountDependencies } from "./account/account.js";
import { SignIns } from "./account/sign-ins.js";
import { JsonFeeds, type JsonFeedDependencies } from "./json-feeds.js";
import { PageRenderer, type RendererDependencies } from "./page-renderer.js";
import { PublicPages } from "./public-pages.js";
import { Theme } from "./theme.js";

interface Dependencies extends AccountDependencies, JsonFeedDependencies, Omit<RendererDependencies, "theme"> {
  config: Pick<Config, "themeDir">;
  logger: Logger;
  scheduler: Scheduler;
  signingSecret: Buffer;
}

export interface PageServices {
  theme: Theme;
  pageRenderer: PageRenderer;
  publicPages: PublicPages;
  jsonFeeds: JsonFeeds;
  accountSecrets: AccountSecrets;
  signIns: SignIns;
  accountOf: (customer: Customer) => Account;
}

export function createPageServices(dependencies: Dependencies): PageServices {
  const theme = new Theme(dependencies.config.themeDir, dependencies.logger);
  const pageRenderer = new PageRenderer({ ...dependencies, theme });
  const publicPages = new PublicPages({ ...dependencies, theme, pageRenderer });
  const accountSecrets = new AccountSecrets(dependencies.signingSecret);
  const signIns = new SignIns({ ...dependencies, accountSecrets });
  dependencies.scheduler.add({
    name: "remove-expired-sign-ins",
    everyMs: 3_600_000,
    run: () => signIns.removeExpired(),
  });
  return {
    theme,
    pageRenderer,
    publicPages,
    jsonFeeds: new JsonFeeds(dependencies),
    accountSecrets,
    signIns,
    accountOf: (customer) => new Account(dependencies, customer),
  };
}
