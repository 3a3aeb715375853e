import { Text } from "@codemirror/state";
import { fieldsOf, parseJson } from "../shared/snapshot";
import { storage } from "../storage/local-storage";
import { currentDraft } from "./autosave";
import { isReplacement } from "./buffer";
import { type State, store, watch } from "./store";

const KEY = "tomlens:carried";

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

/** Keeps the warning through a reload. The lines are stored by their places, as they may hold what only a draft should. */
export function rememberCarried(): void {
  const { draft, name, places } = fieldsOf(parseJson(storage.getItem(KEY) ?? ""));
  let isStored = draft === currentDraft().id;
  if (isStored && typeof name === "string" && Array.isArray(places)) {
    const lines = commandsOf(store.getState()).filter((_, place) => places.includes(place));
    store.setState({ carried: { name, lines, source: Text.empty } });
  }
  watch(["carried", "edits", "source"], (state) => {
    const lines = new Set(carriedLines(state));
    if (lines.size) {
      const places = commandsOf(state).flatMap((line, place) => (lines.has(line) ? place : []));
      storage.setItem(KEY, JSON.stringify({ draft: currentDraft().id, name: state.carried?.name, places }));
    } else if (isStored) storage.removeItem(KEY);
    isStored = lines.size > 0;
  });
}
