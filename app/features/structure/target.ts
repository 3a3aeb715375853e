import { useEffect, useState } from "react";
import { useStore } from "zustand";
import type { Side } from "../../shared/sides";
import { usePage } from "../../ui/parts/hooks";
import { pointing } from "./pointed-lines";
import type { Target } from "./types";

interface Pointed {
  target: Target;
  by: "pointer" | "focus" | "cursor" | "nothing";
  /** Whether the picture should bring the target's box into sight. */
  isFollowed: boolean;
}

/** What the user is pointing at. The pointer comes first, then the focus on a box, and last the editor's cursor. */
export function useTarget(side: Side): Pointed & Record<"onHover" | "onFocus", (id: string | null) => void> {
  const [hoveredBox, onHover] = useState<string | null>(null);
  const [focusedBox, onFocus] = useState<string | null>(null);
  const hoveredOffset = useStore(pointing, (state) => state.hovered);
  const cursor = usePage(({ selection }) => (selection.side === side ? selection.head : null));
  useEffect(() => {
    pointing.setState({ side });
    return () => pointing.setState({ side: null, hovered: null, lit: [] });
  }, [side]);

  // Once the user has looked elsewhere, the picture stays there until the cursor moves.
  const [leftCursor, setLeftCursor] = useState<number | null>(null);
  const looksElsewhere = (hoveredBox ?? hoveredOffset ?? focusedBox) !== null;
  const left = looksElsewhere || leftCursor === cursor ? cursor : null;
  if (left !== leftCursor) setLeftCursor(left);

  const pointed = (): Pointed => {
    if (hoveredOffset !== null) return { target: { side, offset: hoveredOffset }, by: "pointer", isFollowed: true };
    const id = hoveredBox ?? focusedBox;
    if (id !== null) return { target: { side, id }, by: id === focusedBox ? "focus" : "pointer", isFollowed: false };
    if (cursor === null) return { target: { side, id: "." }, by: "nothing", isFollowed: false };
    return { target: { side, offset: cursor }, by: "cursor", isFollowed: left === null };
  };
  return { ...pointed(), onHover, onFocus };
}
