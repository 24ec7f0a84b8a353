import type { LucideIcon } from "lucide-react";
import type { ComponentType } from "react";
import type { Right } from "../api/viewer";

/** In the menu's order. The first group has no heading. */
export const menuGroups = ["", "Catalogue", "Access", "Integrations", "Data", "Server"] as const;

export interface Screen {
  path: string;
  needs?: Right;
  /** Left out for the page of one record. The lowest position comes first in its group. */
  menu?: { group: (typeof menuGroups)[number]; position: number; label: string; icon: LucideIcon };
  Component: ComponentType;
}

/** Each file named *.screen.tsx exports a `screen`. The routes and the menu are both made from these. */
export const screens = Object.values(import.meta.glob<Screen>("../**/*.screen.tsx", { eager: true, import: "screen" }));
