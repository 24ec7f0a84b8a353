import { ArgsType, Field, InputType, Int, ObjectType, type ClassType } from "type-graphql";
import type { Direction } from "../../../platform/records/page-order.js";
import { DEFAULT_PAGE_SIZE } from "../../../platform/records/record-reader.js";
import { enumOf } from "./enums.js";
import { NonNullField, NullableField, type TypeThunk } from "./fields.js";

export const OrderDirection = enumOf<Direction>("OrderDirection", "Which way a list is sorted.", {
  asc: "Lowest first.",
  desc: "Highest first.",
});

@ObjectType({ description: "Where a page ends." })
class PageInfo {
  @NonNullField(() => Boolean, "Whether there is more after this page.")
  hasNextPage!: boolean;

  @NullableField(() => String, "Pass it as `after` for the next page. Null when the page is empty.")
  endCursor!: string | null;
}

export interface ListDeclaration {
  filter: ClassType;
  /** From each field of the row that the list can be sorted by, to its description. */
  orderBy: Record<string, string>;
  /** Names in the schema that don't follow from the field's. */
  orderNames?: Record<string, string>;
}

export type FilterFields = Record<string, [type: ReturnType<TypeThunk>, description: string]>;

/** The input type of a list's filter, all of whose fields may be left out. */
export function filterType(name: string, description: string, fields: FilterFields): ClassType {
  @InputType(name, { description })
  // eslint-disable-next-line @typescript-eslint/no-extraneous-class -- Its fields are added below.
  class Filter {}

  for (const [field, [type, text]] of Object.entries(fields)) NullableField(() => type, text)(Filter.prototype, field);
  return Filter;
}

/** The types of a list that is filtered, sorted and paged. The values of `Arguments` are a reader's `PageRequest`. */
export function listOf(
  name: string,
  type: ClassType,
  { filter, orderBy, orderNames }: ListDeclaration,
): Record<"Connection" | "Arguments", ClassType> {
  const OrderField = enumOf(
    `${name}OrderField`,
    `What a list of ${name} records can be sorted by.`,
    orderBy,
    orderNames,
  );

  @InputType(`${name}Order`, { description: `The order of a list of ${name} records.` })
  class Order {
    @NonNullField(() => OrderField, "What to sort by.")
    field!: string;

    @Field(() => OrderDirection, { description: "Which way.", defaultValue: "asc" })
    direction!: Direction;
  }

  @ArgsType()
  class Arguments {
    @NullableField(
      () => Int,
      `How many to return: ${DEFAULT_PAGE_SIZE} unless given, and 500 at most unless the server allows more.`,
    )
    first?: number;

    @NullableField(() => String, "The `endCursor` of the page before.")
    after?: string;

    @NullableField(() => filter, "Conditions, all of which must hold.")
    filter?: object;

    @NullableField(() => Order, "The order, where the list's own isn't wanted.")
    orderBy?: Order;
  }

  @ObjectType(`${name}Connection`, { description: `A page of ${name} records.` })
  class Connection {
    @NonNullField(() => [type], "The records of this page.")
    nodes!: object[];

    @NonNullField(() => PageInfo, "Where this page ends.")
    pageInfo!: PageInfo;

    @NonNullField(() => Int, "How many records fit the filter, on all pages.")
    totalCount!: number;
  }

  return { Connection, Arguments };
}

export const byCreation = { createdAt: "When it was made.", updatedAt: "When it last changed." };
