/** Controls that must act once for a double click. Others, such as "Next", may be meant twice. */
const ACTS_ONCE = "[type=submit], [role=menuitem]";

function swallow(event: Event) {
  event.preventDefault();
  event.stopImmediatePropagation();
}

/**
 * Keeps a held Enter, or the second half of a double click, from acting on whatever the first press has brought up:
 * a dialog's button, the backdrop of a form, or the page behind a form that has just closed.
 */
export function ignoreRepeats(): void {
  let firstTarget: EventTarget | null = null;
  let isStray = false;

  function onMouseDown(event: MouseEvent) {
    const { detail, target } = event;
    if (detail < 2) firstTarget = target;
    isStray = detail > 1 && (target !== firstTarget || (target as Element).closest(ACTS_ONCE) !== null);
    if (isStray) swallow(event);
  }

  function onKeyDown(event: KeyboardEvent) {
    if (event.repeat && event.key === "Enter" && !(event.target instanceof HTMLTextAreaElement)) swallow(event);
  }

  addEventListener("mousedown", onMouseDown, true);
  addEventListener("click", (event) => isStray && event.detail > 1 && swallow(event), true);
  addEventListener("keydown", onKeyDown, true);
}
