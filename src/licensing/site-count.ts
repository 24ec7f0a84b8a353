import { z } from "zod";

export const MAX_SITES = 1_000_000;

/** A limit on sites. Some shops write 0 for no limit, which must not be taken for no site. */
export const siteCount = z
  .int()
  .refine(
    (count) => count >= 1 && count <= MAX_SITES,
    `must be from 1 to ${MAX_SITES}. For no limit, empty the field. In an import, write NULL`,
  );
