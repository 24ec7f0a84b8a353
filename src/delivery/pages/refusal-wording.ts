import type { Denial } from "../downloads/decision.js";
import type { RefusalReason } from "../downloads/refusal-reason.js";
import type { Translator } from "./languages/translator.js";

/** Where each refusal leads. Only `buy` and `renew` ask for money. */
const nextSteps: Record<RefusalReason, "buy" | "renew" | "account" | "contact"> = {
  "missing-key": "buy",
  "unknown-key": "account",
  "broken-link": "account",
  "expired-link": "account",
  "disabled-key": "account",
  "replaced-key": "account",
  "limited-key": "account",
  "not-started": "account",
  "site-limit": "account",
  "blocked-customer": "contact",
  ended: "renew",
  revoked: "buy",
  "not-entitled": "buy",
};

type WordedRefusal = ReturnType<typeof wordRefusal>;

export function wordRefusal(denial: Denial, translator: Translator, levelTitle: (alias: string) => string) {
  const { refusal: code, reason, limit } = denial;
  const values = { ...denial, limit: limit && levelTitle(limit) };
  return {
    code,
    reason,
    next: nextSteps[reason],
    title: translator.text(`refusal.${reason}.title`, values),
    message: translator.text(`refusal.${reason}.message`, values),
  };
}

/** For a program, which shows no links of its own: the reason and the way on, in one line. */
export function refusalLine(
  { message, next }: WordedRefusal,
  translator: Translator,
  urls: { renewalUrl: string | null; accountUrl: string },
): string {
  const account = next === "account" && translator.text("plain.account", { url: urls.accountUrl });
  const shop =
    urls.renewalUrl &&
    translator.text(next === "buy" || next === "renew" ? `plain.${next}` : "plain.shop", { url: urls.renewalUrl });
  return [message, account, shop].filter(Boolean).join(" ");
}
