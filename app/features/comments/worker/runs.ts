import type { Attribution } from "../../../../engine/index";
import { memo } from "../../../shared/memo";
import type { Span } from "../../../shared/spans";
import type { ParsedText } from "../../../text/parsed-text";

/** Comments on consecutive lines. */
export interface CommentRun extends Span {
  /** The index of its first comment among the text's, which is the same under every policy. */
  first: number;
  lines: number;
}

const NEXT_LINE = /\r?\n[ \t]*/y;

function startsNextLine(text: string, end: number, start: number): boolean {
  NEXT_LINE.lastIndex = end;
  return NEXT_LINE.test(text) && NEXT_LINE.lastIndex === start;
}

/** Whether the comment at an index has the owner and the rule of the one before it. */
export function keepsVerdict(comments: readonly Attribution[], index: number): boolean {
  const [one, other] = [comments[index - 1], comments[index]] as [Attribution, Attribution];
  const hasSameOwner = one.owner.length === other.owner.length && one.owner.every((key, at) => key === other.owner[at]);
  return hasSameOwner && one.rule === other.rule;
}

/** The text's comments as runs, which also end wherever a comment, by its index, is not like the one before. */
export function runsWhere(parsed: ParsedText, isLikeLast: (index: number) => boolean): CommentRun[] {
  const runs: CommentRun[] = [];
  parsed.comments().forEach(({ from, to }, index) => {
    const last = runs.at(-1);
    if (last && startsNextLine(parsed.text, last.to, from) && isLikeLast(index)) {
      last.to = to;
      last.lines++;
    } else runs.push({ from, to, first: index, lines: 1 });
  });
  return runs;
}

/** The runs that have one owner each. */
export const runsOf = memo((parsed: ParsedText) =>
  runsWhere(parsed, (index) => keepsVerdict(parsed.comments(), index)),
);
