import type { CatalogueFile } from "./category-state.js";
import type { Editions } from "./editions.js";
import { isFree } from "./free-file.js";
import { about, WARNED, type CatalogueProblem } from "./problem.js";

/** A URL is hard to guess if it has a query, which may be a signature, or a long run of letters and digits. */
function isGuessable(url: string): boolean {
  const { search, pathname } = new URL(url);
  return search === "" && !pathname.match(/[a-z\d]{12,}/gi)?.some((run) => /\d/.test(run));
}

export function* accessProblems(file: CatalogueFile, editions: Editions): Iterable<CatalogueProblem> {
  const { url, givenAway, freeFromNowOn } = file.item;
  if (!isFree(file)) {
    if (url === null || !isGuessable(url)) return;
    const explanation =
      "It is a paid link, and anyone who learns or guesses its URL can download it with no Download ID. Upload the file instead, or put a long random part into the URL.";
    yield { ...about(file), code: "UNGUARDED_LINK", severities: { new: "warning", edit: "warning" }, explanation };
    return;
  }
  const paid = givenAway || freeFromNowOn ? undefined : editions.paidFileOf(file);
  // A version from before its edition became paid is rightly free.
  if (!paid || paid.release.versionKey > file.release.versionKey) return;
  yield {
    ...about(file),
    code: "FREE_FILE_IN_PAID_LINE",
    severities: { ...WARNED, lasts: "always" },
    explanation: `Anyone can download it, though its edition is paid (${paid.item.filename}), and nobody confirmed that. Give it an access level, or mark it as given away or as free from now on.`,
  };
}
