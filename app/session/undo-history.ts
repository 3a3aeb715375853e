export type Direction = "undo" | "redo";
export type Undoable = "source" | "edits";

/** One step of an editor's own history. A gesture is made from outside the editor, as by the tree or a fix. */
interface Step {
  editor: Undoable;
  isGesture: boolean;
}

function takeLast(steps: Step[], editor: Undoable): Step | undefined {
  const index = steps.map((step) => step.editor).lastIndexOf(editor);
  return index < 0 ? undefined : steps.splice(index, 1)[0];
}

/** What can be undone in one piece of work. Each editor keeps its own steps; this knows their order across editors. */
export class UndoHistory {
  /** CodeMirror's histories, while other work is on the page. */
  readonly shelved = new Map<string, unknown>();
  private readonly steps: Record<Direction, Step[]> = { undo: [], redo: [] };
  /** How many steps there were to redo when a load was undone, which brought this work back. */
  private loadAt: number | undefined;

  /** `joins` is typing that the editor adds to its last step. */
  noteChange(step: Step, joins: boolean): void {
    if (joins) takeLast(this.steps.undo, step.editor);
    this.steps.undo.push(step);
    this.steps.redo = [];
    this.loadAt = undefined;
  }

  noteTravel(direction: Direction, editor: Undoable): void {
    const step = takeLast(this.steps[direction], editor) ?? { editor, isGesture: false };
    this.steps[direction === "undo" ? "redo" : "undo"].push(step);
  }

  noteLoad(isUndone: boolean): void {
    this.loadAt = isUndone ? this.steps.redo.length : undefined;
  }

  /**
   * What a key takes back, or does again. Outside the editors that is the latest step of all. Within one it is the
   * editor's own, unless a gesture or a load came last.
   */
  next(direction: Direction, within: Undoable | undefined): Undoable | "load" | undefined {
    const steps = this.steps[direction];
    if (direction === "redo" && this.loadAt !== undefined && steps.length <= this.loadAt) return "load";
    const last = steps.at(-1);
    return !within || last?.isGesture ? last?.editor : within;
  }
}
