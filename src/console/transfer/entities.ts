import { useApi } from "../api/use-api";
import { useRights, type Right } from "../api/viewer";
import { graphql } from "../generated";
import type { TransferEntity } from "../generated/graphql";
import { toSelectOptions, type SelectOption } from "../parts/wording";

export const entities: Record<TransferEntity, string> = {
  CATEGORIES: "Categories",
  RELEASES: "Releases",
  ITEMS: "Items",
  STREAMS: "Update streams",
  ENVIRONMENTS: "Environments",
  ITEM_DEFAULTS: "Item defaults",
  ACCESS_LEVELS: "Access levels",
  CUSTOMERS: "Customers",
  ENTITLEMENTS: "Entitlements",
  DOWNLOAD_IDS: "Download IDs",
  DOWNLOADS: "Download log",
};

type Direction = "import" | "export";

function rightFor(entity: TransferEntity, direction: Direction): Right {
  if (["CUSTOMERS", "ENTITLEMENTS", "DOWNLOAD_IDS", "DOWNLOADS"].includes(entity)) return "manageCustomers";
  if (direction === "export") return "readCatalogue";
  return entity === "ACCESS_LEVELS" ? "administer" : "writeCatalogue";
}

/** The kinds of record that the token may import, or may export. */
export function useEntityChoices(direction: Direction): SelectOption<TransferEntity>[] {
  const rights = useRights();
  return toSelectOptions(entities).filter(
    ({ value }) => rights[rightFor(value, direction)] && (value !== "DOWNLOADS" || direction === "export"),
  );
}

const fieldsQuery = graphql(`
  query TransferFields($entity: TransferEntity!) {
    transferFields(entity: $entity) {
      name
      key
      importable
      exportable
      exportedByDefault
    }
  }
`);

export function useTransferFields(entity: TransferEntity) {
  return useApi(fieldsQuery, { entity }).data?.transferFields ?? [];
}

export const fieldChoices = (fields: { name: string }[], none = "Choose a field…"): SelectOption<string>[] => [
  { value: "", label: none },
  ...fields.map(({ name }) => ({ value: name, label: name })),
];
