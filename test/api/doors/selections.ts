import { getNamedType, isLeafType, isObjectType, type GraphQLOutputType } from "graphql";

function fieldsOf(type: GraphQLOutputType) {
  const named = getNamedType(type);
  return isObjectType(named) ? Object.values(named.getFields()) : [];
}

const isLeaf = (field: { type: GraphQLOutputType }) => isLeafType(getNamedType(field.type));

/** Selects a type's own values. */
export function leavesOf(type: GraphQLOutputType) {
  if (isLeaf({ type })) return "";
  const names = fieldsOf(type)
    .filter(isLeaf)
    .map(({ name }) => name);
  return `{ __typename ${names.join(" ")} }`;
}

/** One selection for each way down from a type, since a refused field would blank its neighbours too. */
export function pathsFrom(type: GraphQLOutputType, depth: number): string[] {
  const deeper = fieldsOf(type)
    .filter((field) => depth > 0 && !isLeaf(field))
    .flatMap((field) =>
      pathsFrom(field.type, field.name === "nodes" ? depth : depth - 1).map((path) => `{ ${field.name} ${path} }`),
    );
  return [leavesOf(type), ...deeper];
}
