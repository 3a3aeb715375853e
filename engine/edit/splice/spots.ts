import type { Gap, GapLine } from "../../syntax/gap.js";
import type { Entry } from "../../syntax/nodes.js";

/** Where new entries go: in a gap, next to the entry after it or else next to the one before it. */
export interface EntrySpot {
  gap: Gap;
  isBefore: boolean;
  /** The comment line of the gap that they go directly under instead. */
  under?: Pick<GapLine, "from" | "to" | "end">;
  /** Whether they start a group of their own after the entry before. */
  isApart?: boolean | undefined;
}

/** Where new sections go: before a header, after a header's section, or else at the end of the file. */
export interface SectionSpot {
  before?: Entry | undefined;
  after?: Entry | undefined;
  /** The start of the line between two sections on which they go, where comments decide that. */
  at?: number | undefined;
  /** The header of a sibling, whose indentation and blank lines they copy. */
  sibling?: Entry | undefined;
  /** Whether they are those of a key of the document itself. */
  isTopLevel?: boolean;
}
