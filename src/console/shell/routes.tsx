import { Button } from "@mantine/core";
import { CircleAlert, Lock } from "lucide-react";
import { Suspense } from "react";
import { Navigate, useRouteError, type RouteObject } from "react-router";
import { errorMessage } from "../api/client";
import { useRights } from "../api/viewer";
import { MessagePage, NotFound } from "../parts/message-page";
import { screens, type Screen } from "./screens";
import { Session } from "./session";

function Guarded({ path, needs, Component }: Screen) {
  const rights = useRights();
  if (!needs || rights[needs])
    return (
      <Suspense key={path}>
        <Component />
      </Suspense>
    );
  // A token that only manages customers may not see the dashboard, so it starts at the customers.
  if (path === "/" && rights.manageCustomers) return <Navigate to="/customers" replace />;
  return (
    <MessagePage
      icon={Lock}
      title="Not allowed"
      text="Your token's roles don't open this page. Sign in with another token."
    />
  );
}

function Crash() {
  const reload = <Button onClick={() => location.reload()}>Reload</Button>;
  return (
    <MessagePage icon={CircleAlert} title="Something went wrong" text={errorMessage(useRouteError())} action={reload} />
  );
}

const pages = screens.map((screen) => ({ path: screen.path, element: <Guarded {...screen} /> }));

export const routes: RouteObject[] = [
  {
    Component: Session,
    ErrorBoundary: Crash,
    children: [{ ErrorBoundary: Crash, children: [...pages, { path: "*", Component: NotFound }] }],
  },
];
