import { useMemo, useState } from "react";
import type { Box, Path, Unfolding } from "./types";

export interface Folds {
  setOpen(id: string, isOpen: boolean): void;
  turnPage(id: string, first: number): void;
  /** Makes sure that an item is drawn, unless the user has folded a box around it. */
  show(path: Path): void;
}

export function useUnfolding(): [Unfolding, Folds] {
  const [unfolding, set] = useState<Unfolding>({ isOpen: {}, pages: {}, around: [] });
  const folds = useMemo<Folds>(
    () => ({
      setOpen: (id, isOpen) => set((old) => ({ ...old, isOpen: { ...old.isOpen, [id]: isOpen } })),
      turnPage: (id, first) => set((old) => ({ ...old, pages: { ...old.pages, [id]: first } })),
      show: (around) => set((old) => ({ ...old, pages: {}, around })),
    }),
    [],
  );
  return [unfolding, folds];
}

export const isDrawn = (box: Box, id: string): boolean =>
  box.id === id || !!box.inside?.boxes.some((inner) => isDrawn(inner, id));

/** The innermost box that is drawn on the way to an item, and whether it is the item itself. */
export function nearestBox(root: Box, path: Path): { box: Box; isItem: boolean } {
  let box = root;
  for (const key of path) {
    const inner = box.inside?.boxes.find((child) => child.key === key);
    if (!inner) return { box, isItem: false };
    box = inner;
  }
  return { box, isItem: true };
}
