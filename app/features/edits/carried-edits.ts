import { Text } from "@codemirror/state";
import { fieldsOf, parseJson } from "../../repro/snapshot";
import { featureStore } from "../../session/feature-store";
import { onOtherFile } from "../../session/replacing";
import { listSaved } from "../../session/storage/drafts";
import { storage } from "../../session/storage/local-storage";
import { type State, store, watch } from "../../session/store";

const PREFIX = "tomlens:carried:";

/** Lines of the script, and the file that they were written for. */
interface Carried {
  lines: string[];
  name: string;
  source: Text;
}

const commandsOf = ({ edits }: State): string[] =>
  [...edits.text.iterLines()].map((line) => line.trim()).filter((line) => line && !line.startsWith("#"));

const keyOf = ({ work }: State): string => PREFIX + work.draft.id;

function recall(state: State): Carried | null {
  const { name, places } = fieldsOf(parseJson(storage.getItem(keyOf(state)) ?? ""));
  if (typeof name !== "string" || !Array.isArray(places)) return null;
  return { name, lines: commandsOf(state).filter((_, place) => places.includes(place)), source: Text.empty };
}

/** Edits that were written for another source, until the user has said to keep them. */
export const carried = featureStore((state) => ({ from: recall(state) }), { isKept: true });

/** Notes that the edits on the page were written for the file before, or for the one that they came to it from. */
export function noteCarried(before: Omit<Carried, "lines">, older: Carried | null): void {
  const lines = commandsOf(store.getState());
  const isOlder = older?.lines.some((line) => lines.includes(line)) && !older.source.eq(before.source);
  carried.setState({ from: lines.length ? { ...((isOlder && older) || before), lines } : null });
}

/** The lines that carried over and still run. */
export function carriedLines(state: State, from: Carried | null): string[] {
  const { text } = state.source;
  if (!from || !text.length || from.source.eq(text)) return [];
  const lines = new Set(from.lines);
  return commandsOf(state).filter((line) => lines.has(line));
}

/** Pasting over the whole source is opening another file by other means. */
export function noticePastedFiles(): void {
  onOtherFile(({ name }, source, stateOf) => {
    const older = stateOf(carried).from;
    if (source.lines > 1) noteCarried({ name, source }, older);
    else carried.setState({ from: older });
  });
}

/** The lines are stored by their places, as they may hold what only a draft should. */
function recordOf(state: State): string | null {
  const { from } = carried.getState();
  const lines = new Set(carriedLines(state, from));
  const places = lines.size ? commandsOf(state).flatMap((line, place) => (lines.has(line) ? place : [])) : [];
  return places.length ? JSON.stringify({ name: from?.name, places }) : null;
}

/** Keeps the warning with its draft, so that it outlasts a reload. */
export function rememberCarried(): void {
  const stored = storage.keys().filter((key) => key.startsWith(PREFIX));
  const living = new Set(stored.length ? listSaved().map(({ id }) => PREFIX + id) : []);
  for (const key of stored) if (!living.has(key)) storage.removeItem(key);
  let written = { key: keyOf(store.getState()), record: recordOf(store.getState()) };
  watch([carried.fields("from"), "edits", "source"], (state) => {
    const [key, record] = [keyOf(state), recordOf(state)];
    if (key === written.key && record === written.record) return;
    written = { key, record };
    if (record) storage.setItem(key, record);
    else storage.removeItem(key);
  });
}
