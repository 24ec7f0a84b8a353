import type { TypedDocumentNode } from "@graphql-typed-document-node/core";
import { Client, CombinedError, fetchExchange, type AnyVariables } from "urql";
import { DECLINED, isConfirmationRequest, requestConfirmation, takesConfirm } from "./confirmation";
import { inOwnWords, type Note } from "./own-words";
import { serverUrl } from "./server-address";
import { fetchWithToken, TOKEN_REFUSED } from "./token-refusal";

export type Operation<Data, Variables> = TypedDocumentNode<Data, Variables>;

export interface UserError {
  code: string;
  field?: string[] | null;
  message: string;
  params?: Record<string, unknown> | null;
}

/** What every mutation returns. The console's mutations give it the alias `payload`. */
export interface Payload {
  userErrors: UserError[];
  warnings?: Note[];
}

/** Emits `change` after every write. */
export const apiEvents = new EventTarget();

export function refetchAll(): void {
  apiEvents.dispatchEvent(new Event("change"));
}

export function isUnauthenticated(error: CombinedError): boolean {
  return error.graphQLErrors.some(({ extensions }) => extensions.code === "UNAUTHENTICATED");
}

// There is no cache, because one write can change any list, and asking the server again is quick.
export const client = new Client({
  url: serverUrl("graphql"),
  preferGetMethod: false,
  fetch: fetchWithToken,
  exchanges: [fetchExchange],
});

export function describeFailure(error: CombinedError | undefined): string {
  if (error && isUnauthenticated(error)) return TOKEN_REFUSED;
  const message =
    inputErrorsOf(error)
      .map((each) => each.message)
      .join(" ") || error?.graphQLErrors[0]?.message;
  return message ?? "The server can't be reached. Check the connection, then try again.";
}

export function reworded<Given extends Note>(note: Given): Given {
  const message = inOwnWords(note);
  // A form would word the error again from `problem`, which has the server's advice in it.
  return message === note.message ? note : { ...note, message, params: { ...note.params, problem: undefined } };
}

/** What is wrong with the input of a query, field by field. It is empty for any other failure. */
export function inputErrorsOf(error: unknown): UserError[] {
  const errors = error instanceof CombinedError ? error.graphQLErrors : [];
  return errors.flatMap(({ extensions }) => (extensions.userErrors ?? []) as UserError[]).map(reworded);
}

export function errorMessage(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

export function thrownAsUserErrors(error: unknown): UserError[] {
  const errors = inputErrorsOf(error instanceof Error && error.cause);
  return errors.length > 0 ? errors : [{ code: "FAILED", message: errorMessage(error) }];
}

/** Runs a query once. If it fails, it throws an error whose message can be shown to the user. */
export async function query<Data, Variables extends AnyVariables>(
  operation: Operation<Data, Variables>,
  variables: NoInfer<Variables>,
): Promise<Data> {
  const { data, error } = await client.query(operation, variables);
  if (error || !data) throw new Error(describeFailure(error), { cause: error });
  return data;
}

// The write may have been made, and only its answer lost. To say that it failed would invite a second record.
const NO_ANSWER = "No answer came from the server, so this may or may not be done. Look before you send it again.";

/** Only sends a mutation, with no confirmation and no refetch: for dry runs, exports and background imports. */
export async function sendMutation<Result extends Payload, Variables extends AnyVariables>(
  mutation: Operation<{ payload: Result }, Variables>,
  variables: NoInfer<Variables>,
): Promise<Result> {
  const { data, error } = await client.mutation(mutation, variables);
  if (error?.networkError && error.graphQLErrors.length === 0) throw new Error(NO_ANSWER);
  if (error || !data) throw new Error(describeFailure(error));
  const { userErrors, warnings } = data.payload;
  return { ...data.payload, userErrors: userErrors.map(reworded), warnings: warnings?.map(reworded) ?? [] };
}

/**
 * Runs a mutation, and then refetches every query on the page. If the server wants a confirmation, it asks the user,
 * and sends the same variables again with `confirm: true`.
 */
export async function mutate<Result extends Payload, Variables extends AnyVariables>(
  mutation: Operation<{ payload: Result }, Variables>,
  variables: NoInfer<Variables>,
): Promise<Result> {
  try {
    const payload = await sendMutation(mutation, variables);
    const { userErrors } = payload;
    if (userErrors.length === 0 || !userErrors.every(isConfirmationRequest) || !takesConfirm(mutation)) return payload;
    if (!(await requestConfirmation(userErrors))) return { ...payload, userErrors: [DECLINED] };
    return await sendMutation(mutation, { ...variables, confirm: true });
  } finally {
    // A refusal may be due to someone else's change, so the page is refreshed then too.
    refetchAll();
  }
}

/** The same for every try that starts from one state of a record, so that a try after a lost answer changes nothing. */
export const onceFor = (action: string, { id, revision }: { id: string; revision: number }) => ({
  id,
  idempotencyKey: `${action} ${id} ${revision}`,
});
