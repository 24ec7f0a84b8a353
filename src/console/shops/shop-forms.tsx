import { mutate, onceFor } from "../api/client";
import { recordOperations } from "../api/record-operations";
import { CheckField, NumberField, SelectField, TextField } from "../forms/fields";
import { FormDrawer, RecordDrawer } from "../forms/form-drawer";
import { Collapsible } from "../forms/layout";
import { useForm } from "../forms/use-form";
import { ShopSecretRotateDocument, type ShopKind, type ShopRowFragment } from "../generated/graphql";
import { showToCopy } from "../parts/dialogs";
import { reportSuccess } from "../parts/feedback";
import { kinds } from "./kinds";

export const operations = recordOperations("Shop");

export const kindChoices = (Object.keys(kinds) as ShopKind[]).map((value) => ({ value, label: kinds[value].label }));

function showSecret(text: string, onDone?: () => void) {
  const note = "Copy it now, for the shop's settings. It can't be shown again.";
  showToCopy({ title: "The shop's secret", label: "Secret", text, note, isShownOnce: true, onDone });
}

const ALIAS_HELP = "Its name in the address that it sends to.";

export function NewShopForm({ onCreated }: { onCreated: (id: string) => void }) {
  const form = useForm({ kind: "STRIPE" as ShopKind, alias: "" });
  const { kind, alias } = form.values;
  return (
    <FormDrawer
      title="Connect a shop"
      verb="Continue"
      form={form}
      send={() => mutate(operations.create, { input: { kind, alias: alias || kind.toLowerCase() } })}
      onDone={({ shop, secret }) => {
        const openShop = () => onCreated(shop?.id ?? "");
        // The secret comes first, because going to another page would close its dialog.
        if (secret) showSecret(secret, openShop);
        else openShop();
      }}
    >
      <SelectField label="Kind" required choices={kindChoices} {...form.field("kind")} />
      <TextField label="Alias" code placeholder={kind.toLowerCase()} help={ALIAS_HELP} {...form.field("alias")} />
    </FormDrawer>
  );
}

export function ShopForm({ shop }: { shop: ShopRowFragment }) {
  const form = useForm({ kind: shop.kind, alias: "", testMode: false, earlierSource: "" }, shop);
  const { field } = form;
  return (
    <RecordDrawer noun="shop" form={form} record={shop} operations={operations}>
      <TextField
        label="Alias"
        code
        required
        help={`${ALIAS_HELP} The old address keeps working.`}
        {...field("alias")}
      />
      {shop.kind === "STRIPE" && (
        <CheckField
          label="Accept test payments"
          help="Anyone who has a test link of yours can then get access without paying."
          {...field("testMode")}
        />
      )}
      <Collapsible summary="Customers from before it was connected">
        <TextField
          label="Earlier source"
          code
          help="A source whose external ids are this shop's ids of customers, such as default. Leave it empty unless they are, or sales go to the wrong people."
          {...field("earlierSource")}
        />
      </Collapsible>
    </RecordDrawer>
  );
}

export function SecretForm({ shop }: { shop: ShopRowFragment }) {
  const { kind, hasSecret } = shop;
  const form = useForm({ secret: "", overlapHours: 24 as number | null });
  const { givesSecret, label } = kinds[kind];
  return (
    <FormDrawer
      title={hasSecret ? "Replace the secret" : "Enter the secret"}
      verb="Save"
      form={form}
      send={() => mutate(ShopSecretRotateDocument, { ...onceFor("rotate", shop), ...form.filled() })}
      onDone={(payload) => {
        reportSuccess("Secret saved.", payload);
        if (payload.secret) showSecret(payload.secret);
      }}
    >
      <TextField
        label="Secret"
        code
        required={givesSecret}
        help={givesSecret ? `As ${label} shows it. Slipway never shows it again.` : "Leave it empty to have one made."}
        {...form.field("secret")}
      />
      {hasSecret && (
        <NumberField
          label="Hours of overlap"
          required
          min={0}
          help="How long the old secret works on. Enter 0 if it has leaked."
          {...form.field("overlapHours")}
        />
      )}
    </FormDrawer>
  );
}
