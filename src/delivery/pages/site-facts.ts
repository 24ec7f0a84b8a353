import type { Category } from "../../catalogue/rows.js";
import type { Settings, SiteSettings } from "../../catalogue/site-settings.js";
import { accessLevels } from "../../platform/db/tables/access.js";
import { categories, environments } from "../../platform/db/tables/catalogue.js";
import type { CustomFields, FieldSet } from "../../customisation/fields/custom-fields.js";
import type { Store } from "../../platform/records/store.js";

/** What every page needs beside the releases, which it takes from the live catalogue. */
export interface SiteFacts {
  settings: Settings;
  fields: FieldSet;
  /** The published ones, in the vendor's order. */
  categories: Category[];
  levelTitles: Map<string, string>;
  environmentTitles: Map<string, string>;
}

export interface FactSources {
  store: Store;
  siteSettings: SiteSettings;
  customFields: CustomFields;
}

export const naturalOrder = new Intl.Collator("en", { numeric: true });

export async function loadSiteFacts({ store: { db }, siteSettings, customFields }: FactSources): Promise<SiteFacts> {
  const [settings, fields, allCategories, levels, allEnvironments] = await Promise.all([
    siteSettings.get(),
    customFields.current(),
    db.select().from(categories),
    db.select().from(accessLevels),
    db.select().from(environments),
  ]);
  return {
    settings,
    fields,
    categories: allCategories
      .filter((category) => category.published)
      .sort((a, b) => a.ordering - b.ordering || naturalOrder.compare(a.title, b.title) || a.id - b.id),
    levelTitles: new Map(levels.map(({ alias, title }) => [alias, title])),
    environmentTitles: new Map(allEnvironments.map(({ key, title }) => [key, title])),
  };
}
