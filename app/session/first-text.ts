import { type ChangeDesc, ChangeSet } from "@codemirror/state";
import { isNextToNothing } from "../shared/replacement";

/** A shorter text is a file that is being typed: to correct its first word is not to replace it. */
const SHORTEST_FILE = 20;

function keptBy(changes: ChangeDesc): number {
  let kept = 0;
  changes.iterGaps((_, __, length) => {
    kept += length;
  });
  return kept;
}

/** Follows how much of a text outlives the changes to it, to tell when another file has taken its place. */
export class FirstText {
  private changes: ChangeDesc;

  constructor(length: number) {
    this.changes = ChangeSet.empty(length).desc;
  }

  /** From now on, the text as it stands is the first one. */
  restart(length = this.changes.newLength): void {
    this.changes = ChangeSet.empty(length).desc;
  }

  /**
   * Notes a step, and tells whether the text has now been replaced. That may take several steps, as when a file is
   * pasted above the old one, which is then deleted. To cut a file down to a few of its own lines is not to replace it.
   */
  isReplacedBy(step: ChangeDesc): boolean {
    if (this.changes.length < SHORTEST_FILE || this.changes.newLength !== step.length) this.restart(step.length);
    this.changes = this.changes.composeDesc(step);
    const [kept, keptByStep] = [keptBy(this.changes), keptBy(step)];
    const isWrittenOver = isNextToNothing(keptByStep, step.length) && step.newLength > keptByStep;
    // What is left may be nothing, or a line ending.
    const isOutweighed = kept <= 2 || kept * 2 < step.newLength;
    const isReplaced = isWrittenOver || (isNextToNothing(kept, this.changes.length) && isOutweighed);
    if (isReplaced) this.restart();
    return isReplaced;
  }
}
