import { Text } from "@mantine/core";
import { Trash2 } from "lucide-react";
import { mutate, query } from "../api/client";
import { builtInLevels, useAccessLevelChoices } from "../catalogue/choices";
import { NumberField, SelectField, TextField } from "../forms/fields";
import { FormDrawer } from "../forms/form-drawer";
import { useForm } from "../forms/use-form";
import { graphql } from "../generated";
import { ShopUpdateDocument, type ProductOfShopFragment, type ShopKind } from "../generated/graphql";
import { DataTable } from "../lists/table";
import { ActionMenu, confirmAction, editAction, NewButton, type Actions } from "../parts/actions";
import { reportSuccess } from "../parts/feedback";
import { Section } from "../parts/page";
import { NoValue } from "../parts/values";
import { formatCount } from "../parts/wording";
import { kinds } from "./kinds";

graphql(`
  fragment ProductOfShop on ShopProduct {
    externalId
    accessLevel
    days
    forLife
    maxSites
  }
`);

const productsQuery = graphql(`
  query ShopProducts($id: ID!) {
    shop(id: $id) {
      revision
      products {
        ...ProductOfShop
      }
    }
  }
`);

type Product = ProductOfShopFragment;
type Shop = { id: string; kind: ShopKind };

/** The API takes the whole list. It is read anew, so that someone else's change to another product stays. */
async function replaceProduct({ id }: Shop, externalId: string | undefined, added: Product[]) {
  const { shop } = await query(productsQuery, { id });
  const others = (shop?.products ?? []).filter((product) => product.externalId !== externalId);
  const products = [...others, ...added].map(({ externalId, accessLevel, days, forLife, maxSites }) => ({
    externalId,
    accessLevel,
    days,
    forLife,
    maxSites,
  }));
  const payload = await mutate(ShopUpdateDocument, { id, revision: shop?.revision, input: { products } });
  const userErrors = payload.userErrors.map((error) => ({ ...error, field: error.field?.slice(-1) }));
  return { ...payload, userErrors };
}

const NOTHING = "(nothing)";

const lengths = [
  { value: "subscription", label: "As a subscription" },
  { value: "days", label: "Once, for a number of days" },
  { value: "life", label: "Once, for life" },
];

const lengthOf = ({ days, forLife }: Product) => (days ? "days" : forLife ? "life" : "subscription");

interface FormProps {
  shop: Shop;
  product?: Product;
  /** A product that an event has named. */
  unmapped?: { externalId: string; title?: string | null };
}

export function ProductForm({ shop, product, unmapped }: FormProps) {
  const form = useForm({
    externalId: product?.externalId ?? unmapped?.externalId ?? "",
    accessLevel: product ? (product.accessLevel ?? NOTHING) : "",
    length: product ? lengthOf(product) : "",
    days: product?.days ?? (365 as number | null),
    maxSites: product?.maxSites ?? null,
  });
  const { field, values } = form;
  const levels = useAccessLevelChoices().filter(({ value }) => !builtInLevels.has(value));
  const opens = values.accessLevel !== NOTHING;
  const isSold = opens && shop.kind !== "JOOMLA";
  const saved = {
    externalId: values.externalId,
    accessLevel: opens ? values.accessLevel : null,
    days: isSold && values.length === "days" ? values.days : null,
    forLife: isSold && values.length === "life",
    maxSites: opens ? values.maxSites : null,
  };
  const isGuessed = values.length === "subscription" && shop.kind !== "WOOCOMMERCE";
  const lengthHelp = isGuessed && "The shop gives the dates. If it sells this once after all, that sale never ends.";
  const choose = { value: "", label: "Choose…" };
  return (
    <FormDrawer
      title={unmapped ? "Map product" : product ? "Edit product" : "New product"}
      verb={unmapped ? "Map and replay" : "Save"}
      form={form}
      send={() => replaceProduct(shop, product?.externalId ?? unmapped?.externalId, [saved])}
      onDone={(payload) => reportSuccess("Product saved. The events that waited for it are being applied.", payload)}
    >
      {unmapped?.title && <Text size="sm">{unmapped.title}</Text>}
      <TextField {...kinds[shop.kind].product} code required {...field("externalId")} />
      <SelectField
        label="Access level"
        required
        choices={[choose, ...levels, { value: NOTHING, label: "None: it opens no download" }]}
        {...field("accessLevel")}
      />
      {isSold && (
        <SelectField
          label="It is sold"
          required
          help={lengthHelp}
          choices={[choose, ...lengths]}
          {...field("length")}
        />
      )}
      {isSold && values.length === "days" && (
        <NumberField label="Days" required min={1} help="Buying again adds to the end." {...field("days")} />
      )}
      {opens && (
        <NumberField label="Sites" min={1} help="For each one bought. Any number if empty." {...field("maxSites")} />
      )}
      {product && isSold && <Text size="sm">Past sales keep what they gave, unless you replay their events.</Text>}
    </FormDrawer>
  );
}

function describeLength({ accessLevel, days, forLife }: Product) {
  if (accessLevel === null) return <NoValue />;
  return days ? formatCount(days, "day") : forLife ? "For life" : "As long as the shop says";
}

export function Products({ shop }: { shop: Shop & { products: Product[] } }) {
  function actionsOf(product: Product): Actions {
    const { externalId } = product;
    const remove = confirmAction(Trash2, {
      title: `Remove ${externalId}?`,
      text:
        shop.kind === "JOOMLA"
          ? "Its members lose the access that it gave."
          : "Past sales keep what they gave. New sales and renewals wait until you map it again.",
      verb: "Remove",
      run: () => replaceProduct(shop, externalId, []),
      done: `Removed ${externalId}.`,
    });
    return [editAction(<ProductForm shop={shop} product={product} />), { ...remove, danger: true }];
  }
  return (
    <Section
      title="Products"
      lead={
        shop.kind === "JOOMLA"
          ? "What each user group opens. Any other group opens nothing."
          : "What each one opens. A sale of any other product waits on the dashboard until you map it."
      }
      actions={<NewButton form={<ProductForm shop={shop} />}>New product</NewButton>}
    >
      {shop.products.length > 0 && (
        <DataTable
          label="Products"
          rows={shop.products.toSorted((a, b) => a.externalId.localeCompare(b.externalId))}
          keyOf={({ externalId }) => externalId}
          columns={[
            { title: "Id", cell: ({ externalId }) => <code>{externalId}</code> },
            { title: "Access level", cell: ({ accessLevel }) => accessLevel ?? <NoValue>None</NoValue> },
            { title: "Lasts", cell: describeLength },
            { title: "Sites", cell: ({ maxSites }) => maxSites ?? <NoValue>Any number</NoValue> },
          ]}
          menu={(product) => <ActionMenu name={product.externalId} actions={actionsOf(product)} />}
        />
      )}
    </Section>
  );
}
