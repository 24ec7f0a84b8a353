import { ID, Int, InterfaceType, ObjectType } from "type-graphql";
import { NonNullField } from "./fields.js";
import { DateTime } from "./scalars.js";

@InterfaceType("Node", {
  description: "Anything that has an id.",
  autoRegisterImplementations: false,
  resolveType: (node: { __typename: string }) => node.__typename,
})
export abstract class NodeType {
  @NonNullField(() => ID, "Opaque, and unique across types.")
  id!: number;
}

/** The base of every record that passes the write path. */
@ObjectType({ implements: NodeType })
export abstract class RecordType extends NodeType {
  @NonNullField(() => Int, "Rises with each change. An update that names an earlier one fails.")
  revision!: number;

  @NonNullField(() => DateTime, "When it was made.")
  createdAt!: Date;

  @NonNullField(() => DateTime, "When it last changed.")
  updatedAt!: Date;
}
