import { lazy, Suspense } from "react";
import { store } from "../../session/store";
import { COURSE, isLesson } from "../../shared/course";
import { usePage } from "../../ui/parts/hooks";
import { IconButton } from "../../ui/parts/Icon";
import { SAMPLES, WELCOME } from "./catalog";
import { ExampleWords } from "./ExampleWords";
import { openLesson } from "./open-lesson";

const TeachingBar = lazy(() => import("./TeachingBar"));

/** The words above the playground's panes: those of the open sample, lesson or exercise. */
export function Introduction() {
  const example = usePage((state) => state.example);
  const hasExercise = usePage((state) => !!state.exercise);
  if (hasExercise || isLesson(example)) {
    return (
      <Suspense>
        <TeachingBar />
      </Suspense>
    );
  }
  const sample = SAMPLES.find(({ id }) => id === example);
  if (!sample) return null;
  return (
    <ExampleWords example={sample}>
      {sample === WELCOME && (
        <button type="button" className="outlined" onClick={() => openLesson(COURSE[0]?.id ?? "")}>
          Start the lessons
        </button>
      )}
      <IconButton icon="close" label="Hide this introduction" onClick={() => store.setState({ example: null })} />
    </ExampleWords>
  );
}
