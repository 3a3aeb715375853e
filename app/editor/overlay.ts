import { type Extension, type Range, RangeSet, StateEffect, StateField, type Text } from "@codemirror/state";
import { Decoration, type DecorationSet, EditorView, ViewPlugin } from "@codemirror/view";
import type { Span } from "../shared/protocol";
import { keepAsking, questionsOf } from "../state/engine";
import { latestOnly } from "../state/scheduling";
import { type State, watch } from "../state/store";

export type Drawn = Range<Decoration>[];

const NOWHERE: Span = { from: 0, to: -1 };
const MARGIN = 256;

/** The text in view and a little more, perhaps past its end. It stays the `last` while that covers the view. */
function spanInView({ viewport, visibleRanges }: EditorView, last: Span): Span {
  // Of a very long line only a part is in view.
  const parts = viewport.to - viewport.from > 100_000 ? visibleRanges : [];
  const [from, to] = [(parts[0] ?? viewport).from, (parts.at(-1) ?? viewport).to];
  const isCovered = last.from <= from && to <= last.to && last.to - last.from <= to - from + 4 * MARGIN;
  return isCovered ? last : { from: Math.max(0, from - MARGIN), to: to + MARGIN };
}

/**
 * Decorations for the text in view, drawn again when one of `fields` or the view changes. Until `draw` answers, and
 * where it gives nothing, the old ones move with the text. With `analysis` among the fields, what `draw` asks at once
 * travels with each update; a key leaves `inView` as it was, so that the question is still the same afterwards.
 */
export function overlay(
  fields: readonly (keyof State)[],
  draw: (view: EditorView, inView: Span) => Promise<Drawn | undefined> | Drawn | undefined,
): Extension {
  const replace = StateEffect.define<DecorationSet>();
  const field = StateField.define<DecorationSet>({
    create: () => Decoration.none,
    update: (drawn, { effects, changes }) => effects.find((effect) => effect.is(replace))?.value ?? drawn.map(changes),
    provide: (self) => EditorView.decorations.from(self),
  });
  const plugin = ViewPlugin.define((view) => {
    let alive = true;
    let inView = NOWHERE;
    const drawInView = () => {
      inView = spanInView(view, inView);
      return draw(view, inView);
    };
    const redraw = latestOnly(async () => {
      // An editor cannot be changed while it updates.
      await Promise.resolve();
      const drawn = await drawInView();
      if (!alive || !drawn) return;
      const next = Decoration.set(drawn, true);
      if (!RangeSet.eq([view.state.field(field)], [next])) view.dispatch({ effects: replace.of(next) });
    });
    const unwatch = watch(fields, redraw);
    const stopAsking = keepAsking(() => (fields.includes("analysis") ? questionsOf(drawInView) : []));
    redraw();
    return {
      update: ({ viewportMoved }) => viewportMoved && redraw(),
      destroy() {
        alive = false;
        unwatch();
        stopAsking();
      },
    };
  });
  return [field, plugin];
}

/** The starts of the lines that a span touches, as far as they are in view. */
function linesOf(doc: Text, span: Span, inView: Span): number[] {
  const starts: number[] = [];
  const last = Math.min(Math.max(span.from, span.to - 1), inView.to, doc.length);
  for (let at = Math.max(span.from, inView.from); at <= last; ) {
    const line = doc.lineAt(at);
    starts.push(line.from);
    at = line.to + 1;
  }
  return starts;
}

/** A mark over a span, cut to the text; none where that leaves it empty. */
export function marked(doc: Text, { from, to }: Span, spec: Parameters<typeof Decoration.mark>[0]): Drawn {
  const end = Math.min(to, doc.length);
  return from < end ? [Decoration.mark(spec).range(from, end)] : [];
}

export function lined(doc: Text, span: Span, inView: Span, className: string): Drawn {
  return linesOf(doc, span, inView).map((start) => Decoration.line({ class: className }).range(start));
}
