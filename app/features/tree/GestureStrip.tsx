import { useAnswer } from "../../ui/parts/hooks";
import { Prose } from "../../ui/parts/Prose";
import { focusTree, selectionOf } from "./choosing";
import { gestureOf } from "./gestures";
import { type Moving, type Typing, treeState, useTree } from "./state";

function TypedLine({ typing }: { typing: Typing }) {
  const planned = useAnswer("planGesture", { selection: selectionOf(typing.row), gesture: gestureOf(typing) });
  return planned && "lines" in planned ? <code>{planned.lines}</code> : null;
}

function Move({ moving: { row, isDragged, over } }: { moving: Moving }) {
  const cancel = () => {
    treeState.setState({ moving: undefined });
    focusTree();
  };
  const where = over ? ` ${over.place} \`${over.row.label}\`` : isDragged ? "…" : ": choose a row to put it by.";
  return (
    <>
      <span>
        <Prose text={`Move \`${row.label}\`${where}`} />
      </span>
      {!isDragged && (
        <button type="button" className="outlined" onClick={cancel}>
          Cancel
        </button>
      )}
    </>
  );
}

/** Under the rows: what the gesture that is under way will write, or why the last one wrote nothing. */
export function GestureStrip() {
  const typing = useTree((state) => state.typing);
  const moving = useTree((state) => state.moving);
  const problem = useTree((state) => state.problem);
  if (problem) {
    return (
      <p className="strip trouble gesture" role="alert">
        <span>
          <Prose text={problem} />
        </span>
      </p>
    );
  }
  return (
    <p className="strip gesture" aria-live={typing ? "off" : "polite"}>
      {typing ? (
        <TypedLine typing={typing} />
      ) : moving ? (
        <Move moving={moving} />
      ) : (
        <>
          <span className="for-mouse">Double-click to edit, drag to move, right-click for more.</span>
          <span className="for-finger">Tap a row, then ⋯ for its actions.</span>
        </>
      )}
    </p>
  );
}
