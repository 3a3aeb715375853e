import { undoDepth } from "@codemirror/commands";
import { EditorState, Prec } from "@codemirror/state";
import { type EditorView, keymap, lineNumbers, placeholder } from "@codemirror/view";
import { undoLoad } from "../state/loading";
import { type EditorName, watch } from "../state/store";
import { basics } from "./basics";
import { bindEditor } from "./binding";
import { diff, showStep } from "./diff";
import { script, toml } from "./languages";
import { onDemand } from "./on-demand";
import { outcomes } from "./outcomes";
import { ownership, selectedItem } from "./ownership";
import { showProblems } from "./problems";
import { whitespace } from "./whitespace";

/** Once there is no typing left to undo, Undo takes back the loading of the file. */
const undoPastLoad = Prec.high(keymap.of([{ key: "Mod-z", run: ({ state }) => !undoDepth(state) && undoLoad() }]));

const BUILDERS: Record<EditorName, () => EditorView> = {
  source() {
    const hint = placeholder("Paste TOML here, or drop a file on the page.");
    const marks = [ownership, selectedItem("source"), whitespace("source")];
    const view = bindEditor("source", [basics("Source"), toml, lineNumbers(), hint, marks, undoPastLoad]);
    watch(["analysis"], () => showProblems(view, "source"));
    return view;
  },
  edits() {
    const hint = placeholder('One edit a line, such as\nset package.version = "1.2.0"');
    const completion = onDemand(() => import("./completion"));
    const view = bindEditor("edits", [completion, basics("Edits"), script, lineNumbers(), hint, outcomes]);
    watch(["analysis"], () => showProblems(view, "edits"));
    watch(["analysis", "editsCursor"], () => showStep(editorView("result")));
    return view;
  },
  result() {
    const marks = [diff, selectedItem("result"), whitespace("result")];
    return bindEditor("result", [basics("Result"), toml, lineNumbers(), marks, EditorState.readOnly.of(true)]);
  },
  expected: () => bindEditor("expected", [basics("Expected"), toml, lineNumbers()]),
};

const views: Partial<Record<EditorName, EditorView>> = {};
/** Where each editor was scrolled to when it left the page, which forgets that. */
const places: Partial<Record<EditorName, ReturnType<EditorView["scrollSnapshot"]>>> = {};

function editorView(name: EditorName): EditorView {
  views[name] ??= BUILDERS[name]();
  return views[name];
}

/** Editors outlive the components that show them, so a new layout or a render error loses no undo history. */
export function mountEditor(name: EditorName, parent: HTMLElement): () => void {
  const view = editorView(name);
  parent.append(view.dom);
  const place = places[name];
  if (place) view.dispatch({ effects: place });
  return () => {
    places[name] = view.scrollSnapshot();
    view.dom.remove();
  };
}
