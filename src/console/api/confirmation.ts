import type { DocumentNode } from "graphql";
import { sharedState } from "../parts/shared-state";
import type { Payload, UserError } from "./client";

export const isConfirmationRequest = ({ code }: UserError) => code === "CONFIRMATION_REQUIRED";

/** Replaces the server's requests for confirmation once the user has said no. It is never shown. */
export const DECLINED: UserError = { code: "DECLINED", message: "Nothing was changed." };

export const wasDeclined = ({ userErrors }: Payload) => userErrors.includes(DECLINED);

export function takesConfirm({ definitions }: DocumentNode): boolean {
  return definitions.some(
    (definition) =>
      "operation" in definition &&
      definition.variableDefinitions?.some(({ variable }) => variable.name.value === "confirm"),
  );
}

interface PendingConfirmation {
  effects: UserError[];
  answer: (isConfirmed: boolean) => void;
}

const pending = sharedState<PendingConfirmation>();

export const usePendingConfirmation = pending.useValue;

export function declinePending(): void {
  pending.get()?.answer(false);
}

export function requestConfirmation(effects: UserError[]): Promise<boolean> {
  declinePending();
  return new Promise((resolve) => {
    function answer(isConfirmed: boolean) {
      pending.set(undefined);
      resolve(isConfirmed);
    }
    pending.set({ effects, answer });
  });
}
