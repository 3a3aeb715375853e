import type { Change, CommentFate } from "../../../engine/index";
import type { PolicyName } from "../../shared/settings";
import type { Span } from "../../shared/spans";

export interface Owner {
  /** Its path, or "the document". */
  label: string;
  /** Which of the tints it gets; 0 is the document's. */
  tint: number;
}

export interface OwnedSpan extends Span {
  owner: Owner;
}

/** A run of comments in the source. */
export interface OwnedRun extends OwnedSpan {
  /** Where it stands: on its owner's line, directly above it, or so that the owner is not the obvious one. */
  stands: "beside" | "above" | "apart";
}

/** What a policy makes of a run of comments. */
export interface Verdict {
  owner: Owner;
  rule: string;
  /** Nothing where it stays in place. `edit` is the number on its checkbox. */
  fate: { kind: CommentFate["fate"]; edit: number } | undefined;
}

export interface CommentRow extends Span {
  line: number;
  lines: number;
  text: string;
  /** Under the chosen policy, and under the others while they are on show. */
  verdicts: Partial<Record<PolicyName, Verdict>>;
  /** Why it has its owner, in a few words. */
  reason: string;
  canBeCorrected: boolean;
  /** Under the chosen policy: why it has its owner, and what became of it. */
  story: string;
}

/** "differing" are the runs whose fate under these edits depends on the policy. */
export type CommentFilter = "all" | "edited" | "differing";

export interface CommentsView {
  filter: CommentFilter;
  search: string;
  comparesPolicies: boolean;
  /** Where the cursor is in the source, or -1. */
  cursor: number;
}

/** An owner that a comment could be given. */
export interface OwnerChoice {
  label: string;
  isCurrent: boolean;
  /** The command that gives it, or "" where the policy does. */
  line: string;
  /** To the script. */
  changes: Change[];
  /** What the edits would then do to the comment. Nothing where it would stay in place. */
  fate: CommentFate["fate"] | undefined;
}
