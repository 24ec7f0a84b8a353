import { useSyncExternalStore } from "react";

/** A value that code outside React sets, and components follow. */
export function sharedState<Value>() {
  let value: Value | undefined;
  const listeners = new Set<() => void>();
  const get = () => value;
  function subscribe(listener: () => void) {
    listeners.add(listener);
    return () => void listeners.delete(listener);
  }
  return {
    get,
    set(next: Value | undefined) {
      value = next;
      for (const listener of listeners) listener();
    },
    useValue: () => useSyncExternalStore(subscribe, get),
  };
}
