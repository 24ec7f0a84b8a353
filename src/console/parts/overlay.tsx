import { Fragment, useEffect, type ReactNode } from "react";
import { useLocation } from "react-router";
import { sharedState } from "./shared-state";

const shown = sharedState<{ key: number; node: ReactNode }>();
let count = 0;
let opener: Element | null = null;

/** Shows a form or a dialog over the page, in place of any other. */
export function openOverlay(node: ReactNode): void {
  const focused = document.activeElement;
  // A menu's entry is gone by the time the overlay closes, so the focus returns to the menu's button.
  const menuButtonId = focused?.closest("[role=menu]")?.getAttribute("aria-labelledby");
  if (!focused?.closest("[role=dialog]")) opener = menuButtonId ? document.getElementById(menuButtonId) : focused;
  shown.set({ key: ++count, node });
}

export function closeOverlay(): void {
  if (!shown.get()) return;
  shown.set(undefined);
  setTimeout(() => {
    const target = opener?.isConnected ? opener : document.querySelector("main");
    if (!shown.get() && target instanceof HTMLElement) target.focus({ preventScroll: true });
  });
}

export function OverlayHost() {
  const overlay = shown.useValue();
  const { pathname } = useLocation();
  useEffect(() => closeOverlay, [pathname]);
  return overlay && <Fragment key={overlay.key}>{overlay.node}</Fragment>;
}
