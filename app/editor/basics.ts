import { history, historyKeymap, standardKeymap, toggleComment } from "@codemirror/commands";
import type { Extension } from "@codemirror/state";
import { EditorView, keymap } from "@codemirror/view";
import { EMBEDDED } from "../session/storage/embedding";
import { keepsFrameStill } from "./in-frame";
import { invisibles } from "./invisibles";
import { highlighting } from "./languages";
import { exactText } from "./line-endings";
import { onDemand } from "./on-demand";
import { wrapping } from "./wrapping";

/** What all the editors share. Tab is left to the browser, so that no editor traps the keyboard. */
export function basics(accessibleName: string): Extension {
  return [
    exactText,
    invisibles,
    highlighting,
    history(),
    onDemand(() => import("./search")),
    wrapping,
    EMBEDDED ? keepsFrameStill : [],
    EditorView.contentAttributes.of({ "aria-label": accessibleName, tabindex: "0" }),
    keymap.of([...standardKeymap, ...historyKeymap, { key: "Mod-/", run: toggleComment }]),
    // A dropped file is opened by the page, not typed into the text.
    EditorView.domEventHandlers({ drop: (event) => Boolean(event.dataTransfer?.files.length) }),
  ];
}
