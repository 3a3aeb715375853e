import { type EditorState, type Extension, StateEffect, StateField, type Text } from "@codemirror/state";
import { Decoration, type DecorationSet, EditorView } from "@codemirror/view";
import { following } from "../../../editor/following";
import { store } from "../../../session/store";
import { typing } from "../../../session/typing";
import { type ChangeMap, changeSpans, NO_CHANGES } from "../../../shared/change-map";
import type { Span } from "../../../shared/spans";
import { canFold, changesState, shownChanges } from "../changes";
import { FoldBar } from "./fold-bar";
import { around, type Stretch, stretchesToFold } from "./stretches";

interface Folding {
  /** What the folds leave in view. None while the whole text is shown. */
  changes: ChangeMap;
  /** What the user unfolded. */
  opened: Span[];
  /** The last place within a fold that was gone to. It closes again when another is. */
  visited: Span[];
  /** What was in view as the user typed, and so must not fold away. */
  held: readonly Span[];
  /** Whether the user has been typing here. To paste a whole file is not to type, and its changes are folded to. */
  isTypedIn: boolean;
  folds: DecorationSet;
}

const setChanges = StateEffect.define<Pick<Folding, "changes" | "held" | "isTypedIn">>();
const open = StateEffect.define<Span>();
const visit = StateEffect.define<number>();

const WHOLE_TEXT: Folding = {
  changes: NO_CHANGES,
  opened: [],
  visited: [],
  held: [],
  isTypedIn: false,
  folds: Decoration.none,
};

const spanOf = (doc: Text, { first, last }: Stretch): Span => ({ from: doc.line(first).from, to: doc.line(last).to });

function unfold(view: EditorView, stretch: Stretch): void {
  view.dispatch({ effects: open.of(spanOf(view.state.doc, stretch)) });
}

function foldsOf(doc: Text, { changes, opened, visited, held }: Folding): DecorationSet {
  const shown = [
    ...[...changeSpans(changes, "result"), ...visited].map((span) => around(doc, span)),
    ...[...opened, ...held].map(({ from, to }) => ({ first: doc.lineAt(from).number, last: doc.lineAt(to).number })),
  ];
  // The nothing after a final line ending is not a line to count, and the editor needs one line to put its cursor on.
  const lines = doc.line(doc.lines).length ? doc.lines : doc.lines - 1;
  return Decoration.set(
    stretchesToFold(lines, shown).map(({ first, last }) => {
      const widget = new FoldBar(last - first + 1, { above: first > 1, below: last < lines }, unfold);
      const { from, to } = spanOf(doc, { first, last });
      return Decoration.replace({ widget, block: true }).range(from, to);
    }),
  );
}

function isWithin(folds: DecorationSet, at: number): boolean {
  const next = folds.iter(at);
  return !!next.value && next.from <= at;
}

const field = StateField.define<Folding>({
  create: () => WHOLE_TEXT,
  update(before, transaction) {
    const { changes, docChanged, effects, selection, newDoc } = transaction;
    const follow = (spans: readonly Span[]) =>
      spans.map(({ from, to }) => ({ from: changes.mapPos(from), to: changes.mapPos(to) }));
    let next = docChanged
      ? {
          ...before,
          opened: follow(before.opened),
          visited: follow(before.visited),
          held: follow(before.held),
          folds: before.folds.map(changes),
        }
      : before;
    if (transaction.isUserEvent("input") || transaction.isUserEvent("delete"))
      next = { ...next, isTypedIn: changes.touchesRange(1, changes.length - 1) !== "cover" };
    const change = (part: Partial<Folding>) => {
      next = { ...next, ...part };
      next = next.changes === NO_CHANGES ? WHOLE_TEXT : { ...next, folds: foldsOf(newDoc, next) };
    };
    const goTo = (at: number) => isWithin(next.folds, at) && change({ visited: [{ from: at, to: at + 1 }] });
    for (const effect of effects) {
      if (effect.is(setChanges)) change(effect.value);
      if (effect.is(open)) change({ opened: [...next.opened, effect.value] });
      if (effect.is(visit)) goTo(effect.value);
    }
    // Find and the tree move the cursor. Select all is no reason to open anything.
    if (selection && selection.main.to - selection.main.from < newDoc.length) goTo(selection.main.head);
    return next;
  },
  provide: (self) => EditorView.decorations.from(self, ({ folds }) => folds),
});

export const isFolded = (state: EditorState, at: number): boolean =>
  isWithin(state.field(field, false)?.folds ?? Decoration.none, at);

/** The editor's own ranges end on the first and the last line of each fold, which are not in view. */
function unfoldedInView({ state, visibleRanges }: EditorView): Span[] {
  return visibleRanges
    .map(({ from, to }) => ({ from: isFolded(state, from) ? from + 1 : from, to: isFolded(state, to) ? to - 1 : to }))
    .filter(({ from, to }) => from <= to);
}

/** Brings the folds in step with the store. */
export function refold(view: EditorView): void {
  const state = store.getState();
  const changes = state.foldsUnchanged && canFold(state) ? shownChanges(state) : NO_CHANGES;
  const before = view.state.field(field);
  const isTyping = before.isTypedIn && view.hasFocus;
  // Under the cursor nothing moves: the text is neither folded up nor unfolded, and what is in view stays open.
  const wouldJump = before.changes === NO_CHANGES || changes === NO_CHANGES;
  if (before.changes === changes || (isTyping && wouldJump)) return;
  // While the text is ahead of the edits, the changes are not where the worker says, and more lines than those differ.
  if (typing.getState().typed && changes !== NO_CHANGES) return;
  const held = isTyping ? unfoldedInView(view) : [];
  view.dispatch({ effects: setChanges.of({ changes, isTypedIn: isTyping, held }) });
}

/** Opens the lines around an offset, where they are folded. */
export function unfoldAt(view: EditorView, at: number): void {
  if (isFolded(view.state, at)) view.dispatch({ effects: visit.of(at) });
}

/** Folds the unchanged stretches of a long result. */
export const folding: Extension = [
  field,
  following(["analysis", changesState.fields("against"), typing.fields("obstacle"), "foldsUnchanged"], refold),
];
