// Who a buyer is, and what their source may change about them. The API, imports and shops all ask here.
import { failure, success, type Result, type Warning } from "../platform/records/result.js";
import { ARS_SOURCE, DEFAULT_SOURCE, idsIn, withId, type HasIds } from "./sources.js";

export interface Buyer {
  source: string;
  /** In lower case. */
  email: string;
  externalId?: string | null;
  name?: string | null;
}

interface Known extends HasIds {
  id: number;
  email: string;
  name: string | null;
  source: string;
  otherEmails: string[];
}

/** The customers whom the buyer's id, address and order name. */
export interface Matches<Customer> {
  byId?: Customer;
  byEmail?: Customer;
  byOrder?: Customer;
}

export interface IdentifiedBuyer<Customer> {
  /** Null for a new one. */
  customer: Customer | null;
  /** What to save. */
  input: Partial<Omit<Known, "id">>;
  /** Whether the source may be told the customer's key. Anyone can type another person's address into a shop. */
  mayShowKey: boolean;
}

const MERGE_CURE = "Nothing was changed. If they are one person, merge them.";

export function identifyBuyer<Customer extends Known>(
  buyer: Buyer,
  { byId, byEmail, byOrder }: Matches<Customer>,
): Result<IdentifiedBuyer<Customer>> {
  const { source, email, externalId } = buyer;
  const name = buyer.name || undefined;
  const customer = byId ?? byOrder ?? byEmail;
  const ids = externalId ? withId(customer ?? null, source, externalId) : {};
  if (!customer) return success({ customer: null, input: { email, name, source, ...ids }, mayShowKey: true });

  const other = [byEmail, byOrder].find((match) => match && match.id !== customer.id);
  if (other) {
    const names = `${byId ? "external id" : "order"} and the ${other === byEmail ? "email address" : "order"}`;
    const params = { customerId: String(customer.id), otherCustomerId: String(other.id) };
    return failure("TAKEN", "email", `The ${names} belong to two different customers. ${MERGE_CURE}`, params);
  }
  if (externalId && !byId && idsIn(customer, source).length > 0) {
    const message = `A customer with another external id has this ${byEmail ? "email address" : "order"}. Nothing was changed. If their id is new, edit that customer.`;
    return failure("TAKEN", "email", message, { customerId: String(customer.id) });
  }

  if (customer.source === source) {
    const isMergedAddress = customer.otherEmails.includes(email);
    const input = isMergedAddress ? ids : { email, name, ...ids };
    return success({ customer, input, mayShowKey: true });
  }
  // A shop on the Joomla site that ran ARS knows the user's id as well as their address.
  const isSameUser =
    source === DEFAULT_SOURCE && !!byEmail && !!externalId && idsIn(customer, ARS_SOURCE).includes(externalId);
  const warnings: Warning[] = [];
  if (!isSameUser) {
    const message = `This customer came from the source "${customer.source}", so they keep their email address and their Download IDs, which this answer leaves out.`;
    warnings.push({ code: "OTHER_SOURCE", message, params: { source: customer.source } });
  }
  return success({ customer, input: { name: customer.name ?? name, ...ids }, mayShowKey: isSameUser }, warnings);
}
