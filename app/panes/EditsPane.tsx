import { writeEdits } from "../state/editing";
import { openDialog } from "../state/store";
import { usePage } from "./hooks";
import { Problems } from "./Problems";
import { EditorPane } from "./parts/EditorPane";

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
