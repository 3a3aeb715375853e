import { type EditorView, WidgetType } from "@codemirror/view";
import { element } from "../../../editor/element";
import { figure } from "../../../shared/wording";
import type { Stretch } from "./stretches";

const HEIGHT = 32;
/** How many lines an arrow opens. */
const STEP = 20;

/** Stands for some unchanged lines. It knows only how many, so that it outlives changes above it. */
export class FoldBar extends WidgetType {
  constructor(
    private readonly lines: number,
    /** Whether text is shown above it and below it, which can then be extended. */
    private readonly neighbours: { above: boolean; below: boolean },
    private readonly open: (view: EditorView, stretch: Stretch) => void,
  ) {
    super();
  }

  override eq({ lines, neighbours: { above, below } }: FoldBar): boolean {
    return lines === this.lines && above === this.neighbours.above && below === this.neighbours.below;
  }

  override get estimatedHeight(): number {
    return HEIGHT;
  }

  override toDOM(view: EditorView): HTMLElement {
    const { lines, neighbours } = this;
    const bar = element("div", "fold");
    const addButton = (className: string, title: string, skipped: number, shown: number) => {
      const button = bar.appendChild(Object.assign(element("button", className), { title, tabIndex: -1 }));
      button.onclick = () => {
        const first = view.state.doc.lineAt(view.posAtDOM(bar)).number + skipped;
        this.open(view, { first, last: first + shown - 1 });
      };
      return button;
    };
    addButton("fold-all", "Show these lines", 0, lines).append(
      figure(lines),
      element("span", "spare-word", " unchanged"),
      lines > 1 ? " lines" : " line",
    );
    bar.append(element("span", "header"));
    if (lines > STEP && neighbours.above) addButton("fold-down", `Show the first ${STEP} of them`, 0, STEP);
    if (lines > STEP && neighbours.below) addButton("fold-up", `Show the last ${STEP} of them`, lines - STEP, STEP);
    return bar;
  }
}
