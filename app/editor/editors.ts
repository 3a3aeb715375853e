import { EditorState } from "@codemirror/state";
import { type EditorView, lineNumbers, placeholder } from "@codemirror/view";
import type { Side } from "../shared/snapshot";
import { type EditorName, watch } from "../state/store";
import { basics } from "./basics";
import { bindEditor } from "./binding";
import { editedLines } from "./changes/edited-lines";
import { folding } from "./changes/folding";
import { headersInSight } from "./changes/headers";
import { linkedScrolling, returnToPlace } from "./changes/linked-scrolling";
import { navigation } from "./changes/navigation";
import { scrollMarks } from "./changes/scroll-marks";
import { colourInView } from "./colour-in-view";
import { diff } from "./diff";
import { script, toml } from "./languages";
import { onDemand } from "./on-demand";
import { outcomes } from "./outcomes";
import { ownership, selectedItem } from "./ownership";
import { showProblems } from "./problems";
import { sharedUndo } from "./undo";
import { whitespace } from "./whitespace";

/** What Source and Result have in common. */
const textPane = (side: Side) => [
  selectedItem(side),
  whitespace(side),
  linkedScrolling(side),
  headersInSight(side),
  scrollMarks(side),
];

const BUILDERS: Record<EditorName, () => EditorView> = {
  source() {
    const hint = placeholder("Paste TOML here, or drop a file on the page.");
    const marks = [ownership, editedLines, textPane("source")];
    const view = bindEditor("source", [basics("Source"), toml, lineNumbers(), hint, marks, sharedUndo("source")]);
    watch(["analysis"], () => showProblems(view, "source"));
    return view;
  },
  edits() {
    const hint = placeholder('One edit a line, such as\nset package.version = "1.2.0"');
    const completion = onDemand(() => import("./completion"));
    const view = bindEditor("edits", [
      completion,
      basics("Edits"),
      script,
      lineNumbers(),
      hint,
      outcomes,
      sharedUndo("edits"),
    ]);
    watch(["analysis"], () => showProblems(view, "edits"));
    return view;
  },
  result() {
    const marks = [diff, folding, navigation, textPane("result")];
    return bindEditor("result", [basics("Result"), colourInView, lineNumbers(), marks, EditorState.readOnly.of(true)]);
  },
  expected: () => bindEditor("expected", [basics("Expected"), toml, lineNumbers()]),
};

const views: Partial<Record<EditorName, EditorView>> = {};
/** Where each editor was scrolled to when it left the page, which forgets that. */
const places: Partial<Record<EditorName, ScrollToOptions & { screen: number }>> = {};

function editorView(name: EditorName): EditorView {
  views[name] ??= BUILDERS[name]();
  return views[name];
}

/** Editors outlive the components that show them, so a new layout or a render error loses no undo history. */
export function mountEditor(name: EditorName, parent: HTMLElement): () => void {
  // Even while a small screen hides them, Source and Result move together and Edits keeps its undo history.
  for (const lasting of ["source", "edits", "result"] as const) editorView(lasting);
  const view = editorView(name);
  parent.append(view.dom);
  // Where it has since been told to scroll elsewhere, it does that next, as it measures itself.
  view.scrollDOM.scrollTo(places[name]);
  view.requestMeasure();
  // In another layout the lines wrap differently.
  const screen = innerWidth;
  if ((name === "source" || name === "result") && places[name]?.screen !== screen) returnToPlace(name);
  return () => {
    places[name] = { top: view.scrollDOM.scrollTop, left: view.scrollDOM.scrollLeft, screen };
    view.dom.remove();
  };
}
