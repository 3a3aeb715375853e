import { useEffect, useRef } from "react";
import { store } from "../../session/store";
import { usePage } from "../../ui/parts/hooks";
import { IconButton } from "../../ui/parts/Icon";
import { Prose } from "../../ui/parts/Prose";
import { findExample, LESSONS, openExample, startExercise, tryExample, WELCOME } from "./catalog";
import { ExerciseBar } from "./ExerciseBar";
import type { Example } from "./example";
import { LessonSteps } from "./LessonSteps";

function ExampleBar({ example }: { example: Example }) {
  const { title, about, attempt, exercise } = example;
  const isTried = usePage(({ edits }) => !!attempt.edits && edits.text.toString().includes(attempt.edits));
  return (
    <section className="lesson" aria-label="About this example">
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls on a small screen, so the keyboard must reach it */}
      <div key={example.id} className="words" tabIndex={0}>
        <h2>{title}</h2> <Prose text={about} />
        <p>
          <b>Try:</b> <Prose text={attempt.words} />
        </p>
      </div>
      <div className="controls">
        {(attempt.edits || attempt.options) && (
          <button type="button" className="outlined" disabled={isTried} onClick={() => tryExample(example)}>
            Try it
          </button>
        )}
        {exercise && (
          <button type="button" className="outlined" onClick={() => startExercise(example)}>
            Exercise
          </button>
        )}
        {example === WELCOME && (
          <button type="button" className="outlined" onClick={() => openExample(LESSONS[0] ?? WELCOME)}>
            Start the lessons
          </button>
        )}
        <LessonSteps example={example} />
        <IconButton icon="close" label="Hide this introduction" onClick={() => store.setState({ example: null })} />
      </div>
    </section>
  );
}

/** The words that go with the open example or exercise. */
export function Lesson() {
  const example = usePage((state) => findExample(state.example));
  const exercise = usePage((state) => state.exercise);
  // The button that starts an exercise, or leaves one for a lesson, goes with its bar. The focus goes to the new words.
  const shown = useRef(exercise);
  useEffect(() => {
    const isFocusLost = shown.current !== exercise && document.activeElement === document.body;
    if (isFocusLost) document.querySelector<HTMLElement>(".lesson .words")?.focus();
    shown.current = exercise;
  }, [exercise]);
  if (exercise) return <ExerciseBar key={exercise.goal} exercise={exercise} example={example} />;
  return example && <ExampleBar example={example} />;
}
