import { useStore } from "zustand";
import { countChanges } from "../../shared/change-map";
import { figure } from "../../shared/wording";
import { usePage } from "../../ui/parts/hooks";
import { IconButton } from "../../ui/parts/Icon";
import { Switch } from "../../ui/parts/Switch";
import { canFold, changesState, shownChanges } from "./changes";
import { stepThroughChanges, toggleFolding, toggleLinking } from "./editor/navigation";

/** The welcome example and most lessons are shorter. They are in view whole, so there is nowhere to go. */
const LINES_IN_VIEW = 20;

function Stepper() {
  const { current } = useStore(changesState);
  const total = usePage((state) => countChanges(shownChanges(state)));
  if (!total) return null;
  const isCounted = current !== null && current < total;
  return (
    <>
      <span className="change-count" aria-live="polite">
        {isCounted ? `${figure(current + 1)} of ${figure(total)}` : figure(total)}
        {!isCounted && <span className="spare-word">{total > 1 ? " changes" : " change"}</span>}
      </span>
      <IconButton icon="up" label="Previous change" onClick={() => stepThroughChanges(-1)} />
      <IconButton icon="down" label="Next change" onClick={() => stepThroughChanges(1)} />
    </>
  );
}

/** For getting about in a long result. */
export function ChangeControls() {
  const isFoldable = usePage(canFold);
  const foldsUnchanged = usePage((state) => state.foldsUnchanged);
  const linksScrolling = usePage((state) => state.linksScrolling);
  if (usePage(({ source, result }) => Math.max(source.text.lines, result.text.lines) <= LINES_IN_VIEW)) return null;
  return (
    <>
      <Stepper />
      {isFoldable && (
        <Switch
          icon="fold"
          label="Fold unchanged"
          title="Fold the unchanged lines of a long result; switch off for the whole text"
          isOn={foldsUnchanged}
          onToggle={toggleFolding}
        />
      )}
      <Switch
        icon="link"
        label="Link scrolling"
        title="Scroll Source and Result together"
        isOn={linksScrolling}
        onToggle={toggleLinking}
      />
    </>
  );
}
