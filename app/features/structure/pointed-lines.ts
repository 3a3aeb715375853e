// The editors' half of the picture. The rest of the feature loads when the picture is first shown.
import type { Extension } from "@codemirror/state";
import { Decoration, type DecorationSet, type EditorView, ViewPlugin } from "@codemirror/view";
import { createStore } from "zustand/vanilla";
import { lined, marked } from "../../editor/overlay";
import type { Side } from "../../shared/sides";
import type { Span } from "../../shared/spans";
import "./pointed-lines.css";

interface Pointing {
  /** The text whose picture is on the screen. */
  side: Side | null;
  /** Where the pointer is in that text. */
  hovered: number | null;
  /** What the picture lights up in it. */
  lit: Span[];
  /** Whether to scroll to that, if it is out of sight. */
  scrolls: boolean;
}

export const pointing = createStore<Pointing>(() => ({ side: null, hovered: null, lit: [], scrolls: false }));

/** The room that is left above a line that was scrolled to. */
const SCROLL_MARGIN = 40;

function decorations({ state: { doc }, viewport, visibleRanges }: EditorView, lit: Span[]): DecorationSet {
  const inView = { ...viewport, parts: visibleRanges };
  const drawn = lit.flatMap((span) => [
    ...lined(doc, span, inView, "line-lit"),
    // Where several items share a line, the line alone would not say which.
    ...(span.to <= doc.length && span.to <= doc.lineAt(span.from).to ? marked(doc, span, { class: "text-lit" }) : []),
  ]);
  return Decoration.set(drawn, true);
}

/** CodeMirror's own scrolling would move the page too, and on a phone take the picture out of sight. */
function scrollTo(view: EditorView, { from }: Span): void {
  const { top, bottom } = view.lineBlockAt(Math.min(from, view.state.doc.length));
  const { scrollTop, clientHeight } = view.scrollDOM;
  if (top < scrollTop || bottom > scrollTop + clientHeight) view.scrollDOM.scrollTop = top - SCROLL_MARGIN;
}

/** Tells the picture which line the pointer is on, and lights the lines that the picture points at. */
export function pointedLines(side: Side): Extension {
  const isDrawn = () => pointing.getState().side === side;
  const hover = (hovered: number | null) => void (isDrawn() && pointing.setState({ hovered }));
  return ViewPlugin.define(
    (view) => ({
      destroy: pointing.subscribe(({ lit, scrolls }, before) => {
        if (lit === before.lit || (!isDrawn() && before.side !== side)) return;
        view.dispatch({});
        if (scrolls && lit[0]) scrollTo(view, lit[0]);
      }),
      drawn: Decoration.none,
      update() {
        this.drawn = isDrawn() ? decorations(view, pointing.getState().lit) : Decoration.none;
      },
    }),
    {
      decorations: ({ drawn }) => drawn,
      eventObservers: {
        pointermove(event, view) {
          if (!isDrawn() || event.pointerType === "touch") return;
          hover(event.y > view.documentTop + view.contentHeight ? null : view.posAtCoords(event, false));
        },
        pointerleave: () => hover(null),
        // While keys are pressed, the cursor is what points.
        keydown: () => hover(null),
      },
    },
  );
}
