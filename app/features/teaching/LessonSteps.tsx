import { useStore } from "zustand";
import { COURSE } from "../../shared/course";
import { Icon } from "../../ui/parts/Icon";
import { showExample } from "./course";
import { progress } from "./progress";

/** Previous, Next, and how far the learner has got. */
export function LessonSteps({ id }: { id: string }) {
  const done = useStore(progress, (state) => state.done);
  const index = COURSE.findIndex((lesson) => lesson.id === id);
  const finished = COURSE.filter((lesson) => done.includes(lesson.id)).length;
  const tally = `${finished} of ${COURSE.length} lessons done`;
  const step = (label: string, to: (typeof COURSE)[number] | undefined) => ({
    "aria-label": label,
    title: to && `${label}: ${to.title}`,
    disabled: !to,
    onClick: () => to && showExample(to.id),
  });
  return (
    <nav className="lesson-steps" aria-label="Lessons">
      <button type="button" className="outlined" {...step("Previous lesson", COURSE[index - 1])}>
        <Icon name="left" />
        Previous
      </button>
      <span className="place" title={tally}>
        <span>
          Lesson {index + 1} of {COURSE.length}
          {done.includes(id) && <span className="good"> ✓</span>}
        </span>
        <progress aria-label={tally} value={finished} max={COURSE.length} />
      </span>
      <button
        type="button"
        className={done.includes(id) ? "primary" : "outlined"}
        {...step("Next lesson", COURSE[index + 1])}
      >
        Next
        <Icon name="right" />
      </button>
    </nav>
  );
}
