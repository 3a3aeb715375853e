import { type ReactNode, useEffect } from "react";
import { usePage } from "../../ui/parts/hooks";
import { Icon } from "../../ui/parts/Icon";
import { showStage, startOf } from "./course";
import { ExampleWords } from "./ExampleWords";
import { ExercisePanel } from "./ExercisePanel";
import { type Start, startOver } from "./exercises";
import { findLesson, isExerciseOf } from "./lessons";
import "./lesson.css";

function StartOver({ start }: { start: Start }) {
  return (
    <button type="button" className="start-over" title="Start over" onClick={() => startOver(start)}>
      <Icon name="restart" />
      <span>Start over</span>
    </button>
  );
}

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
        <StartOver start={start} />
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
      <StartOver start={startOf(lesson, "example")} />
      {children}
    </ExampleWords>
  );
}
