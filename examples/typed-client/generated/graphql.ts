/* eslint-disable */
/** Internal type. DO NOT USE DIRECTLY. */
type Exact<T extends { [key: string]: unknown }> = { [K in keyof T]: T[K] };
/** Internal type. DO NOT USE DIRECTLY. */
export type Incremental<T> = T | { [P in keyof T]?: P extends ' $fragmentName' | '__typename' ? T[P] : never };
import type { DocumentTypeDecoration } from '@graphql-typed-document-node/core';
export type LatestReleaseQueryVariables = Exact<{
  alias: string;
}>;


export type LatestReleaseQuery = { category: { releases: { nodes: Array<{ version: string, items: Array<{ downloadUrl: string }> }> } } | null };

export class TypedDocumentString<TResult, TVariables>
  extends String
  implements DocumentTypeDecoration<TResult, TVariables>
{
  __apiType?: NonNullable<DocumentTypeDecoration<TResult, TVariables>['__apiType']>;
  private value: string;
  public __meta__?: Record<string, any> | undefined;

  constructor(value: string, __meta__?: Record<string, any> | undefined) {
    super(value);
    this.value = value;
    this.__meta__ = __meta__;
  }

  override toString(): string & DocumentTypeDecoration<TResult, TVariables> {
    return this.value;
  }
}

export const LatestReleaseDocument = new TypedDocumentString(`
    query LatestRelease($alias: String!) {
  category(alias: $alias) {
    releases(first: 1, filter: {status: PUBLISHED}) {
      nodes {
        version
        items {
          downloadUrl
        }
      }
    }
  }
}
    `) as unknown as TypedDocumentString<LatestReleaseQuery, LatestReleaseQueryVariables>;