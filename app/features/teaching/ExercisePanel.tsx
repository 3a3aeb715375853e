import { type ReactNode, useEffect, useId, useState } from "react";
import type { Exercise } from "../../repro/snapshot";
import { useAnswer } from "../../ui/parts/hooks";
import { Prose } from "../../ui/parts/Prose";
import { GoalData } from "./GoalData";
import { HintSteps } from "./Hints";
import type { Lesson } from "./lessons";
import { NOTATION_WORDS } from "./notations";
import { markDone } from "./progress";

/** What is checked besides the data. A lesson says that in its own words, and an author may not have. */
function alsoChecked({ requires, checksComments }: Exercise, lesson: Lesson | undefined): string {
  const asked = lesson ? [] : requires.map(({ path, writtenAs }) => `\`${path}\` ${NOTATION_WORDS[writtenAs]}`);
  const ways = asked.length ? `Write ${new Intl.ListFormat("en-GB").format(asked)}. ` : "";
  return ways + (checksComments ? "Comments are checked too." : "");
}

interface Props {
  exercise: Exercise;
  /** The lesson that it ends, if any. */
  lesson: Lesson | undefined;
  /** More controls. */
  children: ReactNode;
}

/** An exercise, checked as the learner types. */
export function ExercisePanel({ exercise, lesson, children }: Props) {
  const { title, instructions, goal, checksComments, requires, goalView } = exercise;
  const hints = useAnswer("exerciseHints", { goal, checksComments, requires });
  const [showsHints, setShowsHints] = useState(false);
  const hintsId = useId();
  const isSolved = hints?.length === 0;
  useEffect(() => {
    if (isSolved && lesson) markDone(lesson.id);
  }, [isSolved, lesson]);
  const isCurrent = lesson?.exercise.goal === goal;
  return (
    <section className={isSolved ? "lesson exercise solved" : "lesson exercise"} aria-label="Exercise">
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls, so the keyboard must reach it */}
      <div className="words" tabIndex={0}>
        <h2>{title}</h2>{" "}
        <p className="about instructions">
          <Prose text={instructions} />{" "}
          <span className="quiet">
            <Prose text={alsoChecked(exercise, lesson)} />
          </span>
        </p>
      </div>
      {goalView !== "hidden" && <GoalData goal={goal} view={goalView} />}
      <div className="controls">
        <b className={isSolved ? "exercise-state good" : "exercise-state quiet"} aria-live="polite">
          {hints && (isSolved ? "Solved" : "Not yet")}
        </b>
        {!isSolved && (
          <button
            type="button"
            className="outlined"
            aria-pressed={showsHints}
            aria-controls={hintsId}
            onClick={() => setShowsHints(!showsHints)}
          >
            Hints
          </button>
        )}
        {children}
      </div>
      <div id={hintsId} className="help" hidden={!showsHints || isSolved}>
        {showsHints && hints && <HintSteps hints={hints} goal={goal} lesson={isCurrent ? lesson : undefined} />}
      </div>
    </section>
  );
}
