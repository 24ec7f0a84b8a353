import { useLocation, useNavigate } from "react-router";

/** A list keeps its search, filters and order in the address, and its cursors in the history, so Back returns to it. */
export function useListAddress() {
  const location = useLocation();
  const navigate = useNavigate();
  const parameters = new URLSearchParams(location.search);
  const options = { replace: true, preventScrollReset: true };
  return {
    get: (name: string) => parameters.get(name) ?? "",
    /** One for each page before this one. */
    cursors: (location.state as { cursors?: string[] } | null)?.cursors ?? [],

    /** Goes back to the first page too. */
    set(changes: Record<string, string>) {
      // The browser's own address, since a debounced caller may hold an old one.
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
