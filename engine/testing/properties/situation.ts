// What a random edit is made from, and what it says of itself.
import { type Document, formatPath, type PathSegment, type Segment } from "../../index.js";
import { formatValue } from "../../script/format-value.js";
import { KEYS } from "../documents.js";
import { allPaths, at, childrenOf, isSame, leadingWordOf, type Plain, type PlainTable } from "../plain.js";
import type { Random } from "../random.js";
import type { State } from "./state.js";

export interface Edit {
  script: string;
  call(document: Document): void;
  /** Gives the data that is wanted, and may change its argument to do so. It sees the result only to learn what is left to choice. */
  model?(data: PlainTable, result: PlainTable): PlainTable;
  /** The reasons for which it may be refused. */
  refusals?: RegExp | undefined;
  /** The items whose comments may go, and those whose comments must. */
  mayLose?: Segment[][];
  mustLose?: Segment[][];
  /** Comment lines that it may write over, whoever owns them, without their marks. */
  replaces?: string[];
  /** Comments that it must write. */
  brings?: string[];
  reorders?: boolean;
  /** Whether, spaces and commas aside, it only adds text, only takes text away, or only adds and takes `#` marks. */
  only?: "adds" | "removes" | "marks" | undefined;
  /** What else must hold once it is applied. */
  check?(after: State): void;
}

export interface Situation {
  random: Random;
  state: State;
  /** The document that is being edited. */
  document: Document;
  data: PlainTable;
}

export type EditMaker = (situation: Situation) => Edit | undefined;

export const spell = (path: readonly PathSegment[]): string => formatPath(path) || ".";

/** Options as the script spells them. */
export const words = (options: object): string =>
  Object.entries(options)
    .filter(([, value]) => value)
    .map(([name, value]) => {
      const word = name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);
      return value === true ? ` ${word}` : ` ${word} ${spell([String(value)])}`;
    })
    .join("");

export const isTable = (value: Plain | undefined): boolean => value instanceof Map;
export const isContainer = (value: Plain | undefined): boolean => typeof value === "object";
export const isWithin = (path: readonly Segment[], outer: readonly Segment[]): boolean =>
  outer.every((key, i) => path[i] === key);

export function pickPath({ random, data }: Situation, fits: (value: Plain | undefined, path: Segment[]) => boolean) {
  return random.pick(allPaths(data).filter((path) => fits(at(data, path), path))) as Segment[] | undefined;
}

/** A last step that matches an item and perhaps some of its siblings, with the test that they pass. */
function pickSelector(random: Random, key: Segment, value: Plain): [PathSegment, (other: Plain) => boolean] {
  if (typeof key === "string" || random.oneIn(3)) return [{ wildcard: "key" }, () => true];
  const word = leadingWordOf(value);
  return word && random.oneIn(2)
    ? [{ where: [], leadingWord: word.toUpperCase() }, (other) => leadingWordOf(other) === word]
    : [{ where: [], equals: formatValue(value) }, (other) => isSame(other, value)];
}

/** A path to any item but the document, now and then with a wildcard or selector for its last step, and its matches. */
export function pickTargets(situation: Situation, fits = (_: Plain | undefined) => true) {
  const { random, data } = situation;
  const path = pickPath(situation, (value, { length }) => length > 0 && fits(value));
  if (!path || !random.oneIn(3)) return path && { pattern: path as PathSegment[], paths: [path] };
  const parent = path.slice(0, -1);
  const [segment, matches] = pickSelector(random, path.at(-1) as Segment, at(data, path) as Plain);
  const paths = childrenOf(at(data, parent)).flatMap(([key, child]) => (matches(child) ? [[...parent, key]] : []));
  return { pattern: [...parent, segment], paths };
}

/** A path that is missing from a table, by one key or more. */
export function pickNewPath(situation: Situation): Segment[] | undefined {
  const { random, data } = situation;
  const path = [...(pickPath(situation, isTable) ?? []), random.pick(KEYS)];
  if (at(data, path) !== undefined) return undefined;
  while (random.oneIn(4)) path.push(random.pick(KEYS));
  return path;
}

export const pickForm = (random: Random) => random.pick(["inline", "table", "dotted"] as const);

export const isKeyed = (path: Segment[]): boolean => path.every((key) => typeof key === "string");
