import { useEffect, useState } from "react";
import { askCurrent } from "../../session/client/engine";
import { goTo } from "../../session/editing";
import type { Side } from "../../shared/sides";
import { Choice } from "../../ui/parts/Choice";
import { useAnswer, usePage } from "../../ui/parts/hooks";
import { Prose } from "../../ui/parts/Prose";
import { Duplicates } from "./Duplicates";
import { Picture } from "./Picture";
import { pointing } from "./pointed-lines";
import { useTarget } from "./target";
import type { Drawing, Unfolding } from "./types";
import { isDrawn, nearestBox, useUnfolding } from "./unfolding";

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
  const { target, by, isFollowed, onHover, onFocus } = useTarget(side);
  const highlight = useAnswer("structureHighlight", target);

  // The editor shows where its own cursor is.
  const spans = by === "pointer" || by === "focus" ? highlight?.spans : undefined;
  useEffect(() => pointing.setState({ lit: spans ?? [], scrolls: by === "focus" }), [spans, by]);

  // A line's box may be folded away or on another page. Only pointing at another item may turn a page back.
  const nearest = drawing && highlight && nearestBox(drawing.root, highlight.path);
  const wanted = isFollowed && nearest ? JSON.stringify(highlight.path) : undefined;
  useEffect(() => void (wanted && !nearest?.isItem && folds.show(JSON.parse(wanted))), [wanted]);

  if (!drawing) return null;
  const { root, shows, duplicates } = drawing;
  const withoutBox = duplicates.filter((duplicate) => !isDrawn(root, duplicate.id));
  const isFoldedAway = nearest && !nearest.isItem && !nearest.box.inside;
  const lit = highlight && {
    named: isFoldedAway ? [...highlight.named, nearest.box.id] : highlight.named,
    container: highlight.container,
    inSight: isFollowed && highlight.named.length ? nearest?.box.id : undefined,
  };
  return (
    <>
      <Picture
        label="Structure"
        root={root}
        folds={folds}
        duplicates={duplicates}
        lit={by === "nothing" ? undefined : lit}
        onHover={onHover}
        onFocus={onFocus}
        onChoose={(chosen) => void goToBox(side, chosen)}
      />
      {shows !== "current" && <p className="strip stale">{STALE_WORDS[shows]}</p>}
      {withoutBox.length > 0 && <Duplicates duplicates={withoutBox} />}
      {/* It is read out for the focus alone: it changes with each key that is typed, and each move of the pointer. */}
      <p className="caption" aria-live={by === "focus" ? "polite" : "off"}>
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
