import type { Diagnostic } from "@codemirror/lint";
import type { EditorView } from "@codemirror/view";
import { isSettled } from "../session/client/engine";
import { changeText } from "../session/editing";
import { store } from "../session/store";
import type { Problem } from "../worker/protocol";
import { proseElement } from "./prose";

type Fix = NonNullable<Problem["fixes"]>[number];

/** A fix holds offsets, so it is good only for the text that it was made for. Its button goes, so a key's focus must move on. */
export function applyFix(problem: Problem, fix: Fix, { takesFocus = false } = {}): void {
  if (!isSettled() || !store.getState().analysis?.problems.includes(problem)) return;
  changeText(problem.editor, fix.changes);
  const at = fix.changes[0]?.from ?? problem.from;
  store.setState({
    reveal: { editor: problem.editor, span: { from: at, to: at }, cursor: takesFocus ? "focus" : "move" },
  });
}

export const worded = (message: string) => ({ message, renderMessage: () => proseElement(message) });

function diagnosticsOf(problem: Problem): Diagnostic[] {
  const { from, to, severity, message, code, related, fixes = [] } = problem;
  const actions = fixes.map((fix) => ({ name: fix.title.replaceAll("`", ""), apply: () => applyFix(problem, fix) }));
  return [
    { from, to, severity, ...worded(message), source: code, actions },
    ...related.map(
      (place): Diagnostic => ({ from: place.from, to: place.to, severity: "info", ...worded(place.message) }),
    ),
  ];
}

/** The editors that have had a problem. Most visits have none, and never fetch the code that underlines. */
const troubled = new WeakSet<EditorView>();

/** Underlines an editor's problems, where the analysis is of the text that it shows. */
export async function showProblems(view: EditorView, editor: Problem["editor"]): Promise<void> {
  const { analysis } = store.getState();
  const problems = analysis?.problems.filter((problem) => problem.editor === editor) ?? [];
  if (problems.length) troubled.add(view);
  if (!troubled.has(view)) return;
  // The problems are listed under the editor too, and the next analysis tries again.
  const lint = await import("@codemirror/lint").catch(() => undefined);
  if (!lint || !isSettled() || store.getState().analysis !== analysis) return;
  if (problems.length || lint.diagnosticCount(view.state))
    view.dispatch(lint.setDiagnostics(view.state, problems.flatMap(diagnosticsOf)));
}
