// The lessons, read from their files. Only code that loads on demand may import this.
import { choiceAmong, type Exercise, GOAL_VIEWS, NOTATIONS, TABS, type Tab } from "../../repro/snapshot";
import type { Settings } from "../../shared/settings";
import { type Example, oneLine, readExample, sectionsOf, settingsIn } from "./example";

export interface Lesson extends Example {
  /** The views that stand beside its editors. It opens on the first. */
  views: Tab[];
  exercise: Exercise;
  exerciseOptions: Settings;
  /** The rule that its hints give, where the checker's own would miss the point. */
  rule: string;
  /** Commands that solve the exercise, where it is about commands. */
  solution: string;
}

function readLesson(path: string, file: string): Lesson {
  const example = readExample(path, file);
  const sections = sectionsOf(file);
  const views = (oneLine(sections.views) || "structure").split(" ").map((view) => choiceAmong(TABS, view));
  const requirements = (sections["exercise requires"] ?? "").matchAll(/^(.+) (\S+)$/gm);
  return {
    ...example,
    tab: views[0] as Tab,
    views,
    exercise: {
      title: `Exercise: ${example.title}`,
      instructions: oneLine(sections.exercise),
      source: sections["exercise source"] ?? example.source,
      edits: sections["exercise edits"] ?? "",
      goal: sections["exercise goal"] ?? "",
      checksComments: oneLine(sections["exercise checks"]) === "comments",
      requires: [...requirements].map(([, path = "", way]) => ({ path, writtenAs: choiceAmong(NOTATIONS, way) })),
      goalView: choiceAmong(GOAL_VIEWS, oneLine(sections["exercise shows"])),
    },
    exerciseOptions: settingsIn(sections["exercise options"] ?? sections.options),
    rule: oneLine(sections["exercise rule"]),
    solution: sections["exercise solution"] ?? "",
  };
}

const FILES = import.meta.glob<string>("./lessons/*.txt", { query: "?raw", import: "default", eager: true });

export const LESSONS = Object.entries(FILES).map(([path, file]) => readLesson(path, file));

export const findLesson = (id: string | null): Lesson | undefined => LESSONS.find((lesson) => lesson.id === id);

/** A link or an attempt may hold the lesson's exercise as an earlier release had it, or someone's own exercise. */
export const isExerciseOf = (lesson: Lesson, { title, goal }: Exercise): boolean =>
  title === lesson.exercise.title || goal === lesson.exercise.goal;
