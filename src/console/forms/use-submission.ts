import { useState, type SubmitEvent } from "react";
import { flushSync } from "react-dom";
import type { Payload, UserError } from "../api/client";
import { useSave } from "./save";
import { isErrorAt, type Form } from "./use-form";

type Control = HTMLInputElement | HTMLSelectElement | HTMLTextAreaElement;

function controlsOf(element: HTMLFormElement): { path: string; control: Control }[] {
  const controls = Array.from(element.querySelectorAll<Control>("[data-path]"));
  return controls.map((control) => ({ path: control.dataset.path ?? "", control }));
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

  function show(element: HTMLFormElement, errors: UserError[]) {
    const controls = controlsOf(element);
    flushSync(() => {
      form.setErrors(errors);
      setOtherErrors(errors.filter((error) => !controls.some(({ path }) => isErrorAt(error, path))));
    });
    const first = controls.find(({ path }) => errors.some((error) => isErrorAt(error, path)))?.control;
    first?.closest("details")?.setAttribute("open", "");
    first?.focus();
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
