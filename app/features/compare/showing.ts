import type { State } from "../../session/store";

/** Whether Result and the status bar are about another tool's output. That is so only while Compare is open on one. */
export const showsOtherTool = ({ tab, report }: State): boolean =>
  tab === "compare" && report.about !== "tomlens" && (report.about !== "yours" || report.toolOutput !== null);
