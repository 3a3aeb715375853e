const ITEM = "[role=treeitem]";

export const itemAt = (target: EventTarget | null): HTMLElement | null =>
  target instanceof Element ? target.closest<HTMLElement>(ITEM) : null;

/** What a key does in the picture, which moves as any tree does: it goes to another box, or opens or folds this one. */
export function stepFor(key: string, tree: HTMLElement, item: HTMLElement): HTMLElement | "open" | "fold" | undefined {
  const items = [...tree.querySelectorAll<HTMLElement>(ITEM)];
  const index = items.indexOf(item);
  const isOpen = item.ariaExpanded === "true";
  const isFolded = item.ariaExpanded === "false";
  switch (key) {
    case "ArrowDown":
      return items[index + 1] ?? item;
    case "ArrowUp":
      return items[index - 1] ?? item;
    case "Home":
      return items[0];
    case "End":
      return items.at(-1);
    case "ArrowRight":
      return isFolded ? "open" : (item.querySelector<HTMLElement>(ITEM) ?? item);
    case "ArrowLeft":
      return isOpen ? "fold" : (itemAt(item.parentElement) ?? item);
    default:
      return undefined;
  }
}
