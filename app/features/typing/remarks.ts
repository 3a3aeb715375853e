import { type Diagnostic, diagnosticCount, setDiagnostics } from "@codemirror/lint";
import type { Extension } from "@codemirror/state";
import { following } from "../../editor/following";
import { worded } from "../../editor/problems";
import { typing } from "../../session/typing";
import type { Obstacle } from "../../shared/rewriting";
import { paused } from "./pause";

function diagnosticsOf(obstacle: Obstacle | null): Diagnostic[] {
  if (obstacle?.kind === "invalid")
    return [{ ...obstacle.error, ...worded(obstacle.error.message), severity: "error" }];
  if (obstacle?.kind !== "unsaid") return [];
  return obstacle.parts.map((part) => ({
    ...part,
    ...worded(`No edit can give ${part.message}.`),
    severity: "warning",
  }));
}

/** Underlines, in Result, what keeps the edits from giving the typed text. */
export const extension: Extension = following([paused.fields("obstacle")], (view) => {
  if (typing.getState().typed?.isJudged === false && paused.getState().obstacle) return;
  const diagnostics = diagnosticsOf(paused.getState().obstacle);
  if (diagnostics.length || diagnosticCount(view.state)) view.dispatch(setDiagnostics(view.state, diagnostics));
});
