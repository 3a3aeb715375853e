import { useStore } from "zustand";
import { LESSONS, openExample, SAMPLES } from "../../examples/catalog";
import type { Example } from "../../examples/example";
import { progress } from "../../examples/progress";
import { BLANK } from "../../shared/snapshot";
import { load } from "../../state/loading";
import { Menu } from "../parts/Menu";

const itemOf = (group: string, label: string, example: Example) => ({ group, label, run: () => openExample(example) });

export function ExamplesMenu() {
  const done = useStore(progress, (state) => state.done);
  const items = [
    { label: "An empty page", run: () => load(BLANK, "example", "Started an empty page.") },
    ...SAMPLES.map((sample) => itemOf("Samples", sample.title, sample)),
    ...LESSONS.map((lesson, index) =>
      itemOf("Lessons", `${index + 1}. ${lesson.title}${done.includes(lesson.id) ? " ✓" : ""}`, lesson),
    ),
  ];
  return <Menu label="Examples" items={items} />;
}
