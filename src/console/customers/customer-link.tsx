import { NoValue, RecordLink } from "../parts/values";

export function CustomerLink({ customer }: { customer: { id: string; email: string } | null }) {
  return customer ? <RecordLink to={`/customers/${customer.id}`}>{customer.email}</RecordLink> : <NoValue />;
}
