import { EditorView } from "@codemirror/view";
import type { Span } from "../../../shared/spans";
import { isFolded } from "./folding";

/** An editor corrects its own scrolling for so many frames after it is changed, as it measures the lines. */
const SETTLING_FRAMES = 3;

/** An offset, and how many pixels under the top of the pane its line starts. */
export interface Place {
  at: number;
  y: number;
}

/** The scrolling of one editor. */
export class Scroller {
  private unsettledFrames = 0;

  constructor(readonly view: EditorView) {}

  /** While it is, a scroll event may be the page's own doing. */
  get isSettling(): boolean {
    return this.unsettledFrames > 0;
  }

  /** 0 while it is off the page. */
  get height(): number {
    return this.view.scrollDOM.clientHeight;
  }

  private get top(): number {
    return this.view.scrollDOM.scrollTop - this.view.documentPadding.top;
  }

  get inView(): Span {
    const { view, top, height } = this;
    return { from: view.lineBlockAtHeight(top).from, to: view.lineBlockAtHeight(top + height).to };
  }

  /** The line at the top. Within a fold, it is as far through the hidden lines as the bar has scrolled. */
  get place(): Place {
    const { from, length, top, height } = this.view.lineBlockAtHeight(this.top);
    const { doc } = this.view.state;
    if (!isFolded(this.view.state, from) || top >= this.top) return { at: from, y: top - this.top };
    return { at: doc.lineAt(from + Math.floor(length * Math.min(1, (this.top - top) / height))).from, y: 0 };
  }

  yOf(at: number): number {
    const { from, to, top, height } = this.view.lineBlockAt(this.clip(at));
    return top - this.top + (isFolded(this.view.state, from) ? (height * (at - from)) / (to - from) : 0);
  }

  /** Whether the start of a span is in view, clear of the header that sticks to the top, and its end too if it fits. */
  shows({ from, to }: Span, margin: number): boolean {
    const y = this.yOf(from);
    const bottom = this.view.lineBlockAt(this.clip(Math.max(from, to - 1))).bottom - this.top;
    const isClear = y >= Math.min(margin, this.view.scrollDOM.scrollTop);
    return this.height > 0 && isClear && Math.min(bottom, y + this.height / 2) <= this.height;
  }

  settle(): void {
    const countDown = () => --this.unsettledFrames && requestAnimationFrame(countDown);
    if (!this.isSettling) requestAnimationFrame(countDown);
    this.unsettledFrames = SETTLING_FRAMES;
  }

  /** Moves in this very frame, by the line heights known so far, to keep up with the other pane. */
  slideTo({ at, y }: Place): void {
    const distance = this.yOf(at) - y;
    this.settle();
    if (!this.height) this.jumpTo({ at, y });
    else if (Math.abs(distance) >= 1) this.view.scrollDOM.scrollTop += distance;
  }

  /** Moves in the next frame, exactly, and in place of any move that is under way. */
  jumpTo({ at, y }: Place): void {
    this.settle();
    const start = this.view.state.doc.lineAt(this.clip(at)).from;
    // By the end of the line above, since removed lines may be drawn between the two, now or in a moment.
    const above = this.view.lineBlockAt(Math.max(0, start - 1));
    const yMargin = start ? y - this.view.defaultLineHeight : Math.max(y, above.height);
    // Unwrapped, the end of a line may be far to the right, and its start is on the same row.
    const target = this.view.lineWrapping && start ? above.to : above.from;
    this.view.dispatch({ effects: EditorView.scrollIntoView(target, { y: "start", yMargin }) });
  }

  private clip(at: number): number {
    return Math.min(at, this.view.state.doc.length);
  }
}
