import { useEffect, useState } from "react";
import { useStore } from "zustand";
import { askCurrent } from "../../session/client/engine";
import { goTo } from "../../session/editing";
import type { Side } from "../../shared/sides";
import { Choice } from "../../ui/parts/Choice";
import { useAnswer, usePage } from "../../ui/parts/hooks";
import { Prose } from "../../ui/parts/Prose";
import { Duplicates } from "./Duplicates";
import { Picture } from "./Picture";
import { pointing } from "./pointed-lines";
import type { Drawing, Target, Unfolding } from "./types";
import { nearestBox, useUnfolding } from "./unfolding";

const STALE_WORDS = {
  "last-valid": "The text has an error, so this is its last good picture.",
  "readable-part": "The text has errors, so this is only the part that can be read.",
};

/** The worker forgets a text that is typed over whole, and so the last good picture is kept here too. */
function useDrawing(side: Side, unfolding: Unfolding): Drawing | undefined {
  const drawing = useAnswer("structure", { side, unfolding });
  const [lastValid, setLastValid] = useState<Drawing>();
  if (drawing && drawing.shows !== "readable-part" && drawing !== lastValid) setLastValid(drawing);
  if (drawing?.shows !== "readable-part" || !lastValid) return drawing;
  return { ...lastValid, shows: "last-valid", duplicates: drawing.duplicates };
}

async function goToBox(side: Side, id: string): Promise<void> {
  const highlight = await askCurrent("structureHighlight", { side, id });
  if (highlight) goTo(side, highlight.spans[0] ?? { from: 0, to: 0 });
}

function Structure({ side }: { side: Side }) {
  const [unfolding, folds] = useUnfolding();
  const drawing = useDrawing(side, unfolding);
  const [hoveredBox, setHoveredBox] = useState<string | null>(null);
  const [focusedBox, setFocusedBox] = useState<string | null>(null);
  const hoveredOffset = useStore(pointing, (state) => state.hovered);
  const cursor = usePage(({ selection }) => (selection.side === side ? selection.head : null));

  // The pointer comes first, then the focus, and last the editor's cursor.
  const id = hoveredBox ?? (hoveredOffset === null ? focusedBox : null);
  const offset = hoveredOffset ?? cursor;
  const target: Target = id !== null || offset === null ? { side, id: id ?? "." } : { side, offset };
  const highlight = useAnswer("structureHighlight", target);
  const isOnBox = id !== null;
  const isHovered = hoveredBox !== null || hoveredOffset !== null;

  useEffect(() => {
    pointing.setState({ side });
    return () => pointing.setState({ side: null, hovered: null, lit: [] });
  }, [side]);

  const spans = isOnBox || isHovered ? highlight?.spans : undefined;
  const scrolls = isOnBox && id === focusedBox;
  useEffect(() => pointing.setState({ lit: spans ?? [], scrolls }), [spans, scrolls]);

  // A line's box may be folded away or on another page. A box that is pointed at is drawn already.
  const nearest = drawing && highlight && nearestBox(drawing.root, highlight.path);
  const isMissing = !!nearest && !nearest.isItem && !isOnBox;
  const path = JSON.stringify(highlight?.path ?? []);
  // Only pointing at another item may turn a page back.
  useEffect(() => void (isMissing && folds.show(JSON.parse(path))), [path, !drawing]);

  if (!drawing) return null;
  const { root, shows, duplicates } = drawing;
  const isFoldedAway = nearest && !nearest.isItem && !nearest.box.inside;
  const isPointed = isOnBox || offset !== null;
  const lit = highlight && {
    named: isFoldedAway ? [...highlight.named, nearest.box.id] : highlight.named,
    container: highlight.container,
    // Going back to the cursor as the pointer leaves the picture would undo the user's scrolling.
    inSight: isOnBox || !highlight.named.length ? undefined : nearest?.box.id,
  };
  return (
    <>
      <Picture
        label="Structure"
        root={root}
        folds={folds}
        duplicates={duplicates}
        lit={isPointed ? lit : undefined}
        onHover={setHoveredBox}
        onFocus={setFocusedBox}
        onChoose={(chosen) => void goToBox(side, chosen)}
      />
      {shows !== "current" && <p className="strip stale">{STALE_WORDS[shows]}</p>}
      {duplicates.length > 0 && <Duplicates duplicates={duplicates} />}
      {/* It is read out for the focus alone: it changes with each key that is typed, and each move of the pointer. */}
      <p className="caption" aria-live={focusedBox === null || isHovered ? "off" : "polite"}>
        <Prose text={highlight?.sentence ?? ""} />
      </p>
    </>
  );
}

/** The picture of the text that the cursor is in, or of the one that the user chooses. */
export default function StructureTab() {
  const work = usePage((state) => state.work);
  const hasEdits = usePage((state) => state.edits.text.length > 0);
  const cursorSide = usePage((state) => state.selection.side);
  const [choice, setChoice] = useState<{ side: Side; cursorSide: Side }>();
  const side = hasEdits && choice?.cursorSide === cursorSide ? choice.side : cursorSide;
  const [shown, setShown] = useState({ work, turn: 0 });
  if (shown.work !== work) setShown({ work, turn: shown.turn + 1 });
  return (
    <div className="pane structure">
      {hasEdits && (
        <div className="bar tools">
          <span className="note">Point at a line or at a box.</span>
          <Choice
            label="The text to draw"
            choices={{ source: "before edits", result: "after edits" }}
            current={side}
            onChoose={(chosen) => setChoice({ side: chosen, cursorSide })}
          />
        </div>
      )}
      <Structure key={`${shown.turn} ${side}`} side={side} />
    </div>
  );
}
