import { Text } from "@codemirror/state";
import { fieldsOf, parseJson } from "../../repro/snapshot";
import { currentDraft } from "../../session/autosave";
import { isReplacement } from "../../session/buffer";
import { listDrafts } from "../../session/storage/drafts";
import { storage } from "../../session/storage/local-storage";
import { type State, store, watch } from "../../session/store";

const PREFIX = "tomlens:carried:";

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

function recall(key: string): void {
  const { name, places } = fieldsOf(parseJson(storage.getItem(key) ?? ""));
  if (typeof name !== "string" || !Array.isArray(places)) return;
  const lines = commandsOf(store.getState()).filter((_, place) => places.includes(place));
  store.setState({ carried: { name, lines, source: Text.empty } });
}

/** The lines are stored by their places, as they may hold what only a draft should. */
function keep(key: string, state: State): void {
  const lines = new Set(carriedLines(state));
  const places = lines.size ? commandsOf(state).flatMap((line, place) => (lines.has(line) ? place : [])) : [];
  if (places.length) storage.setItem(key, JSON.stringify({ name: state.carried?.name, places }));
  else storage.removeItem(key);
}

/** Keeps the warning with its draft, so that it outlasts a reload. */
export function rememberCarried(): void {
  const stored = storage.keys().filter((key) => key.startsWith(PREFIX));
  const living = new Set(stored.length ? listDrafts().map(({ id }) => PREFIX + id) : []);
  for (const key of stored) if (!living.has(key)) storage.removeItem(key);
  let work: State["undoHistory"] | undefined;
  const follow = (state: State) => {
    const isOtherWork = work !== state.undoHistory;
    work = state.undoHistory;
    const key = PREFIX + currentDraft().id;
    if (!isOtherWork) keep(key, state);
    else if (!state.carried) recall(key);
  };
  watch(["carried", "edits", "source"], follow);
  follow(store.getState());
}
