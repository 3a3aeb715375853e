import { BLANK, type Exercise, type Snapshot } from "../../repro/snapshot";
import { changeText } from "../../session/editing";
import { inform } from "../../session/notices";
import { snapshotOf, store } from "../../session/store";
import { differingPart } from "../../shared/differing-part";

/** What a learner opens. It has none of the author's own work, whose edits would be the answer. */
export function snapshotOfExercise(
  exercise: Exercise,
  { name, options }: Pick<Snapshot, "name" | "options">,
): Snapshot {
  return { ...BLANK, name, options, exercise, source: exercise.source, edits: exercise.edits };
}

export type Start = Pick<Snapshot, "source" | "edits" | "exercise" | "options">;

function goBackTo({ exercise, options, ...texts }: Start): void {
  for (const editor of ["source", "edits"] as const) {
    changeText(editor, [differingPart(store.getState()[editor].text.toString(), texts[editor])]);
  }
  store.setState({ exercise, options });
}

export function startOver(start: Start): void {
  const attempt = snapshotOf(store.getState());
  goBackTo(start);
  const what = start.exercise ? "exercise" : "example";
  inform("exercise", `Back at the start of the ${what}.`, [{ label: "Undo", run: () => goBackTo(attempt) }]);
}

/** The work stays on the page, as a draft of the user's own. */
export function leaveTeaching(what: "exercise" | "lesson"): void {
  const { exercise, example } = store.getState();
  store.setState({ exercise: null, example: null });
  inform("exercise", `Left the ${what}.`, [{ label: "Undo", run: () => store.setState({ exercise, example }) }]);
}
