import { writeEdits } from "../../session/editing";
import { openDialog } from "../../session/store";
import { usePage } from "../parts/hooks";
import { Problems } from "../parts/Problems";
import { EditorPane } from "./EditorPane";

export function EditsPane({ listsProblems = true }: { listsProblems?: boolean }) {
  const isEmpty = usePage((state) => !state.edits.text.length);
  const controls = (
    <>
      <button type="button" disabled={isEmpty} onClick={() => writeEdits("", 0)}>
        Clear
      </button>
      <button type="button" title="The commands and paths of the script" onClick={() => openDialog("reference")}>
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
