import { useRef, useState } from "react";
import { thrownAsUserErrors, type Payload, type UserError } from "../api/client";
import { wasDeclined } from "../api/confirmation";
import { reportErrors } from "../parts/feedback";
import { leaveFreely } from "./leave-guard";

interface Save<Result> {
  send: () => Promise<Result>;
  onDone?: (payload: Result) => void;
  /** Also called with no errors, which clears the earlier ones. By default the errors show as a notification. */
  onErrors?: (errors: UserError[]) => void;
  /** The server asked for a confirmation, and the user said no. */
  onDeclined?: () => void;
}

/** Every form, dialog and button sends its write through here. It never throws. */
export async function save<Result extends Payload>({
  send,
  onDone,
  onErrors = reportErrors,
  onDeclined,
}: Save<Result>) {
  try {
    const payload = await send();
    onErrors(wasDeclined(payload) ? [] : payload.userErrors);
    if (wasDeclined(payload)) onDeclined?.();
    else if (payload.userErrors.length === 0) leaveFreely(() => onDone?.(payload));
  } catch (error) {
    onErrors(thrownAsUserErrors(error));
  }
}

/** For a control that stays on the page: it ignores a second click or key press while the first is on its way. */
export function useSave() {
  const [busy, setBusy] = useState(false);
  const pending = useRef<Promise<void>>(undefined);
  function saveOnce<Result extends Payload>(steps: Save<Result>): void {
    setBusy(true);
    pending.current ??= save(steps).finally(() => {
      pending.current = undefined;
      setBusy(false);
    });
  }
  return { busy, save: saveOnce };
}
