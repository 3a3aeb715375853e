import { type EditorView, lineNumbers, placeholder } from "@codemirror/view";
import { basics } from "../../editor/basics";
import { bindEditor } from "../../editor/binding";
import { script, toml } from "../../editor/languages";
import { mount } from "../../editor/mounting";
import { onDemand } from "../../editor/on-demand";
import { showProblems } from "../../editor/problems";
import { sharedUndo } from "../../editor/undo";
import { colourInView } from "../../features/changes/editor/colour-in-view";
import { diff } from "../../features/changes/editor/diff";
import { editedLines } from "../../features/changes/editor/edited-lines";
import { folding } from "../../features/changes/editor/folding";
import { headersInSight } from "../../features/changes/editor/headers";
import { linkedScrolling } from "../../features/changes/editor/linked-scrolling";
import { navigation } from "../../features/changes/editor/navigation";
import { scrollMarks } from "../../features/changes/editor/scroll-marks";
import { ownership } from "../../features/comments/ownership";
import { whitespace } from "../../features/comments/whitespace";
import { checkboxes } from "../../features/edits/checkboxes";
import { outcomes } from "../../features/edits/outcomes";
import { pointedLines } from "../../features/structure/pointed-lines";
import { selectedItem } from "../../features/tree/selected-item";
import { resultBinding, typingInResult } from "../../features/typing/result-editor";
import { type EditorName, watch } from "../../session/store";
import type { Side } from "../../shared/sides";

/** What Source and Result have in common. */
const textPane = (side: Side) => [
  selectedItem(side),
  pointedLines(side),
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
    const hint = placeholder(
      'Type in Result or use the tree, and the commands appear here. Or write one a line, such as\nset package.version = "1.2.0"',
    );
    const completion = onDemand(() => import("../../features/edits/completion"));
    const view = bindEditor("edits", [
      completion,
      basics("Edits"),
      script,
      lineNumbers(),
      hint,
      outcomes,
      checkboxes,
      sharedUndo("edits"),
    ]);
    watch(["analysis"], () => showProblems(view, "edits"));
    return view;
  },
  result() {
    const marks = [diff, folding, navigation, textPane("result")];
    return bindEditor("result", [basics("Result"), colourInView, lineNumbers(), marks, typingInResult], resultBinding);
  },
  expected: () => bindEditor("expected", [basics("Expected"), toml, lineNumbers()]),
};

const views: Partial<Record<EditorName, EditorView>> = {};

function editorView(name: EditorName): EditorView {
  views[name] ??= BUILDERS[name]();
  return views[name];
}

/** Editors outlive the components that show them, so a new layout or a render error loses no undo history. */
export function mountEditor(name: EditorName, parent: HTMLElement): () => void {
  // Even while a small screen hides them, Source and Result move together and Edits keeps its undo history.
  for (const lasting of ["source", "edits", "result"] as const) editorView(lasting);
  return mount(editorView(name), parent);
}
