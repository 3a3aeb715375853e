import { describe, expect, test } from "vitest";
import { inspect, runScript } from "../../../engine/index";
import { applyChanges } from "../../../engine/internal";
import type { Settings } from "../../shared/settings";
import { lineHunks } from "../../text/line-diff";
import { workspaceOf } from "../../worker/testing";
import { readExample, sectionsOf } from "./example";
import { exerciseHints } from "./worker/check";

const FILES = import.meta.glob<string>("./*/*.txt", { query: "?raw", import: "default", eager: true });

/** What a `gives` section lists: the lines that change from `before`, or each kind of problem. */
function outcome(before: string, source: string, edits: string, options: Settings): string {
  const { text, diagnostics, steps } = runScript(source, edits, options);
  if (diagnostics.length) return [...new Set(diagnostics.map(({ code }) => `! ${code}\n`))].join("");
  expect(steps.filter((step) => step.outcome === "failed")).toEqual([]);
  const signed = lineHunks(before, text).flatMap(({ removed, added }) => [
    removed.map((it) => `-${it}`),
    added.map((it) => `+${it}`),
  ]);
  return signed.flat().join("");
}

function fixAll(source: string): string {
  const fix = inspect(source).diagnostics[0]?.fixes?.[0];
  return fix ? fixAll(applyChanges(source, fix.changes)) : source;
}

for (const [path, file] of Object.entries(FILES)) {
  const { title, about, source, edits, options, cursor, attempt, exercise } = readExample(path, file);
  const sections = sectionsOf(file);

  describe(title, () => {
    test("has its words, and its cursor in the source", () => {
      expect([title, about, attempt.words]).not.toContain("");
      expect(source).toContain(cursor);
    });

    test("gives what it says", () => {
      expect(outcome(source, source, edits, options)).toBe(sections.gives);
    });

    if (attempt.edits || attempt.options) {
      test("gives what it says when it is tried", () => {
        const shown = runScript(source, edits, options).text;
        expect(outcome(shown, source, edits + attempt.edits, attempt.options ?? options)).toBe(sections["try gives"]);
      });
    }

    if (exercise) {
      test("has an exercise that starts unsolved, and can be solved", () => {
        expect(exerciseHints(workspaceOf(exercise.source, exercise.edits), exercise)).not.toEqual([]);
        const solution = sections["exercise solution"];
        const solved = solution ? workspaceOf(exercise.source, solution) : workspaceOf(exercise.goal);
        expect(exerciseHints(solved, exercise)).toEqual([]);
      });
    }

    if (sections["fixed gives"]) {
      test("runs once each fix is taken", () => {
        expect(outcome(fixAll(source), fixAll(source), edits, options)).toBe(sections["fixed gives"]);
      });
    }
  });
}

test("every id that a released link may hold is still an example's", () => {
  const released = `welcome three-ways root-keys dotted-keys arrays-of-tables nested-arrays strings numbers-and-dates
    what-1.1-adds who-owns-a-comment rearranging merging common-mistakes defining-twice cargo pyproject gradle logger`;
  const ids = Object.entries(FILES).map(([path, file]) => readExample(path, file).id);
  expect(ids).toEqual(expect.arrayContaining(released.split(/\s+/)));
  expect(new Set(ids).size).toBe(ids.length);
});
