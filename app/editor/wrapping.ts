import { Compartment, countColumn, type Extension } from "@codemirror/state";
import { Decoration, type DecorationSet, EditorView } from "@codemirror/view";
import { store } from "../session/store";
import { following } from "./following";
import { drawnInView } from "./overlay";

const TAB_SIZE = 4;
/** Deeper indentation would leave a narrow pane no room for the text. */
const DEEPEST = 16;

/** The style that starts the later rows of a wrapped line under its indentation. */
export function hangingStyle(line: string): string {
  const indentation = /^[ \t]*/.exec(line)?.[0] ?? "";
  // Tab stops are counted from where the later rows start, so those move by whole tabs.
  const columns = Math.min(countColumn(indentation, TAB_SIZE), DEEPEST) + (indentation.includes("\t") ? TAB_SIZE : 2);
  return indentation && `--hang: ${columns}ch`;
}

function hang({ state, viewportLineBlocks }: EditorView): DecorationSet {
  return Decoration.set(
    viewportLineBlocks.flatMap(({ from }) => {
      const style = hangingStyle(state.doc.lineAt(from).text);
      return style ? Decoration.line({ attributes: { style } }).range(from) : [];
    }),
  );
}

const WRAPPED: Extension = [EditorView.lineWrapping, drawnInView(hang)];
const UNWRAPPED: Extension = [];
const slot = new Compartment();
const chosen = () => (store.getState().wrapsLines ? WRAPPED : UNWRAPPED);

const followSwitch = following(["wrapsLines"], (view) => {
  if (slot.get(view.state) !== chosen()) view.dispatch({ effects: slot.reconfigure(chosen()) });
});

/** Wraps long lines, with a hanging indent, while the switch is on. */
export const wrapping: Extension = {
  // A new text starts the editor afresh, with the switch as it then is.
  get extension() {
    return [slot.of(chosen()), followSwitch];
  },
};
