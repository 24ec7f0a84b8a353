import { useState, type SubmitEvent } from "react";
import { flushSync } from "react-dom";
import type { Payload, UserError } from "../api/client";
import { withLabels } from "./error-wording";
import { useSave } from "./save";
import { isErrorAt, type Form } from "./use-form";

type Control = HTMLInputElement | HTMLSelectElement | HTMLTextAreaElement;

function controlsOf(element: HTMLFormElement): { path: string; control: Control }[] {
  const controls = Array.from(element.querySelectorAll<Control>("[data-path]"));
  return controls.map((control) => ({ path: control.dataset.path ?? "", control }));
}

function focusButton(element: HTMLFormElement): void {
  element.querySelector<HTMLElement>("[type=submit]")?.focus({ preventScroll: true });
}

/** Finds required inputs that are empty, and inputs that are half filled in. The server checks everything else. */
function findIncompleteInputs(element: HTMLFormElement): UserError[] {
  return controlsOf(element).flatMap(({ path, control: { validity, type } }) => {
    // The browser gives a half-typed date as empty, which would clear the stored date.
    if (validity.badInput) return [{ code: "INVALID", field: [path], message: "Finish this, or clear it." }];
    const message = type === "checkbox" ? "Choose at least one." : "This needs a value.";
    return validity.valueMissing ? [{ code: "REQUIRED", field: [path], message }] : [];
  });
}

/** Whether an input holds typing that is not yet a value: a tag with no Enter after it, or half a date. */
export function hasUnfinishedInput(element: HTMLFormElement): boolean {
  return controlsOf(element).some(
    ({ control }) => control.validity.badInput || ("tags" in control.dataset && control.value.trim() !== ""),
  );
}

/**
 * Sends a form. `send` is given the `value` of the button that was pressed. Each error is shown at its input, and the
 * first input with an error gets the focus.
 */
export function useSubmission<Result extends Payload>(
  form: Pick<Form<object>, "setErrors">,
  send: (button: string | undefined) => Promise<Result>,
  onDone?: (payload: Result) => void,
) {
  const { busy, save } = useSave();
  const [otherErrors, setOtherErrors] = useState<UserError[]>([]);

  function show(element: HTMLFormElement, given: UserError[]) {
    const controls = controlsOf(element);
    const labels = new Map(controls.map(({ path, control }) => [path, control.dataset.name ?? path]));
    const labelOf = (error: UserError) => [...labels].find(([path]) => isErrorAt(error, path))?.[1];
    const errors = given.map((error) => withLabels(error, labels, labelOf(error)));
    flushSync(() => {
      form.setErrors(errors);
      setOtherErrors(errors.filter((error) => !controls.some(({ path }) => isErrorAt(error, path))));
    });
    const first = controls.find(({ path }) => errors.some((error) => isErrorAt(error, path)))?.control;
    first?.closest("details")?.setAttribute("open", "");
    // The button lost the focus while it was disabled, and a keyboard would have to start from the top.
    if (first) first.focus();
    else setTimeout(() => document.activeElement === document.body && focusButton(element));
  }

  function onSubmit(event: SubmitEvent<HTMLFormElement>) {
    event.preventDefault();
    const element = event.currentTarget;
    const missing = findIncompleteInputs(element);
    if (missing.length > 0) return show(element, missing);
    const button = event.nativeEvent.submitter?.getAttribute("value") ?? undefined;
    save({ send: () => send(button), onDone, onErrors: (errors) => show(element, errors) });
  }

  return { busy, otherErrors, formProps: { noValidate: true, autoComplete: "off", onSubmit } };
}
