import type { DocumentNode } from "graphql";
import { useSyncExternalStore } from "react";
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

let pending: PendingConfirmation | undefined;
const changes = new EventTarget();

function setPending(next: PendingConfirmation | undefined): void {
  pending = next;
  changes.dispatchEvent(new Event("change"));
}

function subscribe(listener: () => void): () => void {
  changes.addEventListener("change", listener);
  return () => changes.removeEventListener("change", listener);
}

export const usePendingConfirmation = () => useSyncExternalStore(subscribe, () => pending);

export function declinePending(): void {
  pending?.answer(false);
}

export function askToConfirm(effects: UserError[]): Promise<boolean> {
  declinePending();
  return new Promise((resolve) => {
    function answer(isConfirmed: boolean) {
      setPending(undefined);
      resolve(isConfirmed);
    }
    setPending({ effects, answer });
  });
}
