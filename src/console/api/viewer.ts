import { createContext, use } from "react";
import { graphql } from "../generated";
import type { Role, ViewerQuery } from "../generated/graphql";

export const viewerQuery = graphql(`
  query Viewer {
    viewer {
      name
      roles
      categoryIds
    }
  }
`);

export type Viewer = ViewerQuery["viewer"];

export const ViewerContext = createContext<Viewer>({ name: "", roles: [], categoryIds: null });

/** These only hide controls that the server would refuse. The server checks every request itself. */
export function useRights() {
  const { roles, categoryIds } = use(ViewerContext);
  const has = (...any: Role[]) => roles.some((role) => role === "ADMIN" || any.includes(role));
  return {
    readCatalogue: has("READ", "PUBLISH"),
    writeCatalogue: has("PUBLISH"),
    /** Needed for what all categories share, such as the environments. */
    writeWholeCatalogue: has("PUBLISH") && !categoryIds,
    importRecords: has("PUBLISH", "CUSTOMERS"),
    manageCustomers: has("CUSTOMERS"),
    administer: has(),
  };
}

export type Right = keyof ReturnType<typeof useRights>;
