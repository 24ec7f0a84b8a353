/** The level of the headings just under the page's own "Release notes". */
const TOP_LEVEL = 3;

/** Renumbers the headings of sanitised notes to fit the page's outline, because screen readers navigate by headings. */
export function fitNotes(notes: string): string {
  const above: number[] = [];
  let level = TOP_LEVEL;
  return (
    notes
      .replace(/<(\/?)h([1-6])>/g, (_tag, closing: string, written: string) => {
        if (closing) return `</h${level}>`;
        while ((above.at(-1) ?? 0) >= Number(written)) above.pop();
        level = Math.min(TOP_LEVEL + above.length, 6);
        above.push(Number(written));
        return `<h${level}>`;
      })
      .replace(/<(\/?)(?:main|nav|aside|header|footer)>/g, "<$1div>")
      // A wide table scrolls, and a keyboard must be able to reach it for that.
      .replace(/<table\b/g, '<div class="scrolls" tabindex="0"><table')
      .replaceAll("</table>", "</table></div>")
      .replace(/<img(?![^>]* alt=")/g, '<img alt=""')
  );
}
