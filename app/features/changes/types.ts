import type { Span } from "../../shared/spans";

/** Whole lines of the result, and the lines that they replace. */
export interface Hunk extends Span {
  removed: string;
  /** Lines left off the end of a very long `removed`. */
  moreRemoved: number;
  /** The characters that differ, within `removed` and within the result. */
  removedMarks: Span[];
  addedMarks: Span[];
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
