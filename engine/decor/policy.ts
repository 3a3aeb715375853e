import type { Comment, Gap, GapLine } from "../syntax/gap.js";
import type { Entry } from "../syntax/nodes.js";
import type { Source } from "../syntax/source.js";

export type Rule =
  | "directive"
  | "same-line"
  | "pinned"
  | "continued"
  | "preamble"
  | "banner"
  | "marker"
  | "heading"
  | "title"
  | "several"
  | "series"
  | "above"
  | "inside"
  | "commented-out"
  | "document"
  | "next";

/** The line that gives the rest of its run to the next item, whatever that says. */
export const PIN = "# @next";

/** The rules for what stands over several entries, and so starts a group. */
export const GROUP_RULES: readonly Rule[] = ["banner", "marker", "heading", "title", "several", "series"];

/** One use of `disable`. */
export interface Disabling {
  /** Higher for a later one. */
  order: number;
  /** The path that it was given, as text. */
  path: string;
}

export interface Verdict {
  /** The owner's entry or header. None stands for the document. */
  owner: Entry | undefined;
  rule: Rule;
  /** Whether the user chose the owner, with `own` or `disown`. */
  isCorrected?: boolean | undefined;
  /** For a line that `disable` made since the text was read, that edit. */
  disabledBy?: Disabling | undefined;
}

export interface OwnedComment extends Comment, Verdict {
  line: GapLine;
  gap: Gap;
}

/** Gives a function that decides for the comment on each line of a gap. It is called in the order of the lines. */
export type Policy = (gap: Gap, source: Source) => (index: number) => Verdict;

/** The table or array that a gap lies in. */
export const containerOf = (gap: Gap): Entry | undefined => gap.list?.entry ?? gap.before?.section?.header;

/** Whether a comment follows an entry, a header, a bracket or a comma on its line. */
export const isBeside = (line: GapLine): boolean => !line.isOwn || line.comma !== undefined;

/** The `same-line` rule, which all policies share. */
export function sameLine(gap: Gap, line: GapLine, source: Source): Verdict {
  const { before, list } = gap;
  const sharesLine =
    list && before?.previous && !line.isOwn && !source.gapBefore(before).hasBreak && !before.text.includes("\n");
  return { owner: before && !sharesLine ? before : containerOf(gap), rule: "same-line" };
}

export const textsOf = (comments: readonly Pick<Comment, "text">[]): string[] => comments.map(({ text }) => text);

/** Parts some comments into runs, in which each has the line after the one before. */
export function runsOf(comments: readonly OwnedComment[]): OwnedComment[][] {
  const runs: OwnedComment[][] = [];
  for (const comment of comments) {
    if (runs.at(-1)?.at(-1)?.line.end !== comment.line.from) runs.push([]);
    runs.at(-1)?.push(comment);
  }
  return runs;
}

/** Whether a line is a `#!` or `#:` comment before the first entry, which is meant for tools. */
export const isDirective = (gap: Gap, line: GapLine): boolean =>
  gap.isFileStart && /^#[!:]/.test(line.comment?.text ?? "");
