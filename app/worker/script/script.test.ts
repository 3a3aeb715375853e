import { expect, test } from "vitest";
import { workspaceOf } from "../testing";
import { complete } from "./completion";
import { promptLine, removal } from "./gestures";

const SOURCE = '[deps]\nserde = "1"\n# for jitter\nrand = "0.8"\n"a b" = 1\n';
const labels = (typed: string, before = "") =>
  complete(workspaceOf(SOURCE), { before, typed })?.options.map(({ label }) => label);

test.each([
  ["the top-level keys", "remove ", "", ["deps"]],
  ["the keys of a table", "set deps.", "", ["deps.serde", "deps.rand", 'deps."a b"']],
  ["a deep key by its name", "remove ran", "", ["deps.rand"]],
  ["a quoted key", 'remove deps."a ', "", ['deps."a b"']],
  ["what the lines above have made", "remove ", "rename deps to tools\n", ["tools"]],
  ["the words of a command", "remove deps ", "", ["keep-comments", "keep-empty"]],
  ["the siblings for before", "set deps.x = 1 before ", "", ["serde", "rand", '"a b"']],
  ["nothing for a value", "set deps.x = ", "", undefined],
])("completion offers %s", (_, typed, before, expected) => {
  expect(labels(typed, before)).toEqual(expected);
});

test("completion offers the commands", () => {
  expect(labels("re")).toEqual(expect.arrayContaining(["remove", "rename"]));
});

test.each([
  ["TOML stays as typed", "[0xff, 'a']", false, "[0xff, 'a']"],
  ["what is not TOML becomes a string", "1.2.3", false, '"1.2.3"'],
  ["an option cannot be slipped in", "1 verbatim", false, '"1 verbatim"'],
  ["text is escaped", 'C:\\ "x"\nformat', true, '"C:\\\\ \\"x\\"\\nformat"'],
])("in a field, %s", (_, value, asText, spelled) => {
  expect(promptLine(null, { command: "set", path: "a", value, asText })).toBe(`set a = ${spelled}`);
});

test("the preview of a removal has the comment that would go", () => {
  const spans = removal(workspaceOf(SOURCE), "deps.rand");
  expect(spans.map(({ from, to }) => SOURCE.slice(from, to)).join("")).toBe('# for jitter\nrand = "0.8"\n');
});
