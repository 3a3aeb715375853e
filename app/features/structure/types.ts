import type { TomlType } from "../../../engine/index";
import type { Side } from "../../shared/sides";
import type { Span } from "../../shared/spans";

export type Path = (string | number)[];

/** A table, an array or a value, as the picture draws it. */
export interface Box {
  /** Its path, as a script spells it. The root table's is ".". */
  id: string;
  /** Its key, or the number of its slot. */
  key: string | number;
  type: TomlType | "invalid";
  /** A value as a program gets it, however it is spelled. */
  value?: string;
  /** How many keys or slots it has. */
  size: number;
  /** What is drawn inside it: one page of its children, and the index of the first. A folded box has none. */
  inside?: { first: number; boxes: Box[] };
}

/** Which parts of a picture are drawn, where it is too large to draw whole. */
export interface Unfolding {
  /** The boxes that the user has opened or folded. */
  isOpen: Record<string, boolean>;
  /** The index that a box's page starts at, where the user has turned it. */
  pages: Record<string, number>;
  /** An item that must be drawn, such as the one at the cursor. */
  around: Path;
}

export interface Place extends Span {
  line: number;
  text: string;
}

/** An item that the text defines twice. */
export interface Duplicate {
  id: string;
  first: Place;
  second: Place;
}

export interface Drawing {
  root: Box;
  /** While the text has errors, this is its last valid state or, if it had none, what can be read of it. */
  shows: "current" | "last-valid" | "readable-part";
  duplicates: Duplicate[];
}

/** A place in a text, or a box of its picture. */
export type Target = { side: Side } & ({ offset: number } | { id: string });

/** What lights up for a target, in the picture and in the text. */
export interface Highlight {
  /** The item that it is about. */
  path: Path;
  /** The boxes that a line names, or the box that is pointed at. */
  named: string[];
  /** The box that those go into. */
  container?: string;
  spans: Span[];
  sentence: string;
}
