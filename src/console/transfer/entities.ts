import { useApi } from "../api/use-api";
import { useRights } from "../api/viewer";
import { graphql } from "../generated";
import { entityFacts } from "../generated/entities";
import type { TransferEntity } from "../generated/graphql";
import { toSelectOptions, type SelectOption } from "../parts/wording";

/** These are offered first, in this order. */
const LISTED_FIRST: TransferEntity[] = [
  "CATEGORIES",
  "RELEASES",
  "ITEMS",
  "STREAMS",
  "ENVIRONMENTS",
  "ITEM_DEFAULTS",
  "ACCESS_LEVELS",
  "CUSTOMERS",
  "ENTITLEMENTS",
];

const names = [...new Set([...LISTED_FIRST, ...(Object.keys(entityFacts) as TransferEntity[])])];

export const entities = Object.fromEntries(names.map((name) => [name, entityFacts[name].label])) as Record<
  TransferEntity,
  string
>;

/** The kinds of record that the token may import, or may export. */
export function useEntityChoices(direction: "import" | "export"): SelectOption<TransferEntity>[] {
  const rights = useRights();
  return toSelectOptions(entities).filter(({ value }) => {
    const right = entityFacts[value][direction];
    return right !== null && rights[right];
  });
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
