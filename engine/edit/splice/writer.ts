import { byPosition, type Change, type Range } from "../../base/changes.js";
import { countWhile } from "../../base/lists.js";
import { isBeside, type OwnedComment } from "../../decor/policy.js";
import type { Entry } from "../../syntax/nodes.js";
import type { Editor } from "../editor.js";
import { commentLines, type NewText } from "../pieces.js";
import { gapAtLineStart, indentAfter, paddingStart } from "../survey/lines.js";

/** Collects changes against the text as it stands. New text ends its lines like the nearest. */
export class Writer {
  readonly changes: Change[] = [];

  constructor(readonly editor: Editor) {}

  replace({ from, to }: Range, text: string): void {
    if (from < to || text) this.changes.push({ from, to, insert: this.endLines(text, from) });
  }

  insert(at: number, text: string | NewText): void {
    const parts = typeof text === "string" ? [text] : text;
    const insert = parts.map((part) => (typeof part === "string" ? this.endLines(part, at) : part.exact)).join("");
    if (insert) this.changes.push({ from: at, to: at, insert });
  }

  private endLines(text: string, at: number): string {
    // At the start of a line, the nearest line is the one that the new text follows.
    return text.includes("\n") ? text.replace(/\r?\n/g, this.editor.source.lineEnding(Math.max(0, at - 1))) : text;
  }

  delete(from: number, to: number): void {
    this.replace({ from, to }, "");
  }

  /** Deletes comments, each with its line or with the spaces before it. */
  erase(comments: readonly OwnedComment[]): void {
    for (const comment of comments) {
      if (isBeside(comment.line)) this.delete(paddingStart(this.editor.source, comment), comment.to);
      else this.delete(comment.line.from, comment.line.end);
    }
  }

  /** Erases the comments at some ascending offsets that no change takes yet, as when new text has parted one from its owner. */
  eraseRemaining(offsets: readonly number[]): void {
    const changes = this.changes.toSorted(byPosition);
    for (const offset of offsets) {
      const change = changes[countWhile(changes, ({ from }) => from <= offset) - 1];
      if (!change || change.to <= offset) this.erase(this.editor.ownership.between(offset, offset));
    }
  }

  /** Applies the changes with no thought for columns. */
  applyWithoutAligning(): void {
    this.editor.apply(this.changes.sort(byPosition));
  }

  /** Writes comments on lines of their own, directly above the line on which an entry starts. */
  hoist(entry: Entry, comments: readonly string[]): void {
    if (!comments.length) return;
    const gap = gapAtLineStart(this.editor.source, entry);
    this.insert(gap.lastLine.from, commentLines(comments, indentAfter(gap)));
  }
}
