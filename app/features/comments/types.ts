import type { CommentFate } from "../../../engine/index";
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
  /** Nothing where it stays in place. `line` is that of the edit. */
  fate: { kind: CommentFate["fate"]; line: number } | undefined;
}

export interface CommentRow extends Span {
  line: number;
  lines: number;
  text: string;
  verdicts: Record<PolicyName, Verdict>;
  /** Under the chosen policy: why it has its owner, and what became of it. */
  story: string;
}

/** "differing" are the runs whose fate under these edits depends on the policy. */
export type CommentFilter = "all" | "edited" | "differing";
