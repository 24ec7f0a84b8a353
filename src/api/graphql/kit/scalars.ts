import { GraphQLScalarType, Kind } from "graphql";
import { DateResolver, DateTimeResolver } from "graphql-scalars";
import { WholeDay } from "../../../platform/records/field-schemas.js";

// Inputs take URLs and email addresses as plain strings, so that a bad one is a user error at its field.
export {
  DateResolver as Day,
  JSONObjectResolver as JsonObject,
  SafeIntResolver as SafeInt,
  URLResolver as Url,
} from "graphql-scalars";

const asDay = (value: unknown) =>
  typeof value === "string" && /^\d{4}-\d\d-\d\d$/.test(value) ? new WholeDay(DateResolver.parseValue(value)) : null;

export const DateTime = new GraphQLScalarType({
  ...DateTimeResolver.toConfig(),
  description:
    "A moment as in RFC 3339, such as 2027-12-03T10:15:30Z. An input may be a day in UTC, such as 2027-12-03, which means its start. As `expiresAt`, it lasts through that day.",
  parseValue: (value) => asDay(value) ?? DateTimeResolver.parseValue(value),
  parseLiteral: (node) => asDay(node.kind === Kind.STRING && node.value) ?? DateTimeResolver.parseLiteral(node),
});
