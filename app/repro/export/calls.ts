// An edit script in the terms that other libraries have: plain calls on paths of keys and indices.
import type { Form, Segment } from "../../../engine/index";
import type { Given } from "../../../engine/internal";
import type { Span } from "../../shared/spans";

export interface SetCall {
  kind: "set";
  path: Segment[];
  value: Given;
  /** How many segments of the path lead to something that is there. */
  known: number;
}

export type Call =
  | SetCall
  | { kind: "insert"; path: Segment[]; index: number; value: Given; isLast: boolean }
  | { kind: "remove"; path: Segment[]; form: Form }
  /** From one key to another, in a table that is there. */
  | { kind: "move"; path: Segment[]; to: Segment[] }
  /** The children's keys or old indices, in their new order. */
  | { kind: "order"; path: Segment[]; order: Segment[] };

/** One command of a script. */
export interface Request extends Span {
  line: number;
  text: string;
  command: string;
  /** Its words that ask for a spelling or a place, which no call carries. */
  manner: string;
  /** None where the command is about the text and not the data. */
  calls: Call[] | undefined;
  /** The calls are the difference that our engine made to the data, and not the command itself. */
  isDerived: boolean;
}

/** A `set` that makes the tables on its way: `a.b.c = 1`, where there is no `a`, is `a = { b = { c = 1 } }`. */
export function folded({ path, value, known }: SetCall): { path: Segment[]; value: Given } {
  const wrap = (inner: Given, key: Segment): Given => ({ type: "table", entries: new Map([[String(key), inner]]) });
  return { path: path.slice(0, known + 1), value: path.slice(known + 1).reduceRight(wrap, value) };
}

/** A path's parent, and its last segment. */
export const split = (path: Segment[]): [Segment[], Segment] => [path.slice(0, -1), path.at(-1) as Segment];
