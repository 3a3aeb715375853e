import { EMBEDDED } from "../../session/storage/embedding";
import { usePage } from "../../ui/parts/hooks";
import { IconButton } from "../../ui/parts/Icon";
import { showInLessonLayout } from "./course";
import { leaveTeaching } from "./exercises";
import { LessonWords } from "./LessonWords";
import { findLesson } from "./lessons";

/** A lesson or an exercise, above the panes of the full playground or of an embedded page. */
export default function TeachingBar() {
  const lesson = usePage((state) => findLesson(state.example));
  const what = usePage((state) => (state.exercise ? "exercise" : "lesson"));
  return (
    <LessonWords>
      {lesson && !EMBEDDED && (
        <button type="button" className="outlined back-to-lesson" onClick={() => showInLessonLayout(lesson)}>
          Back to the lesson
        </button>
      )}
      {!EMBEDDED && <IconButton icon="close" label={`Leave the ${what}`} onClick={() => leaveTeaching(what)} />}
    </LessonWords>
  );
}
