/** A query's own arguments are wrong. Queries have no `userErrors`, so this is thrown. */
export class BadQuery extends Error {
  constructor(
    message: string,
    readonly code: "BAD_USER_INPUT" | "LIMIT_EXCEEDED" = "BAD_USER_INPUT",
  ) {
    super(message);
  }
}
