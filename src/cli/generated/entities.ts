// Written by `npm run generate`.
export const importedEntities = ["access-levels","categories","customers","download-ids","entitlements","environments","item-defaults","items","releases","streams"];
export const exportedEntities = ["access-levels","categories","customers","download-ids","downloads","entitlements","environments","item-defaults","items","releases","sites","streams"];
