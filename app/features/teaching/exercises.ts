import { BLANK, type Exercise, type Snapshot } from "../../repro/snapshot";
import { changeText } from "../../session/editing";
import { inform } from "../../session/notices";
import { store } from "../../session/store";
import { differingPart } from "../../shared/differing-part";

/** What a learner opens. It has none of the author's own work, whose edits would be the answer. */
export function snapshotOfExercise(
  exercise: Exercise,
  { name, options }: Pick<Snapshot, "name" | "options">,
): Snapshot {
  return { ...BLANK, name, options, exercise, source: exercise.source, edits: exercise.edits };
}

function retype(texts: Record<"source" | "edits", string>): void {
  for (const editor of ["source", "edits"] as const) {
    changeText(editor, [differingPart(store.getState()[editor].text.toString(), texts[editor])]);
  }
}

export function startOver(exercise: Exercise): void {
  const { source, edits } = store.getState();
  const attempt = { source: source.text.toString(), edits: edits.text.toString() };
  retype(exercise);
  inform("exercise", "Back at the start of the exercise.", [{ label: "Undo", run: () => retype(attempt) }]);
}

export function leaveExercise(): void {
  const { exercise, example } = store.getState();
  store.setState({ exercise: null, example: null });
  inform("exercise", "Left the exercise.", [{ label: "Undo", run: () => store.setState({ exercise, example }) }]);
}
