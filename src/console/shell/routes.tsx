import { Button } from "@mantine/core";
import { CircleAlert, Lock } from "lucide-react";
import { Suspense, type ReactNode } from "react";
import { Navigate, useRouteError, type RouteObject } from "react-router";
import { messageOf } from "../api/client";
import { useRights } from "../api/viewer";
import { DeadEnd, NotFound } from "../parts/message-page";
import { screenGroups, type Screen } from "./screens";
import { Session } from "./session";

function Guarded({ screen: { path, needs }, children }: { screen: Screen; children: ReactNode }) {
  const rights = useRights();
  if (!needs || rights[needs]) return <Suspense key={path}>{children}</Suspense>;
  // The one role that has no dashboard.
  if (path === "/" && rights.manageCustomers) return <Navigate to="/customers" replace />;
  return (
    <DeadEnd
      icon={Lock}
      title="Not allowed"
      text="Your token's roles don't open this page. Sign in with another token."
    />
  );
}

function Crash() {
  const reload = <Button onClick={() => location.reload()}>Reload</Button>;
  return <DeadEnd icon={CircleAlert} title="Something went wrong" text={messageOf(useRouteError())} action={reload} />;
}

function routesOf(screen: Screen): RouteObject[] {
  const { path, Page, RecordPage } = screen;
  const list = {
    path,
    element: (
      <Guarded screen={screen}>
        <Page />
      </Guarded>
    ),
  };
  if (!RecordPage) return [list];
  return [
    list,
    {
      path: `${path}/:id/:tab?`,
      element: (
        <Guarded screen={screen}>
          <RecordPage />
        </Guarded>
      ),
    },
  ];
}

const pages = screenGroups.flatMap(({ screens }) => screens.flatMap(routesOf));

export const routes: RouteObject[] = [
  {
    Component: Session,
    ErrorBoundary: Crash,
    children: [{ ErrorBoundary: Crash, children: [...pages, { path: "*", Component: NotFound }] }],
  },
];
