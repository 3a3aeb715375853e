import { useEffect, useRef, useState } from "react";
import type { Exercise } from "../../repro/snapshot";
import { EMBEDDED } from "../../session/storage/embedding";
import { useAnswer } from "../../ui/parts/hooks";
import { IconButton } from "../../ui/parts/Icon";
import { Prose } from "../../ui/parts/Prose";
import type { Example } from "./example";
import { leaveExercise, startOver } from "./exercises";
import { Hints } from "./Hints";
import { LessonSteps } from "./LessonSteps";
import { markDone } from "./progress";

/** An exercise, checked as the learner types. `example` is the lesson that it came with. */
export function ExerciseBar({ exercise, example }: { exercise: Exercise; example: Example | undefined }) {
  const { title, instructions, goal, checksComments } = exercise;
  const hints = useAnswer("exerciseHints", { goal, checksComments });
  const [showsHints, setShowsHints] = useState(false);
  const isSolved = hints?.length === 0;
  const lessonId = example?.exercise?.goal === goal ? example.id : undefined;
  useEffect(() => {
    if (isSolved && lessonId) markDone(lessonId);
  }, [isSolved, lessonId]);
  // On a small screen the words scroll, and the hints are at their end.
  const words = useRef<HTMLDivElement>(null);
  useEffect(() => {
    words.current?.scrollTo(0, showsHints ? words.current.scrollHeight : 0);
  }, [showsHints]);
  return (
    <section className={isSolved ? "lesson solved" : "lesson"} aria-label="Exercise">
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls, so the keyboard must reach it */}
      <div className="words" tabIndex={0} ref={words}>
        <h2>{title}</h2> <span className="instructions">{lessonId ? <Prose text={instructions} /> : instructions}</span>
        {checksComments && <span className="quiet"> Comments are checked too.</span>}
        {showsHints && hints && !isSolved && <Hints hints={hints} />}
      </div>
      <div className="controls">
        <b className={isSolved ? "outcome good" : "outcome quiet"} aria-live="polite">
          {hints && (isSolved ? "Solved" : "Not yet")}
        </b>
        {!isSolved && (
          <button
            type="button"
            className="outlined"
            aria-pressed={showsHints}
            onClick={() => setShowsHints(!showsHints)}
          >
            Hints
          </button>
        )}
        <IconButton icon="restart" label="Start over" onClick={() => startOver(exercise)} />
        {example && <LessonSteps example={example} />}
        {!EMBEDDED && <IconButton icon="close" label="Leave the exercise" onClick={leaveExercise} />}
      </div>
    </section>
  );
}
