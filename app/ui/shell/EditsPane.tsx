import type { MouseEvent } from "react";
import { useStore } from "zustand";
import { reference, showReference } from "../../features/edits/reference";
import { goTo, writeEdits } from "../../session/editing";
import { usePage } from "../parts/hooks";
import { Problems } from "../parts/Problems";
import { EditorPane } from "./EditorPane";

/** The button goes with the edits, so the focus of a keyboard moves to the editor. */
function clear({ detail }: MouseEvent): void {
  writeEdits("", 0);
  if (!detail) goTo("edits", { from: 0, to: 0 });
}

export function EditsPane({ listsProblems = true }: { listsProblems?: boolean }) {
  const isEmpty = usePage((state) => !state.edits.text.length);
  const showsReference = useStore(reference, (state) => state.isOpen);
  const controls = (
    <>
      {!isEmpty && (
        <button type="button" onClick={clear}>
          Clear
        </button>
      )}
      <button
        type="button"
        className="opens-reference"
        title="The commands and paths of the script"
        aria-expanded={showsReference}
        onClick={() => showReference(!showsReference)}
      >
        Reference
      </button>
    </>
  );
  return (
    <EditorPane editor="edits" title="Edits" controls={controls}>
      {listsProblems && <Problems editor="edits" />}
    </EditorPane>
  );
}
