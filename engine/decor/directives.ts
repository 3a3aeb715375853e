// Lines such as `#:schema ./schema.json`, which stand before the first entry and are meant for tools.
import type { Comment, Gap, GapLine } from "../syntax/gap.js";
import type { Source } from "../syntax/source.js";

export interface Directive {
  line: GapLine;
  comment: Comment;
  /** What follows the name. */
  text: string;
}

export const topGap = (source: Source): Gap => source.gap(undefined, source.statements.first);

export const directivesIn = (gap: Gap, name: string): Directive[] =>
  gap.lines.flatMap((line) => {
    const { comment } = line;
    const start = comment && /^#:\s*(\S+)/.exec(comment.text);
    return comment && start?.[1] === name ? { line, comment, text: comment.text.slice(start[0].length).trim() } : [];
  });
