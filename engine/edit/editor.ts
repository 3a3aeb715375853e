import { type Change, invertChanges } from "../base/changes.js";
import { type Diagnostic, fail } from "../base/errors.js";
import { isTooLarge, LIMITS, TOO_LARGE } from "../base/limits.js";
import { Structure } from "../decor/structure.js";
import type { EditLog } from "../match/edit-log.js";

/** A structure that can be changed, a whole edit at a time. */
export class Editor extends Structure {
  /** What the latest edit has to say, short of failing. */
  warnings: Pick<Diagnostic, "code" | "message">[] = [];
  /** While this is set, an edit does nothing, and says nothing, wherever its path is missing. */
  skipsMissing = false;
  /** Where edits note which item is which, if anyone wants to know. */
  log: EditLog | undefined;
  private applied: Change[][] = [];
  private inverses: Change[][] = [];

  apply(changes: Change[]): void {
    if (!changes.length) return;
    this.log?.endBatch();
    const inverse = invertChanges(this.source.text, changes);
    this.tables.record(this.source.apply(changes));
    this.applied.push(changes);
    this.inverses.push(inverse);
  }

  /**
   * Runs an edit and gives the lists of changes that it applied in turn, with their inverses. If it throws, they are undone.
   * While it runs the last line has a line ending, so that no operation has to mind the end of the file.
   */
  transact(edit: (editor: Editor) => void): { applied: Change[][]; inverses: Change[][] } {
    const { source } = this;
    const { text } = source;
    const end = text.length;
    const isUnended = end > source.start && text.slice(end - 1, end) !== "\n";
    this.warnings = [];
    this.applied = [];
    this.inverses = [];
    const forgetLog = this.log?.checkpoint();
    try {
      if (isUnended) this.apply([{ from: end, to: end, insert: source.lineEnding(end) }]);
      edit(this);
      const to = text.length;
      if (isUnended && to > source.start) this.apply([{ from: to - source.lineEnding(to).length, to, insert: "" }]);
      if (to * 3 > LIMITS.sourceBytes && isTooLarge(text.toString())) fail("too-large", TOO_LARGE);
      return { applied: this.applied, inverses: this.inverses };
    } catch (error) {
      for (const inverse of this.inverses.reverse()) this.tables.record(source.apply(inverse));
      forgetLog?.();
      throw error;
    }
  }
}
