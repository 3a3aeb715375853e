import { openDialog, store } from "../state/store";
import { usePage } from "./hooks";
import { Lookalike } from "./Lookalike";
import { Problems } from "./Problems";
import { EditorPane } from "./parts/EditorPane";
import { Prose } from "./parts/Prose";

/** What the cursor is on, so that the rule of a comment needs no pointer. */
function Hint() {
  const hint = usePage(({ details }) => (details?.side === "source" ? details.hint : ""));
  return (
    <p className="hint">
      <Prose text={hint} />
    </p>
  );
}

export function SourcePane({ listsErrors = true }: { listsErrors?: boolean }) {
  const hasErrors = usePage((state) => state.analysis?.stale);
  const name = usePage((state) => state.name);
  const showWhitespace = usePage((state) => state.showWhitespace);
  const controls = (
    <>
      <button
        type="button"
        title="Show spaces, tabs, line endings and the byte-order mark, and the item that each belongs to"
        aria-pressed={showWhitespace}
        onClick={() => store.setState({ showWhitespace: !showWhitespace })}
      >
        Whitespace
      </button>
      <button type="button" title="Cut the source down to a minimal repro" onClick={() => openDialog("shrink")}>
        Shrink
      </button>
    </>
  );
  return (
    <EditorPane editor="source" title="Source" note={name} controls={controls} banner={<Lookalike />}>
      {(listsErrors || !hasErrors) && <Problems editor="source" />}
      <Hint />
    </EditorPane>
  );
}
