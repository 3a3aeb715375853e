import { useEffect } from "react";
import { useStore } from "zustand";
import { usePage } from "../../ui/parts/hooks";
import { comparison, keepComparing } from "./comparing";
import { toolLabel } from "./wording";

/** How the tool that the report is about did. The comparison stays current while a component uses this. */
export function useChosenTool() {
  useEffect(keepComparing, []);
  const report = usePage((state) => state.report);
  const standing = useStore(comparison, ({ standings }) => standings[report.about]);
  const trial = useStore(comparison, (state) => state.trial);
  return {
    report,
    label: toolLabel(report.about, report),
    standing,
    verdict: standing && "verdict" in standing ? standing.verdict : undefined,
    /** Whether the verdict is on the texts as they are now. */
    isCurrent: !!standing && standing.trial === trial,
  };
}
