import fc from "fast-check";
import { expect, test } from "vitest";
import { readExample } from "../features/teaching/example";
import { queries } from "./queries";
import { workspaceOf } from "./testing";

const FILES = import.meta.glob<string>("../features/teaching/*/*.txt", {
  query: "?raw",
  import: "default",
  eager: true,
});
const EXAMPLES = Object.entries(FILES).map(([path, file]) => readExample(path, file));
const PIECES = [
  "",
  "\n",
  "\r\n",
  "\r",
  "[",
  "]",
  "{",
  "}",
  '"',
  "'''",
  "#",
  "=",
  ".",
  ",",
  "\\",
  "\\U99999999",
  "\ud800",
  "🌱",
  "9",
];

test("every question has an answer at any place in a text that is being typed", () => {
  const slips = fc.array(fc.tuple(fc.noBias(fc.nat(999)), fc.nat(4), fc.constantFrom(...PIECES)), { maxLength: 2 });
  const slipped = (text: string, cuts: [number, number, string][]) =>
    cuts.reduce(
      (old, [at, length, insert]) =>
        old.slice(0, at % (old.length + 1)) + insert + old.slice((at % (old.length + 1)) + length),
      text,
    );
  const cases = fc.record({
    example: fc.constantFrom(...EXAMPLES),
    inSource: slips,
    inEdits: slips,
    place: fc.noBias(fc.nat(999)),
    side: fc.constantFrom("source", "result"),
    mode: fc.constantFrom("tables", "syntax"),
    filter: fc.constantFrom("", "a"),
  });
  const property = fc.property(cases, ({ example, inSource, inEdits, place, side, mode, filter }) => {
    const edits = slipped(example.edits, inEdits);
    const workspace = workspaceOf(slipped(example.source, inSource), edits);
    const { length } = workspace.parsed(side).text;
    const head = place % (length + 1);
    const selection = { side, anchor: head, head, row: null };
    const window = { first: 0, count: 999 };
    const editsCursor = place % (edits.length + 1);
    const spans = [
      ...queries.details(workspace, { mode, selection }).spans,
      ...queries.whitespace(workspace, { side, parts: [{ from: 0, to: length }] }),
      ...queries.structureHighlight(workspace, { side, offset: head }).spans,
    ];
    const { root } = queries.structure(workspace, { side, unfolding: { isOpen: {}, pages: {}, around: [] } });
    for (const { id } of root.inside.boxes) spans.push(...queries.structureHighlight(workspace, { side, id }).spans);
    for (const { from, to } of spans) expect(0 <= from && from <= to && to <= length).toBe(true);
    for (const row of queries.tree(workspace, { view: { mode, selection, filter, toggled: {} }, window }).rows)
      expect(0 <= row.from && row.from <= row.to && row.to <= workspace.parsed(row.side).text.length).toBe(true);
    queries.comments(workspace, { filter: "all", cursor: head, window });
    queries.commentAt(workspace, head);
    queries.hunks(workspace, { against: "source", editsCursor, from: 0, to: length });
    queries.complete(workspace, { before: "", typed: edits.slice(0, editsCursor).split("\n").at(-1) ?? "" });
    JSON.parse(queries.json(workspace, { tagged: mode === "syntax" }));
  });
  fc.assert(property, { seed: 1, numRuns: 500 });
});
