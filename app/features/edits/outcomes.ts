import { type Extension, RangeSet } from "@codemirror/state";
import { Decoration, type DecorationSet, EditorView, GutterMarker, gutter } from "@codemirror/view";
import { overlay } from "../../editor/overlay";
import { isSettled } from "../../session/client/engine";
import { store } from "../../session/store";
import type { StepSummary } from "../../worker/protocol";

const SIGNS = { applied: "✓", unchanged: "=", failed: "✗" };

class OutcomeMarker extends GutterMarker {
  constructor(private readonly outcome: StepSummary["outcome"]) {
    super();
  }

  override eq(other: OutcomeMarker): boolean {
    return other.outcome === this.outcome;
  }

  override toDOM(): HTMLElement {
    const { outcome } = this;
    const properties = { className: `outcome outcome-${outcome}`, textContent: SIGNS[outcome], title: outcome };
    return Object.assign(document.createElement("span"), properties);
  }
}

const notes = overlay(["analysis"], ({ state: { doc } }, inView) => {
  if (!isSettled()) return undefined;
  const steps = store.getState().analysis?.steps ?? [];
  return steps
    .filter((step) => step.to >= inView.from && step.from <= inView.to)
    .map(({ from, outcome, note }) => {
      const attributes = { "data-outcome": outcome, "data-note": note };
      return Decoration.line({ attributes, outcome }).range(doc.lineAt(from).from);
    });
});

/** The signs are read off the notes, so that both move with the text. */
function signs({ state }: EditorView): RangeSet<GutterMarker> {
  const sets = state.facet(EditorView.decorations).filter((set): set is DecorationSet => typeof set !== "function");
  const markers = [];
  for (const cursor = RangeSet.iter(sets); cursor.value; cursor.next()) {
    const { outcome } = cursor.value.spec;
    if (outcome) markers.push(new OutcomeMarker(outcome).range(cursor.from));
  }
  return RangeSet.of(markers, true);
}

/** Beside each script line: whether it applied, and what it changed. */
export const outcomes: Extension = [notes, gutter({ class: "outcome-gutter", markers: signs })];
