import { expect, test } from "vitest";
import { applyChanges } from "../../engine/internal";
import { BLANK } from "../repro/snapshot";
import type { Update } from "./protocol";
import { Responder } from "./responder";

const REST = { edits: "set b = 3", expected: null, options: BLANK.options };
const analysisOf = (source: string, edits = "") => new Responder().update({ ...REST, source, edits }).analysis;

test("patches keep the page's result current, and leave it alone while the source is invalid", () => {
  const responder = new Responder();
  let shown = "a = 1\nb = 2\n";
  const send = (source: Update["source"]) => {
    const { patch, analysis } = responder.update({ ...REST, source });
    shown = applyChanges(shown, patch);
    return [shown, analysis.stale];
  };
  expect(send(shown)).toEqual(["a = 1\nb = 3\n", false]);
  expect(send([{ from: 4, to: 5, insert: "" }])).toEqual(["a = 1\nb = 3\n", true]);
  expect(send([{ from: 4, to: 4, insert: "7" }])).toEqual(["a = 7\nb = 3\n", false]);
});

test("each line of the script says what it did", () => {
  const { steps, lines, comments } = analysisOf("# a\na = 1\n\nb = 2 # b\n", "remove a\nset b = 2\nrename c to d");
  expect(steps.map(({ note }) => note)).toEqual(["−3, 1 comment removed", "no change", "skipped"]);
  expect(lines).toEqual({ changed: 3, added: 0, removed: 3 });
  expect(comments).toEqual({ kept: 1, moved: 0, removed: 1 });
});

test.each([
  ["UTF-8, LF", "a = 1\n"],
  ["UTF-8 with BOM, CRLF", "\uFEFFa = 1\r\n"],
  ["UTF-8, mixed line endings, no final newline", "a = 1\r\nb = 2\nc = 3"],
])("the encoding is described as %s", (encoding, source) => {
  expect(analysisOf(source).encoding).toBe(encoding);
});
