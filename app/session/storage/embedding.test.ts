import { expect, test } from "vitest";
import { embedSnippet, panesIn } from "./embedding";

test.each([
  ["", undefined],
  ["?other=1", undefined],
  ["?embed", ["source", "edits", "result"]],
  ["?embed=unheard-of", ["source", "edits", "result"]],
  ["?embed=tree,source,tree", ["source", "tree"]],
  ["?embed=source%2Cdata&utm=1", ["source", "data"]],
])("the query %j asks for %j", (query, panes) => {
  expect(panesIn(query)).toEqual(panes);
});

test("a snippet's address has the panes, and its title stays text", () => {
  const snippet = embedSnippet("https://example.org/toml/#v1/abc", ["source", "tree"], '"><script>', 300);
  expect(snippet).toContain('src="https://example.org/toml/?embed=source,tree#v1/abc"');
  expect(snippet).toContain('title="&#34;&#62;&#60;script&#62;"');
});
