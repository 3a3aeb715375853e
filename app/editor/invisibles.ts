import { type Extension, Prec, type Range } from "@codemirror/state";
import { Decoration, type DecorationSet, EditorView, highlightSpecialChars, WidgetType } from "@codemirror/view";
import { BOM, splitsCrlf } from "./line-endings";

/** A label drawn by CSS, so that it is no part of the editor's text. */
export class Glyph extends WidgetType {
  constructor(
    private readonly label: string,
    private readonly className = "glyph",
  ) {
    super();
  }

  override eq(other: Glyph): boolean {
    return other.label === this.label && other.className === this.className;
  }

  override toDOM(): HTMLElement {
    const element = document.createElement("span");
    element.className = this.className;
    element.dataset.label = this.label;
    return element;
  }

  override ignoreEvent(): boolean {
    return false;
  }
}

const hidden = Decoration.replace({});

function hideMarks(view: EditorView): DecorationSet {
  const { doc } = view.state;
  const ranges: Range<Decoration>[] = doc.sliceString(0, 1) === BOM ? [hidden.range(0, 1)] : [];
  for (const { to } of view.viewportLineBlocks) {
    if (splitsCrlf(doc, to)) ranges.push(hidden.range(to - 1, to));
  }
  return Decoration.set(ranges, true);
}

/** Hides the `\r` of a CRLF and the byte-order mark, and shows any other character that would go unseen. */
export const invisibles: Extension = [
  Prec.highest(EditorView.decorations.of(hideMarks)),
  highlightSpecialChars({ addSpecialChars: /[\u00a0\u2000-\u200a\u202a-\u202f\u3000]/ }),
];
