// Pasting another file over the source is opening it by other means. What belonged to the earlier file may hold its
// secrets, and would travel unseen in the next link.
import type { ChangeDesc, Text } from "@codemirror/state";
import { BLANK, type Exercise } from "../repro/snapshot";
import { CONTENT_FIELDS, type Content, contentOf, pick } from "./content";
import { type FeatureStore, keptFeatures, resetFeatures } from "./feature-store";
import { type State, store, watch } from "./store";
import { offerUndo } from "./undo";

/** What Open keeps too, and the texts themselves. Every other field goes, so a new one cannot be forgotten. */
const OUTLIVING: readonly (keyof Content)[] = ["source", "edits", "options", "tab", "selection"];
const BELONGINGS = CONTENT_FIELDS.filter((field) => !OUTLIVING.includes(field));
/** What a learner keeps while rewriting the source of an exercise. */
const OF_EXERCISE: readonly (keyof Content)[] = ["exercise", "example", "name"];

/** `before` has the earlier file's belongings, `replaced` is its text, and `stateOf` gives what a feature kept with it. */
type Listener = (before: State, replaced: Text, stateOf: <Fields>(feature: FeatureStore<Fields>) => Fields) => void;
const listeners: Listener[] = [];

/** Tells a feature that another file has replaced the source. What it does to Edits is undone with the paste. */
export const onOtherFile = (listener: Listener): void => void listeners.push(listener);

let keepsExample = (): boolean => false;

/** While `isKept` holds, an example outlasts the replacing of its text, as an exercise does. */
export function keepExampleWhile(isKept: () => boolean): void {
  keepsExample = isKept;
}

const wordsIn = (text: string): string[] => text.match(/[\p{L}_][\p{L}\p{N}_-]*/gu) ?? [];

/** A learner may well start again from nothing, or paste an answer. Another file has none of the exercise's keys. */
function isAttempt({ source, example }: State, { goal, source: start }: Exercise): boolean {
  // A lesson's exercise holds nothing of the user's.
  if (example !== null) return true;
  const known = new Set(wordsIn(`${start}\n${goal}`));
  const keys = source.text.sliceString(0, 100_000).match(/^[^#=\n]+(?==)/gm) ?? [];
  return !keys.length || keys.flatMap(wordsIn).some((word) => known.has(word));
}

function describe({ report, expected, exercise }: Partial<Content>): string[] {
  const parts = [
    exercise && "the exercise",
    expected && "the expected result",
    report?.description && "the description",
    typeof report?.toolOutput === "string" && "your tool's output",
  ];
  return parts.filter((part) => typeof part === "string" && part !== "") as string[];
}

function dropBelongings(before: State, replaced: Text): void {
  const keepsExercise = before.exercise ? isAttempt(before, before.exercise) : keepsExample();
  const fields = BELONGINGS.filter((field) => !keepsExercise || !OF_EXERCISE.includes(field));
  const dropped = describe(pick(before, fields));
  let other = { content: pick(contentOf(BLANK), fields), features: keepsExercise ? keptFeatures() : undefined };
  const swap = () => {
    const { content, features } = other;
    const state = store.getState();
    other = { content: pick(state, fields), features: keptFeatures() };
    store.setState({ ...content, selection: { ...state.selection, row: null } });
    resetFeatures(features);
    state.work.firstText.restart(state.source.text.length);
  };
  const stateOf = <Fields>(feature: FeatureStore<Fields>) =>
    (other.features?.get(feature) ?? feature.getState()) as Fields;
  before.work.undoHistory.extend(() => {
    swap();
    if (!keepsExercise) for (const listener of listeners) listener(before, replaced, stateOf);
  }, swap);
  if (dropped.length)
    offerUndo(`This is another file, so ${new Intl.ListFormat("en").format(dropped)} went with the earlier one.`);
}

/** To be told of each change to the source, once it is in the store and in the undo history. */
export function noticeOtherFile(changes: ChangeDesc, replaced: Text): void {
  const state = store.getState();
  const isReplaced = state.work.firstText.isReplacedBy(changes);
  // An exercise outlasts an empty source, and so must be looked at again when a file is pasted there.
  const isPastedFile = changes.newLength > 2 * changes.length + 2;
  if (isReplaced || (isPastedFile && state.exercise && !isAttempt(state, state.exercise)))
    dropBelongings(state, replaced);
}

/** What the user adds to a report is about the source as it then is. */
export function followBelongings(): void {
  watch(["report", "expected"], ({ work, source }) => work.firstText.restart(source.text.length));
}
