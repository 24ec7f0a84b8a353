import { ActionIcon, Burger, Button, Text, useComputedColorScheme, useMantineColorScheme } from "@mantine/core";
import { useDidUpdate, useWindowEvent } from "@mantine/hooks";
import { notifications } from "@mantine/notifications";
import { LogOut, Moon, Sun } from "lucide-react";
import { use, useEffect, useRef, useState } from "react";
import { NavLink, Outlet, ScrollRestoration, useLocation } from "react-router";
import { signOut } from "../api/saved-token";
import { useRights, ViewerContext } from "../api/viewer";
import { LeaveGuardHost } from "../forms/leave-guard";
import { ConfirmationHost } from "../parts/confirmation-host";
import { OverlayHost } from "../parts/overlay";
import { enumLabel } from "../parts/wording";
import { Brand } from "./brand";
import { menuGroups, screens } from "./screens";

/** The menu is longer than a laptop's screen, so a page that is opened by its address or a link may have its entry out of sight. */
function showCurrentEntry(menu: HTMLElement | null) {
  const entry = menu?.querySelector("[aria-current]");
  if (!menu || !entry) return;
  const [shown, wanted] = [menu.getBoundingClientRect(), entry.getBoundingClientRect()];
  if (wanted.bottom > shown.bottom) menu.scrollTop += wanted.bottom - shown.bottom + wanted.height;
  else if (wanted.top < shown.top) menu.scrollTop += wanted.top - shown.top - wanted.height;
}

function MainMenu({ onChoose }: { onChoose: () => void }) {
  const rights = useRights();
  const element = useRef<HTMLElement>(null);
  const { pathname } = useLocation();
  useEffect(() => showCurrentEntry(element.current), [pathname]);
  const links = screens
    .flatMap(({ path, needs, menu }) => (menu && (!needs || rights[needs]) ? { path, ...menu } : []))
    .sort((one, other) => one.position - other.position);
  const groups = menuGroups.filter((title) => links.some(({ group }) => group === title));
  return (
    <nav className="menu" aria-label="Main" ref={element}>
      {groups.map((title) => (
        <div key={title}>
          {title && <p aria-hidden>{title}</p>}
          <ul aria-label={title || undefined}>
            {links
              .filter(({ group }) => group === title)
              .map(({ path, label, icon: Icon }) => (
                <li key={path}>
                  <NavLink to={path} onClick={onChoose}>
                    <Icon size={16} /> {label}
                  </NavLink>
                </li>
              ))}
          </ul>
        </div>
      ))}
    </nav>
  );
}

function SignedInAs() {
  const { name, roles } = use(ViewerContext);
  const { setColorScheme } = useMantineColorScheme({ keepTransitions: true });
  const other = useComputedColorScheme() === "dark" ? "light" : "dark";
  return (
    <div className="signed-in">
      <div>
        <Text size="xs" fw={600} c="white" truncate title={name}>
          {name}
        </Text>
        <Text size="xs" truncate>
          {roles.map(enumLabel).join(", ")}
        </Text>
      </div>
      <ActionIcon
        variant="transparent"
        aria-label={`Use the ${other} theme`}
        title={`Use the ${other} theme`}
        onClick={() => setColorScheme(other)}
      >
        {other === "dark" ? <Moon size={16} /> : <Sun size={16} />}
      </ActionIcon>
      <ActionIcon variant="transparent" aria-label="Sign out" title="Sign out" onClick={signOut}>
        <LogOut size={16} />
      </ActionIcon>
    </div>
  );
}

export function Frame() {
  const [isOpen, setIsOpen] = useState(false);
  const main = useRef<HTMLElement>(null);
  const focusMain = () => main.current?.focus({ preventScroll: true });

  // On a new page the focus moves to its content. A tab is the path's third segment, and changing it keeps the focus.
  const page = useLocation().pathname.split("/").slice(0, 3).join("/");
  useDidUpdate(focusMain, [page]);
  // After Back, a message would seem to be about the earlier page.
  useWindowEvent("popstate", () => notifications.clean());

  return (
    <div className="shell">
      <header className="sidebar" data-open={isOpen || undefined}>
        <Button className="skip-link" onClick={focusMain}>
          Skip to content
        </Button>
        <div className="sidebar-head">
          <Brand size={28} />
          <Burger
            hiddenFrom="md"
            size="sm"
            color="white"
            aria-label="Menu"
            aria-expanded={isOpen}
            opened={isOpen}
            onClick={() => setIsOpen(!isOpen)}
          />
        </div>
        <div className="sidebar-body">
          <MainMenu onChoose={() => setIsOpen(false)} />
          <SignedInAs />
        </div>
      </header>
      <main ref={main} tabIndex={-1}>
        <Outlet key={page} />
      </main>
      <OverlayHost />
      <ConfirmationHost />
      <LeaveGuardHost />
      <ScrollRestoration />
    </div>
  );
}
