import { Text } from "@mantine/core";
import { Trash2 } from "lucide-react";
import { useState } from "react";
import { mutate, query, type Payload } from "../api/client";
import { builtInLevels, useAccessLevelChoices } from "../catalogue/choices";
import { NumberField, SelectField, TextField } from "../forms/fields";
import { FormDrawer } from "../forms/form-drawer";
import { describeStaleEdit } from "../forms/stale-edit";
import { useForm } from "../forms/use-form";
import { graphql } from "../generated";
import { ShopUpdateDocument, type ProductOfShopFragment, type ShopKind } from "../generated/graphql";
import { DataTable } from "../lists/table";
import { ActionMenu, confirmAction, editAction, NewButton, type Actions } from "../parts/actions";
import { reportNoChange, reportSuccess } from "../parts/feedback";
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

const valuesOf = ({ externalId, accessLevel, days, forLife, maxSites }: Product) => ({
  externalId,
  accessLevel,
  days,
  forLife,
  maxSites,
});

/** The API takes the whole list. It is read anew, so that someone else's change to another product stays. */
async function readProduct({ id }: Shop, externalId: string | undefined) {
  const { shop } = await query(productsQuery, { id });
  const all = (shop?.products ?? []).map(valuesOf);
  async function replaceWith(added: Product[]): Promise<Payload> {
    const products = [...all.filter((product) => product.externalId !== externalId), ...added];
    const payload = await mutate(ShopUpdateDocument, { id, revision: shop?.revision, input: { products } });
    const userErrors = payload.userErrors.map((error) => ({ ...error, field: error.field?.slice(-1) }));
    return { ...payload, userErrors };
  }
  return { latest: all.find((product) => product.externalId === externalId), replaceWith };
}

const NOTHING = "(nothing)";

const lengths = [
  { value: "subscription", label: "As a subscription" },
  { value: "days", label: "Once, for a number of days" },
  { value: "life", label: "Once, for life" },
];

const lengthOf = ({ days, forLife }: Product) => (days ? "days" : forLife ? "life" : "subscription");

const REMOVED = { code: "CLASH", message: "Someone else has removed this product. Save again to bring it back." };

/** A length is two values that go together, and a product that opens nothing has no others. */
function changesOf(before: Product, after: Product): Partial<Product> {
  if (after.accessLevel === null || before.accessLevel === null) return after;
  const { externalId, accessLevel, days, forLife, maxSites } = after;
  return {
    externalId,
    ...(accessLevel !== before.accessLevel && { accessLevel }),
    ...((days !== before.days || forLife !== before.forLife) && { days, forLife }),
    ...(maxSites !== before.maxSites && { maxSites }),
  };
}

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
  const isUnchanged = product !== undefined && !form.isDirty;
  // The newest state of the product that the user has been told of.
  const [known, setKnown] = useState(product && valuesOf(product));
  async function send(): Promise<Payload> {
    if (isUnchanged) return { userErrors: [] };
    const { latest, replaceWith } = await readProduct(shop, product?.externalId ?? unmapped?.externalId);
    const changes = product ? changesOf(product, saved) : saved;
    if (JSON.stringify(latest) === JSON.stringify(known)) return replaceWith([{ ...saved, ...latest, ...changes }]);
    setKnown(latest);
    return { userErrors: latest ? describeStaleEdit(known ?? {}, latest, changes) : [REMOVED] };
  }
  const done = unmapped ? "Product saved. The events that waited for it are being applied." : "Product saved.";
  const isGuessed = values.length === "subscription" && shop.kind !== "WOOCOMMERCE";
  const lengthHelp = isGuessed && "The shop gives the dates. If it sells this once after all, that sale never ends.";
  const choose = { value: "", label: "Choose…" };
  return (
    <FormDrawer
      title={unmapped ? "Map product" : product ? "Edit product" : "New product"}
      verb={unmapped ? "Map and replay" : "Save"}
      form={form}
      send={send}
      onDone={(payload) => (isUnchanged ? reportNoChange() : reportSuccess(done, payload))}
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
        <NumberField
          label="Site limit"
          min={1}
          help="For each one bought. Any number if empty."
          {...field("maxSites")}
        />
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
  const titles = new Map(useAccessLevelChoices().map(({ value, label }) => [value, label]));
  function actionsOf(product: Product): Actions {
    const { externalId } = product;
    const remove = confirmAction(Trash2, {
      title: `Remove ${externalId}?`,
      text:
        shop.kind === "JOOMLA"
          ? "Its members lose the access that it gave."
          : "Past sales keep what they gave. New sales and renewals wait until you map it again.",
      verb: "Remove",
      run: async () => (await readProduct(shop, externalId)).replaceWith([]),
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
            {
              title: "Access level",
              cell: ({ accessLevel }) =>
                accessLevel ? (titles.get(accessLevel) ?? accessLevel) : <NoValue>None</NoValue>,
            },
            { title: "Lasts", cell: describeLength },
            { title: "Site limit", cell: ({ maxSites }) => maxSites ?? <NoValue>Any number</NoValue> },
          ]}
          menu={(product) => <ActionMenu name={product.externalId} actions={actionsOf(product)} />}
        />
      )}
    </Section>
  );
}
