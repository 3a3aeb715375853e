import { type Extension, type Range, RangeSet, StateEffect, StateField, type Text } from "@codemirror/state";
import { Decoration, type DecorationSet, EditorView, ViewPlugin } from "@codemirror/view";
import type { Span } from "../shared/protocol";
import { latestOnly } from "../state/scheduling";
import { type State, watch } from "../state/store";

export type Drawn = Range<Decoration>[];

/**
 * Decorations for the text in view, drawn again when one of `fields` or the view changes. Until `draw` answers, and
 * where it gives nothing, the old ones move with the text.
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
    const redraw = latestOnly(async () => {
      // An editor cannot be changed while it updates.
      await Promise.resolve();
      const inView = { from: view.viewport.from, to: view.viewport.to };
      // Of a very long line only a part is in view.
      if (inView.to - inView.from > 100_000) {
        inView.from = view.visibleRanges[0]?.from ?? inView.from;
        inView.to = view.visibleRanges.at(-1)?.to ?? inView.to;
      }
      const drawn = await draw(view, inView);
      if (!alive || !drawn) return;
      const next = Decoration.set(drawn, true);
      if (!RangeSet.eq([view.state.field(field)], [next])) view.dispatch({ effects: replace.of(next) });
    });
    const unwatch = watch(fields, redraw);
    redraw();
    return {
      update: ({ viewportMoved }) => viewportMoved && redraw(),
      destroy() {
        alive = false;
        unwatch();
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
