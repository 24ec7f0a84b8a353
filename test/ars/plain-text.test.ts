import { expect, it } from "vitest";
import { toTexts } from "../../src/ars/plain-text-tasks.js";

it.each([
  ['<p>One <a href="x" title="a > b">&amp; two</a></p><ul><li>A</li><li>B</li></ul>', "One & two\n\nA\nB"],
  ["A<script>x('<b>')</script><style>b {}</style> < B<br>C", "A < B\nC"],
  [`${"<i>".repeat(300_000)}Deep`, "Deep"],
])("reads an ARS description as its text (%#)", (html, text) => {
  expect(toTexts([html])).toEqual([text]);
});
