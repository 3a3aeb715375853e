// What became of the comments. No operation rewrites a comment that stays, so its changes tell the whole story.
import type { Change } from "../base/changes.js";
import { lineEnd } from "../base/characters.js";
import { listIn } from "../base/lists.js";
import type { ScriptFate } from "../decor/fate.js";
import type { ChunkedText } from "../syntax/chunked-text.js";
import { findMark } from "../syntax/marks.js";

/** A comment that a command removed or moved. Its range is in the text before the command. */
export interface CommentFate {
  from: number;
  to: number;
  text: string;
  fate: ScriptFate;
  /** Where it starts in the text after the command. */
  movedTo?: number;
}

function commentsIn(text: string, offset: number): Omit<CommentFate, "fate">[] {
  const comments: Omit<CommentFate, "fate">[] = [];
  for (let from = findMark(text, "#"), to = 0; from >= 0; from = findMark(text, "#", to)) {
    to = lineEnd(text, from);
    comments.push({ from: offset + from, to: offset + to, text: text.slice(from, to) });
  }
  return comments;
}

/** Whether a change undoes no more than taking the marks off the start of a line, as `enable` does. The words stay. */
const restoresMarks = ({ from, insert }: Change, text: ChunkedText): boolean =>
  /^#[#, \t]*$/.test(insert) && !text.slice(text.lineStart(from), from).trim();

/** `inverse` undoes `changes`, one for one. `text` is their result. */
export function fatesOf(changes: readonly Change[], inverse: readonly Change[], text: ChunkedText): CommentFate[] {
  const written = new Map<string, number[]>();
  const added = changes.flatMap(({ insert }, i) => commentsIn(insert, (inverse[i] as Change).from));
  for (const { text, from } of added.reverse()) listIn(written, text).push(from);
  return inverse
    .flatMap((undo, i) => (restoresMarks(undo, text) ? [] : commentsIn(undo.insert, (changes[i] as Change).from)))
    .map((comment) => {
      const movedTo = written.get(comment.text)?.pop();
      return movedTo === undefined ? { ...comment, fate: "removed" } : { ...comment, fate: "moved", movedTo };
    });
}
