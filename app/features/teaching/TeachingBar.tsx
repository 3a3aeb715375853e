import { EMBEDDED } from "../../session/storage/embedding";
import { usePage } from "../../ui/parts/hooks";
import { IconButton } from "../../ui/parts/Icon";
import { showInLessonLayout } from "./course";
import { SampleWords } from "./ExampleWords";
import { leaveTeaching } from "./exercises";
import { LessonWords } from "./LessonWords";
import { findLesson } from "./lessons";
import { findSample } from "./samples";

/** A sample, a lesson or an exercise, above the panes of the full playground or of an embedded page. */
export default function TeachingBar() {
  const lesson = usePage((state) => findLesson(state.example));
  const sample = usePage((state) => findSample(state.example));
  const what = usePage((state) => (state.exercise ? "exercise" : "lesson"));
  if (sample && what !== "exercise") return <SampleWords sample={sample} />;
  return (
    <LessonWords>
      {lesson && !EMBEDDED && (
        <button type="button" className="outlined" onClick={() => showInLessonLayout(lesson)}>
          Back to the lesson
        </button>
      )}
      {!EMBEDDED && <IconButton icon="close" label={`Leave the ${what}`} onClick={() => leaveTeaching(what)} />}
    </LessonWords>
  );
}
