import { LayoutDashboard } from "lucide-react";
import { lazy } from "react";
import type { Screen } from "../shell/screens";

// Loaded on demand, because the chart library is as large as the rest of the console.
const Dashboard = lazy(async () => ({ default: (await import("./dashboard")).Dashboard }));

export const screen: Screen = {
  path: "/",
  needs: "readCatalogue",
  menu: { group: "", position: 10, label: "Dashboard", icon: LayoutDashboard },
  Component: Dashboard,
};
