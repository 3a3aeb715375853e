import { describe, expect, test } from "vitest";
import { inspect, runScript } from "../../../engine/index";
import { applyChanges } from "../../../engine/internal";
import { COURSE, SAMPLE_TITLES } from "../../shared/course";
import type { Settings } from "../../shared/settings";
import { lineHunks } from "../../text/line-diff";
import { Workspace } from "../../worker/workspace";
import { readExample, sectionsOf } from "./example";
import { findLesson, LESSONS } from "./lessons";
import { SAMPLES } from "./samples";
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
  const { id, title, about, source, edits, options, cursor, suggestion } = readExample(path, file);
  const lesson = findLesson(id);
  const sections = sectionsOf(file);

  describe(title, () => {
    test("has its words, and its cursor in the source", () => {
      expect([title, ...about, suggestion.words]).not.toContain("");
      expect(source).toContain(cursor);
    });

    test("gives what it says", () => {
      expect(outcome(source, source, edits, options)).toBe(sections.gives);
    });

    if (suggestion.edits || suggestion.options) {
      test("gives what it says when it is tried", () => {
        const shown = runScript(source, edits, options).text;
        expect(outcome(shown, source, edits + suggestion.edits, suggestion.options ?? options)).toBe(
          sections["try gives"],
        );
      });
    }

    if (lesson) {
      const { exercise, solution } = lesson;
      const hintsFor = (text: string, commands: string) => {
        const workspace = new Workspace();
        workspace.update({ source: text, edits: commands, expected: null, options: lesson.exerciseOptions });
        return exerciseHints(workspace, exercise);
      };
      const hintsForAnswer = (answer: string) => (solution ? hintsFor(exercise.source, answer) : hintsFor(answer, ""));

      test("ends in an exercise that starts unsolved, and that its solution solves", () => {
        expect(exercise.instructions).not.toBe("");
        expect(hintsFor(exercise.source, exercise.edits)).not.toEqual([]);
        expect(hintsForAnswer(solution || exercise.goal)).toEqual([]);
      });

      test("has a hint and a rule for a likely wrong answer", () => {
        const hints = hintsForAnswer(sections["exercise wrong"]);
        expect(hints.map(({ wrong }) => wrong).join("\n")).toContain(sections["exercise wrong hint"].trim());
        expect(lesson.rule || hints.map(({ rule }) => rule).join("\n")).toContain(
          sections["exercise wrong rule"].trim(),
        );
      });
    }

    if ("fixed gives" in sections) {
      test("runs once each fix is taken", () => {
        expect(outcome(fixAll(source), fixAll(source), edits, options)).toBe(sections["fixed gives"]);
      });
    }
  });
}

test("every id that a released link may hold is still an example's", () => {
  const released = `welcome three-ways root-keys dotted-keys arrays-of-tables nested-arrays strings numbers-and-dates
    what-1.1-adds who-owns-a-comment rearranging merging common-mistakes defining-twice cargo pyproject gradle logger
    keys-and-values types arrays tables edits picking-elements adding-in-order disable-and-enable`;
  const ids = Object.entries(FILES).map(([path, file]) => readExample(path, file).id);
  expect(ids).toEqual(expect.arrayContaining(released.split(/\s+/)));
  expect(new Set(ids).size).toBe(ids.length);
});

test("the table of contents lists the examples' files, in their order", () => {
  expect(Object.entries(SAMPLE_TITLES)).toEqual(SAMPLES.map(({ id, title }) => [id, title]));
  expect(COURSE).toMatchObject(LESSONS.map(({ id, title }) => ({ id, title })));
});

test("the lessons on TOML itself use no commands", () => {
  const first = LESSONS.filter((_, index) => COURSE[index].part === COURSE[0].part);
  const uses = first.flatMap(({ edits, suggestion, exercise, solution, shows }) => [
    edits,
    suggestion.edits,
    exercise.edits,
    solution,
    ...shows,
  ]);
  expect(uses.filter(Boolean)).toEqual([]);
});
