import type {
  categories,
  environments,
  itemDefaults,
  items,
  releases,
  updateStreams,
} from "../platform/db/tables/catalogue.js";

export type Category = typeof categories.$inferSelect;
export type Release = typeof releases.$inferSelect;
export type Item = typeof items.$inferSelect;
export type UpdateStream = typeof updateStreams.$inferSelect;
export type Environment = typeof environments.$inferSelect;
export type ItemDefault = typeof itemDefaults.$inferSelect;
