import { type Change, invertChanges } from "../base/changes.js";
import { type Diagnostic, fail } from "../base/errors.js";
import { isTooLarge, LIMITS, TOO_LARGE } from "../base/limits.js";
import { CarriedOwnership, type OwnerOfWritten } from "../decor/carried-ownership.js";
import { type Settings, Structure } from "../decor/structure.js";
import type { EditLog } from "../match/edit-log.js";
import type { Tape } from "../syntax/tape.js";

/** A structure that can be changed, a whole edit at a time. */
export class Editor extends Structure {
  override readonly ownership: CarriedOwnership;
  /** What the latest edit has to say, short of failing. */
  warnings: Pick<Diagnostic, "code" | "message">[] = [];
  /** While this is set, an edit does nothing, and says nothing, wherever its path is missing. */
  skipsMissing = false;
  /** Where edits note which item is which, if anyone wants to know. */
  log: EditLog | undefined;
  /** How many edits have been started. */
  editCount = 0;
  /** Whether the edit that is running is to leave the last line without a line ending. */
  leavesUnended = false;
  private applied: Change[][] = [];
  private inverses: Change[][] = [];

  constructor(tape: Tape, settings: Settings) {
    super(tape, settings);
    this.ownership = new CarriedOwnership(this.source, settings.policy, tape);
  }

  /** Without `ownerOf`, a comment that is written again keeps its owner, and a new one has the owner that the text gives it. */
  apply(changes: Change[], ownerOf?: OwnerOfWritten): void {
    if (!changes.length) return;
    this.log?.endBatch();
    const inverse = invertChanges(this.source.text, changes);
    const change = (): void => {
      this.changeText(changes, inverse);
      this.applied.push(changes);
      this.inverses.push(inverse);
    };
    this.ownership.follow(changes, inverse, change, ownerOf);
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
    this.editCount++;
    this.leavesUnended = isUnended;
    this.warnings = [];
    this.applied = [];
    this.inverses = [];
    const forgetLog = this.log?.checkpoint();
    const forgetOwners = this.ownership.begin();
    try {
      if (isUnended) this.apply([{ from: end, to: end, insert: source.lineEnding(end) }]);
      edit(this);
      const to = text.length;
      if (this.leavesUnended && to > source.start)
        this.apply([{ from: to - source.lineEnding(to).length, to, insert: "" }]);
      if (to * 3 > LIMITS.sourceBytes && isTooLarge(text.toString())) fail("too-large", TOO_LARGE);
      return { applied: this.applied, inverses: this.inverses };
    } catch (error) {
      for (const inverse of this.inverses.reverse()) this.changeText(inverse, this.applied.pop() as Change[]);
      forgetLog?.();
      forgetOwners();
      throw error;
    }
  }

  private changeText(changes: readonly Change[], inverse: readonly Change[]): void {
    this.tables.record(this.source.apply(changes));
    this.indexes?.pairs.follow(changes, inverse);
    this.indexes?.headers.follow(changes, inverse);
  }
}
