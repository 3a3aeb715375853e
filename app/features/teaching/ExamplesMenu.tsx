import { useStore } from "zustand";
import { BLANK } from "../../repro/snapshot";
import { load } from "../../session/loading";
import { COURSE, SAMPLE_TITLES } from "../../shared/course";
import { Menu } from "../../ui/parts/Menu";
import { openExample } from "./open-example";
import { progress } from "./progress";

export function ExamplesMenu() {
  const done = useStore(progress, (state) => state.done);
  const items = [
    { label: "An empty page", run: () => load(BLANK, "example", "Started an empty page.") },
    ...Object.entries(SAMPLE_TITLES).map(([id, label]) => ({
      group: "Samples",
      label,
      run: () => void openExample(id),
    })),
    ...COURSE.map(({ id, title, part }, index) => ({
      group: part,
      label: `${index + 1}. ${title}${done.includes(id) ? " ✓" : ""}`,
      run: () => void openExample(id),
    })),
  ];
  return <Menu label="Examples" items={items} />;
}
