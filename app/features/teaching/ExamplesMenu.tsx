import { useStore } from "zustand";
import { BLANK } from "../../repro/snapshot";
import { load } from "../../session/loading";
import { COURSE } from "../../shared/course";
import { Menu } from "../../ui/parts/Menu";
import { openSample, SAMPLES } from "./catalog";
import { openLesson } from "./open-lesson";
import { progress } from "./progress";

export function ExamplesMenu() {
  const done = useStore(progress, (state) => state.done);
  const items = [
    { label: "An empty page", run: () => load(BLANK, "example", "Started an empty page.") },
    ...SAMPLES.map((sample) => ({ group: "Samples", label: sample.title, run: () => openSample(sample) })),
    ...COURSE.map(({ id, title, part }, index) => ({
      group: part,
      label: `${index + 1}. ${title}${done.includes(id) ? " ✓" : ""}`,
      run: () => void openLesson(id),
    })),
  ];
  return <Menu label="Examples" items={items} />;
}
