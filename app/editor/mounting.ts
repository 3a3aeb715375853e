import type { EditorView } from "@codemirror/view";

/** Puts an editor that outlives its component on the page. Returns the function that takes it off again. */
export function mount(view: EditorView, parent: HTMLElement): () => void {
  parent.append(view.dom);
  view.requestMeasure();
  return () => {
    // The page forgets where it was scrolled to. The editor goes back to that line when it is next shown, in whatever
    // layout, unless it is told to scroll elsewhere meanwhile.
    view.dispatch({ effects: view.scrollSnapshot() });
    view.dom.remove();
  };
}
