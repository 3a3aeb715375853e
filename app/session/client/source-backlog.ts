import type { ChangeSet } from "@codemirror/state";
import type { Change } from "../../../engine/index";
import { listChanges, stepBetween, type TextBuffer } from "../buffer";

/** What was typed in the source since the worker last heard of it, so that a key does not send the whole text. */
export class SourceBacklog {
  /** Nothing where the worker needs the whole text. */
  private known: { source: TextBuffer; changes?: ChangeSet } | undefined;

  /** To be told of each source in turn. One that was not made from the last is a new text. */
  note(source: TextBuffer): void {
    const { known } = this;
    if (!known || known.source === source) return;
    const step = stepBetween(known.source, source);
    this.known = step && { source, changes: known.changes?.compose(step) ?? step };
  }

  /** What brings the worker up to `source`. */
  take(source: TextBuffer): string | Change[] {
    this.note(source);
    const taken = this.known;
    this.known = { source };
    return taken ? listChanges(taken.changes) : source.text.toString();
  }
}
