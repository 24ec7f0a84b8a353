import type { VendorSettings } from "../../catalogue/vendor-settings.js";
import { accessLevels } from "../../platform/db/tables/access.js";
import { categories, environments } from "../../platform/db/tables/catalogue.js";
import type { CustomFields } from "../../customisation/fields/custom-fields.js";
import type { RecordStore } from "../../platform/records/record-store.js";

export interface FactSources {
  store: RecordStore;
  vendorSettings: VendorSettings;
  customFields: CustomFields;
}

export const naturalOrder = new Intl.Collator("en", { numeric: true });

export type PageFacts = Awaited<ReturnType<typeof loadPageFacts>>;

/** What every page needs apart from releases, which come from the live catalogue. Only published categories are listed. */
export async function loadPageFacts({ store: { db }, vendorSettings, customFields }: FactSources) {
  const [settings, fields, allCategories, levels, allEnvironments] = await Promise.all([
    vendorSettings.get(),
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
