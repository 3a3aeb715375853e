import { useStore } from "zustand";
import { EMBEDDED } from "../../session/storage/embedding";
import { Icon } from "../../ui/parts/Icon";
import { LESSONS, openExample } from "./catalog";
import type { Example } from "./example";
import { markDone, progress } from "./progress";

/** Previous, Next, and how far the lessons have got. */
export function LessonSteps({ example }: { example: Example }) {
  const done = useStore(progress, (state) => LESSONS.filter(({ id }) => state.done.includes(id)).length);
  const index = LESSONS.indexOf(example);
  if (index < 0 || EMBEDDED) return null;
  const step = (label: string, icon: "left" | "right", to: Example | undefined, before?: () => void) => (
    <button
      type="button"
      className="icon-button"
      aria-label={label}
      title={to && `${label}: ${to.title}`}
      disabled={!to}
      onClick={() => {
        before?.();
        if (to) openExample(to);
      }}
    >
      <Icon name={icon} />
    </button>
  );
  // A lesson with an exercise is done when that is solved.
  const finish = () => !example.exercise && markDone(example.id);
  const tally = `${done} of ${LESSONS.length} lessons done`;
  return (
    <nav className="lesson-steps" aria-label="Lessons">
      {step("Previous lesson", "left", LESSONS[index - 1])}
      <span className="place" title={tally}>
        Lesson {index + 1} of {LESSONS.length}
        <progress aria-label={tally} value={done} max={LESSONS.length} />
      </span>
      {step("Next lesson", "right", LESSONS[index + 1], finish)}
    </nav>
  );
}
