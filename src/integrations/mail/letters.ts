import { DEFAULT_NAME, type VendorSettings } from "../../catalogue/vendor-settings.js";
import type { Links } from "../../delivery/links.js";
import type { Languages } from "../../delivery/pages/languages/languages.js";
import type { Theme } from "../../delivery/pages/theme.js";
import type { Customer } from "../../licensing/customers.js";
import type { MailKind } from "./mail-jobs.js";
import type { Letter } from "./smtp.js";

interface Dependencies {
  theme: Theme;
  languages: Languages;
  vendorSettings: VendorSettings;
  links: Links;
}

interface Content {
  /** The first of these that is on is the mail's. */
  languages: (string | null | undefined)[];
  signInUrl?: string;
  /** For the templates and the subject. */
  values?: Record<string, unknown>;
}

/** Words a mail from the theme's templates and messages. */
export class Letters {
  constructor(private readonly dependencies: Dependencies) {}

  async write(kind: MailKind, { name, email }: Customer, content: Content): Promise<Letter> {
    const { theme, languages, vendorSettings, links } = this.dependencies;
    const translator = await languages.translator(...content.languages);
    const hasChoice = (await languages.enabled()).length > 1;
    const inLanguage = (url: string) =>
      hasChoice ? `${url}${url.includes("?") ? "&" : "?"}lang=${translator.language}` : url;
    const vendor = await vendorSettings.get();
    const site = {
      // "Your purchase at Downloads" wouldn't tell a buyer who is writing.
      name: vendor.name === DEFAULT_NAME ? new URL(links.base).host : vendor.name,
      renewalUrl: vendor.renewalUrl,
      url: inLanguage(`${links.base}/`),
      accountUrl: inLanguage(links.accountUrl),
    };
    const subject = translator.text(`mail.${kind}.subject`, { ...content.values, site: site.name });
    const data = { ...content.values, subject, signInUrl: content.signInUrl && inLanguage(content.signInUrl) };
    const render = (form: "text" | "html") =>
      theme.render(`mail/${kind}.${form}`, data, translator, { site, customer: { name, email } });
    return { subject, text: await render("text"), html: await render("html") };
  }
}
