import { withCure } from "../../platform/records/cures.js";
import type { Refusal } from "../../platform/records/result.js";
import { looseName } from "../names.js";
import { refusal } from "../refusal.js";

export const purchaseStatuses = ["active", "cancelled", "expired", "unpaid", "disabled", "refunded"] as const;
export type PurchaseStatus = (typeof purchaseStatuses)[number];

// "inactive" is left out on purpose: to Easy Digital Downloads it is a paid licence that no site uses yet.
const WORDS: Record<PurchaseStatus, string> = {
  active: "active completed complete paid succeeded processing trialing trialling",
  cancelled: "cancelled canceled pending-cancel pending-cancellation non-renewing",
  expired: "expired",
  unpaid: `unpaid pending pending-payment failed failing past-due on-hold paused incomplete incomplete-expired
    draft ready billed abandoned cancelled-pending`,
  disabled: "disabled suspended",
  refunded: "refunded chargeback charged-back revoked cancelled-refunded",
};

const statusByWord = new Map(
  purchaseStatuses.flatMap((status) => WORDS[status].split(/\s+/).map((word) => [looseName(word), status] as const)),
);

/** WooCommerce stores its statuses with a prefix. */
const plainWord = (word: string) => looseName(word.replace(/^wc-/i, ""));

export function statusOfWord(word: string): PurchaseStatus | undefined {
  return statusByWord.get(plainWord(word));
}

/** Reads a shop's word for where a purchase stands. The vendor's own meanings come first. */
export function readStatus(text: string, own: { word: string; means: string }[] = []): PurchaseStatus | Refusal {
  const word = own.find((each) => plainWord(each.word) === plainWord(text))?.means ?? text;
  return (
    statusOfWord(word) ??
    refusal(
      "INVALID",
      withCure(
        "This status is not known.",
        "statuses",
        `Say which of ${purchaseStatuses.join(", ")} it means, with the option statuses (--status WORD=MEANING).`,
      ),
    )
  );
}
