import { countChanges } from "../../shared/change-map";
import { figure } from "../../shared/wording";
import { usePage } from "../../ui/parts/hooks";
import { IconButton } from "../../ui/parts/Icon";
import { Switch } from "../../ui/parts/Switch";
import { canFold, shownChanges } from "./changes";
import { stepThroughChanges, toggleFolding, toggleLinking } from "./editor/navigation";

function Stepper() {
  const total = usePage((state) => countChanges(shownChanges(state)));
  const current = usePage((state) => state.currentChange);
  const isCounted = current !== null && current < total;
  return (
    <>
      <span className="change-count" aria-live="polite">
        {total > 0 && (isCounted ? `${figure(current + 1)} of ${figure(total)}` : figure(total))}
        {total > 0 && !isCounted && <span className="spare-word">{total > 1 ? " changes" : " change"}</span>}
      </span>
      <IconButton icon="up" label="Previous change" disabled={!total} onClick={() => stepThroughChanges(-1)} />
      <IconButton icon="down" label="Next change" disabled={!total} onClick={() => stepThroughChanges(1)} />
    </>
  );
}

/** For getting about in a long result. */
export function ChangeControls() {
  const isFoldable = usePage(canFold);
  const foldsUnchanged = usePage((state) => state.foldsUnchanged);
  const linksScrolling = usePage((state) => state.linksScrolling);
  return (
    <>
      <Stepper />
      <Switch
        icon="fold"
        label="Fold unchanged"
        title="Fold the unchanged lines of a long result; switch off for the whole text"
        isOn={foldsUnchanged && isFoldable}
        disabled={!isFoldable}
        onToggle={toggleFolding}
      />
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
