// Opening the examples, and moving through the course.
// A lesson has two stages, its example and its exercise, and each reopens as it was left.
import type { Snapshot } from "../../repro/snapshot";
import { bringForward } from "../../session/front";
import { load, loadDraft } from "../../session/loading";
import { dismiss } from "../../session/notices";
import { listAttempts, type StoredDraft } from "../../session/storage/drafts";
import { snapshotOf, store, watch } from "../../session/store";
import { isLesson } from "../../shared/course";
import { exampleScripts } from "./catalog";
import { snapshotOfExample } from "./example";
import { snapshotOfExercise } from "./exercises";
import { chooseLayout, layout } from "./layout";
import { findLesson, LESSONS, type Lesson } from "./lessons";
import { findSample, SAMPLES } from "./samples";

export type Stage = "example" | "exercise";

const stageOf = ({ exercise }: Pick<Snapshot, "exercise">): Stage => (exercise ? "exercise" : "example");

for (const { edits } of [...SAMPLES, ...LESSONS]) exampleScripts.add(edits);

/** Attempts that storage does not have, as in an embedded page, by lesson and stage. They last as long as the tab. */
const unsaved = new Map<string, StoredDraft>();

watch(["work"], (_, left) => {
  if (!isLesson(left.example)) return;
  const key = `${left.example} ${stageOf(left)}`;
  if (left.draft === "saved") unsaved.delete(key);
  else unsaved.set(key, { id: left.work.draft.id, savedAt: Date.now(), snapshot: snapshotOf(left) });
});

/** Newest first. */
const attemptsAt = ({ id }: Lesson): StoredDraft[] =>
  [...listAttempts(), ...unsaved.values()]
    .filter(({ snapshot }) => snapshot.example === id)
    .sort((a, b) => b.savedAt - a.savedAt);

export function startOf(lesson: Lesson, stage: Stage): Snapshot {
  const { id, name, tab, shows, exercise, exerciseOptions: options } = lesson;
  const start =
    stage === "example"
      ? snapshotOfExample(lesson)
      : { ...snapshotOfExercise(exercise, { name, options }), example: id, tab };
  // The picture is of the text that the cursor is in, and in a lesson on editing it is the result that changes.
  const drawsResult = tab === "structure" && shows.includes("result");
  return drawsResult ? { ...start, selection: { ...start.selection, side: "result" } } : start;
}

function open(lesson: Lesson, stage: Stage, attempt: StoredDraft | undefined): void {
  const isInLesson = isLesson(store.getState().example);
  const message = `Opened “${lesson.title}”.`;
  if (attempt) loadDraft(attempt, message);
  else load(startOf(lesson, stage), "example", message);
  // Within the course nothing is replaced, so there is nothing to undo.
  if (isInLesson) dismiss("load");
}

export function showInLessonLayout({ tab }: Lesson): void {
  if (store.getState().tab === "compare") store.setState({ tab });
  chooseLayout("lesson");
}

/** Opens a sample from its start, or a lesson where it was left. */
export function showExample(id: string): void {
  const [sample, lesson] = [findSample(id), findLesson(id)];
  if (sample) {
    load(snapshotOfExample(sample), "example", `Opened “${sample.title}”.`);
    bringForward(...sample.shows);
  } else if (lesson) {
    if (store.getState().example !== id) open(lesson, "example", attemptsAt(lesson)[0]);
    showInLessonLayout(lesson);
  }
}

/** Goes from a lesson's example to its exercise, or back, in the layout that is on the screen. */
export function showStage(lesson: Lesson, stage: Stage): void {
  const { chosen } = layout.getState();
  open(
    lesson,
    stage,
    attemptsAt(lesson).find(({ snapshot }) => stageOf(snapshot) === stage),
  );
  chooseLayout(chosen);
}
