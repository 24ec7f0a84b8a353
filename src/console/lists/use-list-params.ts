import { useLocation, useNavigate } from "react-router";

/** A list keeps its search, filters and order in the address, and its cursors in the history, so Back returns to it. */
export function useListParams() {
  const location = useLocation();
  const navigate = useNavigate();
  const parameters = new URLSearchParams(location.search);
  const options = { replace: true, preventScrollReset: true };
  return {
    get: (name: string) => parameters.get(name) ?? "",
    /** The end cursor of each page before this one. */
    cursors: (location.state as { cursors?: string[] } | null)?.cursors ?? [],

    /** Goes back to the first page too. */
    set(changes: Record<string, string>) {
      // A debounced caller may hold an outdated `location`, so the browser's own is read.
      const next = new URLSearchParams(window.location.search);
      for (const [name, value] of Object.entries(changes)) {
        if (value === "") next.delete(name);
        else next.set(name, value);
      }
      void navigate({ search: next.toString() }, options);
    },

    setCursors: (cursors: string[]) => {
      void navigate({ search: location.search }, { ...options, state: { cursors } });
    },
  };
}
