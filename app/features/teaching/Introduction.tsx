import { lazy, Suspense } from "react";
import { COURSE } from "../../shared/course";
import { usePage } from "../../ui/parts/hooks";
import { WELCOME } from "./catalog";
import { SampleWords } from "./ExampleWords";
import { openExample } from "./open-example";

const TeachingBar = lazy(() => import("./TeachingBar"));

/** The words above the playground's panes: those of the open sample, lesson or exercise. */
export function Introduction() {
  const example = usePage((state) => state.example);
  const hasExercise = usePage((state) => !!state.exercise);
  if (!hasExercise && example === null) return null;
  if (hasExercise || example !== WELCOME.id) {
    return (
      <Suspense>
        <TeachingBar />
      </Suspense>
    );
  }
  return (
    <SampleWords sample={WELCOME}>
      <button type="button" className="outlined" onClick={() => openExample(COURSE[0]?.id ?? "")}>
        Start the lessons
      </button>
    </SampleWords>
  );
}
