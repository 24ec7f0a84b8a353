import type { TypedDocumentNode } from "@graphql-typed-document-node/core";
import { Client, fetchExchange, mapExchange, type AnyVariables, type CombinedError } from "urql";
import { askToConfirm, DECLINED, isQuestion, takesConfirm } from "./confirmation";
import { savedToken } from "./saved-token";
import { serverUrl } from "./server-address";

export type Operation<Data, Variables> = TypedDocumentNode<Data, Variables>;

export interface UserError {
  code: string;
  field?: string[] | null;
  message: string;
  params?: Record<string, unknown> | null;
}

/** What every mutation answers. The console's mutations name it `payload`. */
export interface Payload {
  userErrors: UserError[];
  warnings?: { message: string }[];
}

/** Says `change` after anything was written, and `unauthenticated` when the token is refused. */
export const apiEvents = new EventTarget();

export function announceChange(): void {
  apiEvents.dispatchEvent(new Event("change"));
}

export function isUnauthenticated(error: CombinedError): boolean {
  return error.graphQLErrors.some(({ extensions }) => extensions.code === "UNAUTHENTICATED");
}

// No cache: one write can change any list, and the server is near.
export const client = new Client({
  url: serverUrl("graphql"),
  preferGetMethod: false,
  fetchOptions: () => ({ headers: { authorization: `Bearer ${savedToken()}` } }),
  exchanges: [
    mapExchange({
      onError(error) {
        if (isUnauthenticated(error)) apiEvents.dispatchEvent(new Event("unauthenticated"));
      },
    }),
    fetchExchange,
  ],
});

export function explain(error: CombinedError | undefined): string {
  return error?.graphQLErrors[0]?.message ?? "The server can't be reached. Check the connection, then try again.";
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

export const thrownAsUserError = (error: unknown): UserError => ({ code: "FAILED", message: messageOf(error) });

/** Runs a query once. If it fails, it throws an error whose message can be shown to the user. */
export async function ask<Data, Variables extends AnyVariables>(
  operation: Operation<Data, Variables>,
  variables: NoInfer<Variables>,
): Promise<Data> {
  const { data, error } = await client.query(operation, variables);
  if (error || !data) throw new Error(explain(error));
  return data;
}

/** Runs a mutation that writes nothing, such as a dry run. It throws as `ask` does. */
export async function rehearse<Result extends Payload, Variables extends AnyVariables>(
  mutation: Operation<{ payload: Result }, Variables>,
  variables: NoInfer<Variables>,
): Promise<Result> {
  const { data, error } = await client.mutation(mutation, variables);
  if (error || !data) throw new Error(explain(error));
  return data.payload;
}

/**
 * Runs a mutation, and has everything on the page read again. Where the server wants a confirmation, the user is asked,
 * and the same variables are sent again with it.
 */
export async function mutate<Result extends Payload, Variables extends AnyVariables>(
  mutation: Operation<{ payload: Result }, Variables>,
  variables: NoInfer<Variables>,
): Promise<Result> {
  try {
    const payload = await rehearse(mutation, variables);
    const { userErrors } = payload;
    if (userErrors.length === 0 || !userErrors.every(isQuestion) || !takesConfirm(mutation)) return payload;
    if (!(await askToConfirm(userErrors))) return { ...payload, userErrors: [DECLINED] };
    return await rehearse(mutation, { ...variables, confirm: true });
  } finally {
    // After a refusal too: its cause may be someone else's change.
    announceChange();
  }
}
