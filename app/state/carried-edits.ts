import type { Text } from "@codemirror/state";
import { isReplacement } from "./buffer";
import { type State, store, watch } from "./store";

const commandsOf = ({ edits }: State): string[] =>
  [...edits.text.iterLines()].map((line) => line.trim()).filter((line) => line && !line.startsWith("#"));

/** Notes that the edits on the page were written for the file before, or for the one that they came to it from. */
export function noteCarried(before: State, source: Text = before.source.text): void {
  const lines = commandsOf(store.getState());
  const isOlder = before.carried?.lines.some((line) => lines.includes(line)) && !before.carried.source.eq(source);
  const origin = (isOlder && before.carried) || { name: before.name, source };
  store.setState({ carried: lines.length ? { ...origin, lines } : null });
}

/** The lines that carried over and still run. */
export function carriedLines(state: State): string[] {
  const { carried, source } = state;
  if (!carried || !source.text.length || carried.source.eq(source.text)) return [];
  const lines = new Set(carried.lines);
  return commandsOf(state).filter((line) => lines.has(line));
}

/** Pasting over the whole source is opening another file by other means. */
export function noticePastedFiles(): void {
  watch(["source"], (state) => {
    const replaced = isReplacement(state.source) ? state.source.step?.base : undefined;
    if (replaced && replaced.lines > 1 && !state.exercise) noteCarried(state, replaced);
  });
}
