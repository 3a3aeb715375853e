import { Lookalike } from "../../features/data/Lookalike";
import { EMBEDDED } from "../../session/storage/embedding";
import { openDialog, store } from "../../session/store";
import { usePage } from "../parts/hooks";
import { Problems } from "../parts/Problems";
import { Prose } from "../parts/Prose";
import { Switch } from "../parts/Switch";
import { EditorPane } from "./EditorPane";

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
  const wrapsLines = usePage((state) => state.wrapsLines);
  const showWhitespace = usePage((state) => state.showWhitespace);
  const controls = (
    <>
      <Switch
        icon="wrap"
        label="Wrap"
        title="Wrap long lines"
        isOn={wrapsLines}
        onToggle={() => store.setState({ wrapsLines: !wrapsLines })}
      />
      <Switch
        icon="whitespace"
        label="Whitespace"
        title="Show spaces, tabs, line endings and the byte-order mark, and the item that each belongs to"
        isOn={showWhitespace}
        onToggle={() => store.setState({ showWhitespace: !showWhitespace })}
      />
      {!EMBEDDED && (
        <button type="button" title="Cut the source down to a minimal repro" onClick={() => openDialog("shrink")}>
          Shrink
        </button>
      )}
    </>
  );
  return (
    <EditorPane editor="source" title="Source" note={name} controls={controls} banner={<Lookalike />}>
      {(listsErrors || !hasErrors) && <Problems editor="source" />}
      <Hint />
    </EditorPane>
  );
}
