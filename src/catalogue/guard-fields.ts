import { z } from "zod";
import { levelAlias } from "../licensing/level-references.js";
import { webUrl } from "../platform/records/field-schemas.js";

/** Who may download from a category, a release or an item, and what the others see. */
export const guardFields = {
  accessLevel: levelAlias.optional(),
  showLinksWithoutAccess: z.boolean().nullish(),
  noAccessUrl: webUrl.nullish(),
};
