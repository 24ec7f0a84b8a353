/** The facts in a message, for a door that words it in its own way. */
export type Params = Record<string, string | number | boolean | null>;

/** `cure` is a stable name for what would help, and `cause` is the message without that advice. */
export type CureParams = Record<"cause" | "cure", string>;

export interface Advice {
  message: string;
  params: CureParams;
}

/**
 * For a message whose advice names a flag, an option or a mutation. A door that has other controls, such as the
 * console, shows `cause` and its own words for `cure`.
 */
export function withCure(cause: string, cure: string, forPrograms: string): Advice {
  return { message: `${cause} ${forPrograms}`.trim(), params: { cause, cure } };
}

/** Carries a cure over to a message that is made from another. `before` is what that puts in front. */
export function cureIn(params: Params | undefined, before = ""): CureParams | undefined {
  return params?.cure ? { cause: before + String(params.cause), cure: String(params.cure) } : undefined;
}

/** A message and its parameters, from either form. */
export function worded(text: string | Advice, params?: Params): { message: string; params?: Params } {
  if (typeof text === "string") return { message: text, params };
  return { message: text.message, params: { ...params, ...text.params } };
}
