import { useStore } from "zustand";
import { BLANK } from "../../repro/snapshot";
import { load } from "../../session/loading";
import { Menu } from "../../ui/parts/Menu";
import { LESSONS, openExample, SAMPLES } from "./catalog";
import type { Example } from "./example";
import { progress } from "./progress";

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
