import { graphql } from "../generated";

export const errorFragment = graphql(`
  fragment Error on UserError {
    code
    field
    message
    params
  }
`);

export const pagingFragment = graphql(`
  fragment Paging on PageInfo {
    hasNextPage
    endCursor
  }
`);
