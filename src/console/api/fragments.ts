import { graphql } from "../generated";

// Nothing imports this file. The code generator reads it, and adds these fragments to the operations that use them.
graphql(`
  fragment Error on UserError {
    code
    field
    message
    params
  }
`);

graphql(`
  fragment Paging on PageInfo {
    hasNextPage
    endCursor
  }
`);
