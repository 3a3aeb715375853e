import type { Span } from "../../shared/spans";

/** A line that has only moved, and its number in the other text. A blank line has none. */
export interface MovedLine extends Span {
  otherLine: number | undefined;
}

/** Whole lines of the result, and the lines that they replace. */
export interface Hunk extends Span {
  removed: string;
  /** Lines left off the end of a very long `removed`. */
  moreRemoved: number;
  /** The characters that differ, within `removed` and within the result. */
  removedMarks: Span[];
  addedMarks: Span[];
  /** The lines that have only moved, within `removed` and within the result. */
  movedAway: MovedLine[];
  movedHere: MovedLine[];
  /** Where `removed` starts in the source; nothing where it is not the source's. */
  origin: number | undefined;
  /** What the script line at the cursor changed, within `removed` and within the result. */
  removedByStep: Span[];
  addedByStep: Span[];
}

/** A `[header]` line. */
export interface Header {
  from: number;
  text: string;
  /** The string that an element of an array of tables starts with, since its header is like the others'. */
  name: string;
}
