// Written by `npm run generate`.
export const entityFacts = {
  CATEGORIES: {"label":"Categories","export":"readCatalogue","import":"writeCatalogue"},
  ENVIRONMENTS: {"label":"Environments","export":"readCatalogue","import":"writeCatalogue"},
  ITEM_DEFAULTS: {"label":"Item defaults","export":"readCatalogue","import":"writeCatalogue"},
  ITEMS: {"label":"Items","export":"readCatalogue","import":"writeCatalogue"},
  RELEASES: {"label":"Releases","export":"readCatalogue","import":"writeCatalogue"},
  STREAMS: {"label":"Update streams","export":"readCatalogue","import":"writeCatalogue"},
  ACCESS_LEVELS: {"label":"Access levels","export":"readCatalogue","import":"administer"},
  CUSTOMERS: {"label":"Customers","export":"manageCustomers","import":"manageCustomers"},
  DOWNLOAD_IDS: {"label":"Download IDs","export":"manageCustomers","import":"manageCustomers"},
  ENTITLEMENTS: {"label":"Entitlements","export":"manageCustomers","import":"manageCustomers"},
  DOWNLOADS: {"label":"Download log","export":"manageCustomers","import":null},
  SITES: {"label":"Download log","export":"manageCustomers","import":null},
} as const;
