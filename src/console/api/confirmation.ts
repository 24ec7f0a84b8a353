import type { DocumentNode } from "graphql";
import { sharedState } from "../parts/shared-state";
import type { Payload, UserError } from "./client";

export const isQuestion = ({ code }: UserError) => code === "CONFIRMATION_REQUIRED";

/** Stands for the server's questions once the user has said no. There is nothing to show. */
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

export function askToConfirm(effects: UserError[]): Promise<boolean> {
  declinePending();
  return new Promise((resolve) => {
    function answer(isConfirmed: boolean) {
      pending.set(undefined);
      resolve(isConfirmed);
    }
    pending.set({ effects, answer });
  });
}
