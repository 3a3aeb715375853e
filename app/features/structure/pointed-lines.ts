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

class PointedLines {
  drawn = Decoration.none;
  readonly destroy = pointing.subscribe((state, before) => this.follow(state, before));
  /** Kept while there is no picture too: the pointer may rest on a line until the picture has loaded. */
  private pointer: { x: number; y: number } | null = null;

  constructor(
    private readonly view: EditorView,
    private readonly side: Side,
  ) {}

  update(): void {
    const { side, lit } = pointing.getState();
    this.drawn = side === this.side ? decorations(this.view, lit) : Decoration.none;
  }

  pointAt(pointer: PointedLines["pointer"]): void {
    const { view } = this;
    this.pointer = pointer;
    if (pointing.getState().side !== this.side) return;
    const isOnText = pointer && view.dom.matches(":hover") && pointer.y <= view.documentTop + view.contentHeight;
    pointing.setState({ hovered: isOnText ? view.posAtCoords(pointer, false) : null });
  }

  private follow({ side, lit, scrolls }: Pointing, before: Pointing): void {
    if (side !== this.side && before.side !== this.side) return;
    if (side !== before.side) this.pointAt(this.pointer);
    if (lit === before.lit) return;
    this.view.dispatch({});
    if (scrolls && lit[0]) scrollTo(this.view, lit[0]);
  }
}

/** Tells the picture which line the pointer is on, and lights the lines that the picture points at. */
export const pointedLines = (side: Side): Extension =>
  ViewPlugin.define((view) => new PointedLines(view, side), {
    decorations: ({ drawn }) => drawn,
    eventObservers: {
      pointermove({ x, y, pointerType }) {
        this.pointAt(pointerType === "touch" ? null : { x, y });
      },
      pointerleave() {
        this.pointAt(null);
      },
      // While keys are pressed, the cursor is what points.
      keydown() {
        this.pointAt(null);
      },
    },
  });
