import {
  type ChangeSet,
  type Extension,
  Facet,
  type Range,
  RangeSet,
  StateEffect,
  StateField,
  type Text,
} from "@codemirror/state";
import { Decoration, type DecorationSet, EditorView, ViewPlugin } from "@codemirror/view";
import { type AnswerOf, ask, askCurrent, type RequestOf } from "../session/client/engine";
import { store, type Watched } from "../session/store";
import type { TypedText } from "../session/typed-text";
import type { Span } from "../shared/spans";
import type { Queries } from "../worker/queries";
import { askingAhead, following } from "./following";

export type Drawn = Range<Decoration>[];

export interface InView extends Span {
  /** What is left of it between the folds. */
  parts: readonly Span[];
}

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

/** Gives an editor's `InView`. A key leaves it as it was, so that a question about it is still the same afterwards. */
function viewFinder(): (view: EditorView) => InView {
  let last = NOWHERE;
  return (view) => {
    last = spanInView(view, last);
    return { ...last, parts: view.visibleRanges };
  };
}

/**
 * Decorations for the text in view, drawn again when one of `fields` or the view changes. Until `draw` answers, and
 * where it gives nothing, the old ones move with the text.
 */
export function overlay(
  fields: readonly Watched[],
  draw: (view: EditorView, inView: InView) => Promise<Drawn | undefined> | Drawn | undefined,
  findView = viewFinder(),
): Extension {
  const replace = StateEffect.define<DecorationSet>();
  const field = StateField.define<DecorationSet>({
    create: () => Decoration.none,
    update: (drawn, { effects, changes }) => effects.find((effect) => effect.is(replace))?.value ?? drawn.map(changes),
    provide: (self) => EditorView.decorations.from(self),
  });
  const redraw = async (view: EditorView, isAlive: () => boolean) => {
    const drawn = await draw(view, findView(view));
    if (!isAlive() || !drawn) return;
    const next = Decoration.set(drawn, true);
    if (!RangeSet.eq([view.state.field(field)], [next])) view.dispatch({ effects: replace.of(next) });
  };
  return [field, following(fields, redraw, ({ viewportMoved }) => viewportMoved)];
}

/** For Result: what was typed over the worker's text, which is the text that its answers are about. */
export const typedOver = Facet.define<() => TypedText | null, (() => TypedText | null) | undefined>({
  combine: ([typed]) => typed,
});

function mapped(drawn: Drawn, changes: ChangeSet): Drawn {
  const moved: Drawn = [];
  for (const next = Decoration.set(drawn, true).map(changes).iter(); next.value; next.next())
    moved.push(next.value.range(next.from, next.to));
  return moved;
}

interface Asking<Name extends keyof Queries> {
  /** Besides the analysis, what the request or the drawing depends on. */
  fields?: readonly Watched[];
  /** Nothing while there is nothing to draw. */
  request(inView: InView): RequestOf<Name> | undefined;
  draw(doc: Text, answer: AnswerOf<Name>, inView: InView): Drawn;
  /** For Result, whose text is the worker's latest even while the user types on in Source. */
  takesLateAnswers?: boolean;
}

/** An overlay that is drawn from the worker's answer to a question. The question travels with each update. */
export function askingOverlay<Name extends keyof Queries>(
  name: Name,
  { fields = [], request, draw, takesLateAnswers }: Asking<Name>,
): Extension {
  const findView = viewFinder();
  const drawAnswer = async (view: EditorView, inView: InView) => {
    const asked = request(inView);
    if (asked === undefined) return [];
    const answer = await (takesLateAnswers ? ask : askCurrent)(name, asked);
    if (answer === undefined) return undefined;
    const typed = view.state.facet(typedOver)?.();
    if (!typed) return draw(view.state.doc, answer, inView);
    return typed.base === store.getState().result.text
      ? mapped(draw(typed.base, answer, inView), typed.changes)
      : undefined;
  };
  return [overlay(["analysis", ...fields], drawAnswer, findView), askingAhead(name, (view) => request(findView(view)))];
}

/** Decorations that depend on the text in view alone, and so are there in the same frame as it. */
export function drawnInView(draw: (view: EditorView) => DecorationSet): Extension {
  return ViewPlugin.define(
    (view) => ({
      drawn: draw(view),
      update({ docChanged, viewportChanged }) {
        if (docChanged || viewportChanged) this.drawn = draw(view);
      },
    }),
    { decorations: ({ drawn }) => drawn },
  );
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

export function lined(doc: Text, span: Span, inView: InView, className: string): Drawn {
  return inView.parts
    .flatMap((part) => linesOf(doc, span, part))
    .map((start) => Decoration.line({ class: className }).range(start));
}
