import { type KeyboardEvent, type MouseEvent, useLayoutEffect, useRef } from "react";
import { BoxView } from "./BoxView";
import { itemAt, stepFor } from "./keyboard";
import type { Box, Duplicate } from "./types";
import type { Folds } from "./unfolding";
import "./structure.css";

export interface Lit {
  named: readonly string[];
  container?: string;
  /** The box to keep in sight. */
  inSight?: string;
}

interface Props {
  label: string;
  root: Box;
  folds: Folds;
  duplicates?: readonly Duplicate[];
  lit?: Lit;
  /** The pointer is on a box, or has left the picture. */
  onHover?(id: string | null): void;
  /** The keyboard's focus is on a box, or has left the picture. */
  onFocus?(id: string | null): void;
  /** Enter or a double click asks for a box's place in the text. */
  onChoose?(id: string): void;
}

/** The room that is left beside a box that was scrolled to. */
const SCROLL_MARGIN = 48;

const boxIn = (tree: HTMLElement, id: string | undefined) =>
  id === undefined ? null : tree.querySelector<HTMLElement>(`[data-box="${CSS.escape(id)}"]`);

const idAt = (target: EventTarget) => itemAt(target)?.dataset.box ?? null;

/** `scrollIntoView` would move the page too, and on a phone take the editor out of sight. */
function keepInSight(tree: HTMLElement, box: HTMLElement): void {
  const [frame, label] = [tree.getBoundingClientRect(), (box.firstElementChild ?? box).getBoundingClientRect()];
  if (label.top < frame.top) tree.scrollTop -= frame.top - label.top + SCROLL_MARGIN;
  else if (label.bottom > frame.bottom) tree.scrollTop += label.bottom - frame.bottom + SCROLL_MARGIN;
}

/** Data as boxes within boxes. To the keyboard and to a screen reader it is a tree. */
export function Picture({ label, root, folds, duplicates = [], lit, onHover, onFocus, onChoose }: Props) {
  const tree = useRef<HTMLDivElement>(null);
  /** The box that Tab comes back to. */
  const lastFocused = useRef(".");

  // The pointer moves far more often than the boxes change, so what it lights is set without drawing them again.
  useLayoutEffect(() => {
    const frame = tree.current as HTMLElement;
    const marks = [[lit?.container, "container"], ...(lit?.named ?? []).map((id) => [id, "named"])];
    const boxes = marks.flatMap(([id, how]) => {
      const box = boxIn(frame, id);
      if (box) box.dataset.lit = how;
      return box ?? [];
    });
    const stop = (boxIn(frame, lastFocused.current) ?? boxIn(frame, ".")) as HTMLElement;
    stop.tabIndex = 0;
    return () => {
      for (const box of boxes) delete box.dataset.lit;
      stop.tabIndex = -1;
    };
  });

  const inSight = lit?.inSight;
  useLayoutEffect(() => {
    const box = boxIn(tree.current as HTMLElement, inSight);
    if (box) keepInSight(tree.current as HTMLElement, box);
  }, [inSight]);

  const turnPage = (item: HTMLElement): boolean => {
    const { pageOf, first } = item.dataset;
    if (pageOf === undefined) return false;
    // The item may go with its page.
    boxIn(tree.current as HTMLElement, pageOf)?.focus();
    folds.turnPage(pageOf, Number(first));
    return true;
  };
  const onClick = ({ target, detail }: MouseEvent) => {
    const item = itemAt(target);
    if (!item || turnPage(item)) return;
    const id = item.dataset.box as string;
    if (item.ariaExpanded === "false") folds.setOpen(id, true);
    else if ((target as Element).closest(".chevron")) folds.setOpen(id, false);
    else if (detail === 2) onChoose?.(id);
  };
  const onKeyDown = (event: KeyboardEvent<HTMLElement>) => {
    const item = itemAt(event.target);
    if (!item || event.altKey || event.ctrlKey || event.metaKey) return;
    const id = item.dataset.box as string;
    const step = event.key === "Enter" ? "choose" : stepFor(event.key, event.currentTarget, item);
    if (!step) return;
    event.preventDefault();
    onHover?.(null);
    if (step === "open" || step === "fold") folds.setOpen(id, step === "open");
    else if (step !== "choose") {
      step.focus({ preventScroll: true });
      (step.firstElementChild ?? step).scrollIntoView({ block: "nearest" });
    } else if (!turnPage(item)) onChoose?.(id);
  };

  return (
    <div
      ref={tree}
      className="picture"
      role="tree"
      aria-label={label}
      onClick={onClick}
      onKeyDown={onKeyDown}
      onPointerMove={({ target, pointerType }) => pointerType !== "touch" && onHover?.(idAt(target))}
      onPointerLeave={() => onHover?.(null)}
      onFocus={({ target }) => {
        lastFocused.current = idAt(target) ?? lastFocused.current;
        onFocus?.(idAt(target));
      }}
      onBlur={() => onFocus?.(null)}
    >
      <BoxView box={root} position={1} siblings={1} duplicates={duplicates} />
    </div>
  );
}
