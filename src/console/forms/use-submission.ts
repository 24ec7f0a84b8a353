import { useState, type SubmitEvent } from "react";
import { flushSync } from "react-dom";
import { messageOf, type Payload, type UserError } from "../api/client";
import { wasDeclined } from "../api/confirmation";
import { isAt, type Form } from "./use-form";

type Control = HTMLInputElement | HTMLSelectElement | HTMLTextAreaElement;

function controlsOf(element: HTMLFormElement): { path: string; control: Control }[] {
  const controls = Array.from(element.querySelectorAll<Control>("[data-path]"));
  return controls.map((control) => ({ path: control.dataset.path ?? "", control }));
}

/** Only what could not be sent at all. Every other rule is the server's. */
function unfinished(element: HTMLFormElement): UserError[] {
  return controlsOf(element).flatMap(({ path, control: { validity, type } }) => {
    // Half a date reads as none, and would clear the stored one.
    if (validity.badInput) return [{ code: "INVALID", field: [path], message: "Finish this, or clear it." }];
    const message = type === "checkbox" ? "Choose at least one." : "This needs a value.";
    return validity.valueMissing ? [{ code: "REQUIRED", field: [path], message }] : [];
  });
}

/** Sends a form. Each error goes to its input, and the first of those gets the focus. */
export function useSubmission<Result extends Payload>(
  form: Pick<Form<object>, "setErrors">,
  send: () => Promise<Result>,
  onDone?: (payload: Result) => void,
) {
  const [busy, setBusy] = useState(false);
  const [otherErrors, setOtherErrors] = useState<UserError[]>([]);

  function show(element: HTMLFormElement, errors: UserError[]) {
    const controls = controlsOf(element);
    flushSync(() => {
      form.setErrors(errors);
      setOtherErrors(errors.filter((error) => !controls.some(({ path }) => isAt(error, path))));
    });
    const first = controls.find(({ path }) => errors.some((error) => isAt(error, path)))?.control;
    first?.closest("details")?.setAttribute("open", "");
    first?.focus();
  }

  async function submit(element: HTMLFormElement) {
    const missing = unfinished(element);
    if (missing.length > 0) return show(element, missing);
    setBusy(true);
    try {
      const payload = await send();
      show(element, wasDeclined(payload) ? [] : payload.userErrors);
      if (payload.userErrors.length === 0) onDone?.(payload);
    } catch (error) {
      show(element, [{ code: "FAILED", message: messageOf(error) }]);
    } finally {
      setBusy(false);
    }
  }

  function onSubmit(event: SubmitEvent<HTMLFormElement>) {
    event.preventDefault();
    if (!busy) void submit(event.currentTarget);
  }

  return { busy, otherErrors, formProps: { noValidate: true, autoComplete: "off", onSubmit } };
}
