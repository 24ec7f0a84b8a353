import {
  BadgeCheck,
  Braces,
  CloudUpload,
  Cpu,
  Download,
  FileArchive,
  FileDown,
  FileUp,
  FolderOpen,
  KeyRound,
  KeySquare,
  LayoutDashboard,
  Lock,
  Rss,
  ScrollText,
  Settings,
  Tag,
  TextCursorInput,
  Users,
  type LucideIcon,
} from "lucide-react";
import { lazy, type ComponentType } from "react";
import type { Right } from "../api/viewer";
import { AccessLevelsPage } from "../catalogue/access-levels.screen";
import { CategoriesPage } from "../catalogue/categories.screen";
import { CategoryPage } from "../catalogue/category.screen";
import { EnvironmentsPage } from "../catalogue/environments.screen";
import { ItemsPage } from "../catalogue/items.screen";
import { ReleasePage } from "../catalogue/release.screen";
import { ReleasesPage } from "../catalogue/releases.screen";
import { CustomerPage } from "../customers/customer.screen";
import { CustomersPage } from "../customers/customers.screen";
import { DownloadIdsPage } from "../customers/download-ids.screen";
import { DownloadLogPage } from "../customers/download-log.screen";
import { EntitlementsPage } from "../customers/entitlements.screen";
import { DefinitionsPage } from "../fields/definitions.screen";
import { PublishPage } from "../publishing/publish.screen";
import { AuditLogPage } from "../server/audit-log.screen";
import { ExplorerPage } from "../server/explorer.screen";
import { SettingsPage } from "../server/settings.screen";
import { TokensPage } from "../server/tokens.screen";
import { StreamPage } from "../streams/stream.screen";
import { StreamsPage } from "../streams/streams.screen";
import { ExportPage } from "../transfer/export.screen";
import { ImportPage } from "../transfer/import.screen";

// The chart library is as large as all the rest.
const Dashboard = lazy(async () => ({ default: (await import("../dashboard/dashboard")).Dashboard }));

export interface Screen {
  path: string;
  label: string;
  icon: LucideIcon;
  needs?: Right;
  Page: ComponentType;
  /** The page of one record, below the list's address. */
  RecordPage?: ComponentType;
}

/** The menu and the routes are both made from this. */
export const screenGroups: { title?: string; screens: Screen[] }[] = [
  {
    screens: [
      { path: "/", label: "Dashboard", icon: LayoutDashboard, needs: "readCatalogue", Page: Dashboard },
      { path: "/publish", label: "Publish", icon: CloudUpload, needs: "writeCatalogue", Page: PublishPage },
    ],
  },
  {
    title: "Catalogue",
    screens: [
      {
        path: "/categories",
        label: "Categories",
        icon: FolderOpen,
        needs: "readCatalogue",
        Page: CategoriesPage,
        RecordPage: CategoryPage,
      },
      {
        path: "/releases",
        label: "Releases",
        icon: Tag,
        needs: "readCatalogue",
        Page: ReleasesPage,
        RecordPage: ReleasePage,
      },
      { path: "/items", label: "Items", icon: FileArchive, needs: "readCatalogue", Page: ItemsPage },
      {
        path: "/streams",
        label: "Update streams",
        icon: Rss,
        needs: "readCatalogue",
        Page: StreamsPage,
        RecordPage: StreamPage,
      },
      { path: "/environments", label: "Environments", icon: Cpu, needs: "readCatalogue", Page: EnvironmentsPage },
    ],
  },
  {
    title: "Access",
    screens: [
      {
        path: "/customers",
        label: "Customers",
        icon: Users,
        needs: "manageCustomers",
        Page: CustomersPage,
        RecordPage: CustomerPage,
      },
      {
        path: "/entitlements",
        label: "Entitlements",
        icon: BadgeCheck,
        needs: "manageCustomers",
        Page: EntitlementsPage,
      },
      { path: "/download-ids", label: "Download IDs", icon: KeyRound, needs: "manageCustomers", Page: DownloadIdsPage },
      { path: "/access-levels", label: "Access levels", icon: Lock, Page: AccessLevelsPage },
      { path: "/downloads", label: "Download log", icon: Download, needs: "manageCustomers", Page: DownloadLogPage },
    ],
  },
  {
    title: "Data",
    screens: [
      { path: "/import", label: "Import", icon: FileUp, needs: "importRecords", Page: ImportPage },
      { path: "/export", label: "Export", icon: FileDown, Page: ExportPage },
      { path: "/fields", label: "Custom fields", icon: TextCursorInput, needs: "administer", Page: DefinitionsPage },
      { path: "/graphiql", label: "GraphiQL", icon: Braces, Page: ExplorerPage },
    ],
  },
  {
    title: "Server",
    screens: [
      { path: "/tokens", label: "API tokens", icon: KeySquare, needs: "administer", Page: TokensPage },
      { path: "/audit-log", label: "Audit log", icon: ScrollText, needs: "administer", Page: AuditLogPage },
      { path: "/settings", label: "Settings", icon: Settings, needs: "administer", Page: SettingsPage },
    ],
  },
];
