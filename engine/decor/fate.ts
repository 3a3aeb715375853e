/**
 * What an edit, ours or a tool's, did to a comment. A comment that stays as it was has no fate.
 * A script's steps give these words as `fate`, and `audit` as the `kind` of a finding, after `comment-`.
 */
export type Fate =
  /** It stands elsewhere, with the same owner. */
  | "moved"
  /** It belongs to another item. */
  | "reassigned"
  /** It was deleted with its owner, or by a command that asked for that. */
  | "removed"
  /** It was deleted, and its owner was not. */
  | "lost"
  /** It is new. */
  | "added";

/** The fates that a script's changes show. */
export type ScriptFate = Extract<Fate, "moved" | "removed">;
