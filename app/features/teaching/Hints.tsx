import { useState } from "react";
import { figure } from "../../shared/wording";
import { usePage } from "../../ui/parts/hooks";
import { Prose } from "../../ui/parts/Prose";
import type { Lesson } from "./lessons";
import type { Hint } from "./types";

const MOST_SHOWN = 5;
/** More rules at once would bury the one that matters. The next comes when the first mistake is mended. */
const MOST_RULES = 2;

/** What is wrong. */
export function Hints({ hints }: { hints: Hint[] }) {
  return (
    <ul className="hints" aria-label="Hints">
      {hints.slice(0, MOST_SHOWN).map(({ wrong }) => (
        <li key={wrong}>
          <Prose text={wrong} />
        </li>
      ))}
      {hints.length > MOST_SHOWN && <li>And {figure(hints.length - MOST_SHOWN)} more.</li>}
    </ul>
  );
}

/** Each step, with the words of the button that leads on from it. */
const STEPS = {
  wrong: { button: "Show the rule", next: "rule" },
  rule: { button: "Show a solution", next: "solution" },
  solution: { button: "Hide the solution", next: "rule" },
} as const;

interface Props {
  hints: Hint[];
  goal: string;
  lesson: Pick<Lesson, "rule" | "solution"> | undefined;
}

/** First what is wrong, then the rule, and last a solution. Each comes only when it is asked for. */
export function HintSteps({ hints, goal, lesson }: Props) {
  const [step, setStep] = useState<keyof typeof STEPS>("wrong");
  const hasErrors = usePage((state) => state.analysis?.stale);
  const rules = lesson?.rule && !hasErrors ? [lesson.rule] : [...new Set(hints.map(({ rule }) => rule))];
  return (
    <>
      <h3>What is wrong</h3>
      <Hints hints={hints} />
      <div aria-live="polite">
        {step !== "wrong" && <h3>The rule</h3>}
        {step !== "wrong" &&
          rules.slice(0, MOST_RULES).map((rule) => (
            <p key={rule}>
              <Prose text={rule} />
            </p>
          ))}
        {step === "solution" && <h3>{lesson?.solution ? "A solution, as commands for Edits" : "A solution"}</h3>}
        {step === "solution" && <pre>{lesson?.solution || goal}</pre>}
      </div>
      <button type="button" className="outlined" onClick={() => setStep(STEPS[step].next)}>
        {STEPS[step].button}
      </button>
    </>
  );
}
