import * as documents from "../generated/graphql";

/** The GraphQL types that have a generated operation such as `CategoryCreateDocument`. */
type TypeWith<Verb extends string, Name = keyof typeof documents> = Name extends `${infer Type}${Verb}Document`
  ? Type
  : never;

type RecordType = TypeWith<"List"> & TypeWith<"Read"> & TypeWith<"Create"> & TypeWith<"Update"> & TypeWith<"Delete">;

/**
 * The operations of a kind of record, which scripts/console-operations.js writes from the schema. The list reads
 * the fragment that the screen declares, which for "Category" must be named `CategoryRow`.
 */
export function recordOperations<Type extends RecordType>(type: Type) {
  return {
    list: documents[`${type}ListDocument` as const],
    read: documents[`${type}ReadDocument` as const],
    create: documents[`${type}CreateDocument` as const],
    update: documents[`${type}UpdateDocument` as const],
    remove: documents[`${type}DeleteDocument` as const],
  };
}
