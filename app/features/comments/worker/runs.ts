import type { Attribution } from "../../../../engine/index";
import type { Span } from "../../../shared/spans";
import { shorten } from "../../../shared/wording";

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
export function runsWhere(
  text: string,
  comments: readonly Span[],
  isLikeLast: (index: number) => boolean,
): CommentRun[] {
  const runs: CommentRun[] = [];
  comments.forEach(({ from, to }, index) => {
    const last = runs.at(-1);
    if (last && startsNextLine(text, last.to, from) && isLikeLast(index)) {
      last.to = to;
      last.lines++;
    } else runs.push({ from, to, first: index, lines: 1 });
  });
  return runs;
}

/** Enough for a row, even under a banner's two ruled lines. */
const MOST_READ = 800;
const RULE = /([^\p{L}\p{N}\s.`'"()[\]{}])(?: ?\1){2,}/gu;

/** A run's words on one line, without the lines and rules of a banner. */
export function wordsOf(text: string, { from, to }: Span): string {
  const lines = text.slice(from, Math.min(to, from + MOST_READ)).split("\n");
  const words = lines
    .filter((line) => /[\p{L}\p{N}]/u.test(line) || !line.match(RULE))
    .map((line) => line.replace(/^\s*#+|\s#+\s*$/g, "").replace(RULE, " "))
    .join(" ")
    .replace(/\s+/g, " ")
    .trim();
  return shorten(words ? `# ${words}` : lines.join(" "), 200);
}
