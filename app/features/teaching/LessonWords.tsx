import { type ReactNode, useEffect } from "react";
import { usePage } from "../../ui/parts/hooks";
import { IconButton } from "../../ui/parts/Icon";
import { showStage, startOf } from "./course";
import { ExampleWords } from "./ExampleWords";
import { ExercisePanel } from "./ExercisePanel";
import { startOver } from "./exercises";
import { findLesson, isExerciseOf } from "./lessons";
import "./lesson.css";

/** The words of the open lesson or exercise, with their controls. `children` are more controls. */
export function LessonWords({ children }: { children?: ReactNode }) {
  const lesson = usePage((state) => findLesson(state.example));
  const exercise = usePage((state) => state.exercise);
  const options = usePage((state) => state.options);

  // The button that led here went with the words that it stood under, so the focus goes to the new words.
  useEffect(() => {
    const isFocusLost = document.activeElement === document.body && navigator.userActivation?.hasBeenActive;
    if (isFocusLost) document.querySelector<HTMLElement>(".lesson .words")?.focus({ preventScroll: true });
  }, [lesson, exercise]);

  if (exercise) {
    const ownLesson = lesson && isExerciseOf(lesson, exercise) ? lesson : undefined;
    const start = ownLesson ? startOf(ownLesson, "exercise") : { ...exercise, exercise, options };
    return (
      <ExercisePanel key={exercise.goal} exercise={exercise} lesson={ownLesson}>
        {lesson && (
          <button type="button" className="outlined" onClick={() => showStage(lesson, "example")}>
            Back to the example
          </button>
        )}
        <IconButton icon="restart" label="Start over" onClick={() => startOver(start)} />
        {children}
      </ExercisePanel>
    );
  }
  if (!lesson) return null;
  return (
    <ExampleWords example={lesson}>
      <button type="button" className="primary" onClick={() => showStage(lesson, "exercise")}>
        Exercise
      </button>
      <IconButton icon="restart" label="Start over" onClick={() => startOver(startOf(lesson, "example"))} />
      {children}
    </ExampleWords>
  );
}
