// Reads a script into calls. Our engine resolves the wildcards and selectors, which no other library has.

import { type PathSegment, runScript, type Segment } from "../../../../engine/index";
import {
  applyChanges,
  descend,
  type Given,
  holds,
  type Item,
  List,
  type Match,
  orderedChildren,
  readValid,
  resolve,
  ScriptCursor,
  Structure,
  Table,
} from "../../../../engine/internal";
import type { Call, Request, SetCall } from "../../../repro/export/calls";
import type { Settings } from "../../../shared/settings";
import { ParsedText } from "../../../text/parsed-text";
import { callsFor } from "./difference";

/** A command that ran: the cursor after its path, and the document before and after it. */
interface Situation {
  cursor: ScriptCursor;
  path: PathSegment[];
  before: Item;
  after: Item;
  /** The rest of the command, from the cursor on. */
  rest(): string;
}

export const rootOf = (text: string, options: Settings): Item =>
  new Structure(readValid(text, options.version), options).tables.root;

const found = ({ before, path }: Situation): Item[] =>
  resolve(before, path).flatMap(({ item, rest }) => (rest.length ? [] : item));

/** Nothing where more than keys are missing. */
function setAt({ item, rest }: Match, value: Given): SetCall[] {
  const isMakeable = !rest.length || (item instanceof Table && rest.every((key) => typeof key === "string"));
  const path = [...item.path, ...(rest as Segment[])];
  return isMakeable ? [{ kind: "set", path, value, known: item.path.length }] : [];
}

/** Nothing where the array did not grow, as with `unique`. */
function insertInto(list: Item | undefined, after: Item, value: Given, wanted: number | undefined): Call[] {
  const grown = list && descend(after, list.path);
  if (!(list instanceof List && grown instanceof List) || grown.items.length === list.items.length) return [];
  const { length } = list.items;
  const index = wanted ?? grown.items.findIndex((item, at) => holds(item, value) && !holds(list.items[at], value));
  return [{ kind: "insert", path: list.path, index: Math.min(index, length), value, isLast: index >= length }];
}

/** Each gives nothing where the command is better told by the difference that it made. */
const READERS: Record<string, (situation: Situation) => Call[] | undefined> = {
  set({ cursor, path, before }) {
    const value = cursor.value();
    return path.length ? resolve(before, path).flatMap((match) => setAt(match, value)) : undefined;
  },
  append({ cursor, path, before, after, rest }) {
    const value = cursor.value();
    const isPlaced = /\b(sorted|fit)\b/.test(rest());
    return resolve(before, path).flatMap((match) =>
      match.rest.length
        ? setAt(match, { type: "array", items: [value] })
        : insertInto(match.item, after, value, isPlaced ? undefined : Infinity),
    );
  },
  insert(situation) {
    const { cursor, path, after } = situation;
    const value = cursor.value();
    const index = path.at(-1);
    if (typeof index !== "number") {
      return found(situation)
        .reverse()
        .flatMap((item) => insertInto(item.parent, after, value, item.key as number));
    }
    return found({ ...situation, path: path.slice(0, -1) }).flatMap((list) =>
      insertInto(list, after, value, index < 0 ? orderedChildren(list).length + index : index),
    );
  },
  remove(situation) {
    if (/\bprune\b/.test(situation.rest())) return undefined;
    // From the last, so that no index moves before its turn.
    return found(situation)
      .reverse()
      .map(({ path, form }) => ({ kind: "remove", path, form }));
  },
  rename(situation) {
    const { cursor } = situation;
    cursor.word(["to"]);
    const name = cursor.name();
    return found(situation)
      .filter(({ key, parent }) => parent instanceof Table && key !== name)
      .map(({ path }) => ({ kind: "move", path, to: path.with(-1, name) }));
  },
  move(situation) {
    const { cursor, before } = situation;
    const isToPath = cursor.word(["to", "before", "after"]) === "to";
    const [[item, second], [target, rival]] = [found(situation), resolve(before, cursor.target())];
    const [set] = target?.rest.length ? setAt(target, { type: "table", entries: new Map() }) : [];
    if (!isToPath || !set || second || rival || !(item?.parent instanceof Table)) return undefined;
    const way: Call[] = set.path.length > set.known + 1 ? [{ ...set, path: set.path.slice(0, -1) }] : [];
    return [...way, { kind: "move", path: item.path, to: set.path }];
  },
  sort: () => undefined,
  substitute: () => undefined,
  merge: ({ cursor }) => void cursor.string(),
};

/** The words after a command's path and value that are about the text. The others show in its calls. */
function mannerOf(command: string, words: string): string {
  return command === "set"
    ? words.replace(/\s*\bif-present\b/, "")
    : (words.match(/keep-comments|verbatim|\bas \w+/g)?.join(" ") ?? "");
}

export interface Script {
  /** A command that fails in our engine asks for nothing that is known, and is not among these. */
  requests: Request[];
  /** The source, and the text after each request. */
  texts: string[];
}

/** The source must be valid. */
export function readScript(source: string, edits: string, options: Settings): Script {
  const { steps } = runScript(source, edits, options);
  const lines = new ParsedText(edits, options);
  const texts = [source];
  const requests: Request[] = [];
  let before = rootOf(source, options);
  for (const { from, to, outcome, changes } of steps) {
    if (outcome === "failed") continue;
    texts.push(applyChanges(texts.at(-1) as string, changes));
    const after = changes.length ? rootOf(texts.at(-1) as string, options) : before;
    const text = edits.slice(from, to).trim();
    const cursor = new ScriptCursor(text, options.version);
    const command = cursor.word([cursor.nextWord]);
    const rest = () => text.slice(cursor.position).trim();
    const read = READERS[command];
    const told = read?.({ cursor, path: cursor.target(), before, after, rest });
    // With `if-present` among its words, a command creates no key. A move still makes the way to its destination.
    const isConditional = command !== "move" && /(?<!\S|(?:before|after) +)if-present(?!\S)/.test(rest());
    const direct = isConditional
      ? told?.filter((call) => call.kind !== "set" || call.known === call.path.length)
      : told;
    const calls = read && (direct ?? callsFor(text, texts.at(-2) as string, texts.at(-1) as string, options));
    const manner = read ? mannerOf(command, rest()) : "";
    requests.push({ from, to, line: lines.lineOf(from), text, command, manner, calls, isDerived: !!read && !direct });
    before = after;
  }
  return { requests, texts };
}
