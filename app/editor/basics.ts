import { history, redo, standardKeymap, toggleComment, undo } from "@codemirror/commands";
import type { Extension } from "@codemirror/state";
import { EditorView, keymap } from "@codemirror/view";
import { invisibles } from "./invisibles";
import { highlighting } from "./languages";
import { exactText } from "./line-endings";
import { onDemand } from "./on-demand";
import { keepsPageStill } from "./still-page";
import { wrapping } from "./wrapping";

/** For an editor with a history of its own. Moves of the cursor are no steps, as they are none in the page's history. */
const UNDO_KEYS = [
  { key: "Mod-z", run: undo, shift: redo, preventDefault: true },
  { key: "Ctrl-y", mac: "Mod-Shift-z", run: redo, preventDefault: true },
];

/** Find is fetched on demand. A key that comes first waits for it, and is not left to the browser's own Find. */
export function openFind(view: EditorView, after?: Promise<unknown>): boolean {
  void Promise.all([import("./search"), after]).then(([{ openSearchPanel }]) => openSearchPanel(view));
  return true;
}

/** What all the editors share. Tab is left to the browser, so that no editor traps the keyboard. */
export function basics(accessibleName: string): Extension {
  return [
    exactText,
    invisibles,
    highlighting,
    // The page knows the order of all the steps, so the editor must not let go of its oldest.
    history({ minDepth: Infinity }),
    onDemand(() => import("./search")),
    wrapping,
    keepsPageStill,
    EditorView.contentAttributes.of({ "aria-label": accessibleName, tabindex: "0" }),
    keymap.of([
      ...standardKeymap,
      ...UNDO_KEYS,
      { key: "Mod-f", run: (view) => openFind(view) },
      { key: "Mod-/", run: toggleComment },
    ]),
    // A dropped file is opened by the page, not typed into the text.
    EditorView.domEventHandlers({ drop: (event) => Boolean(event.dataTransfer?.files.length) }),
  ];
}
