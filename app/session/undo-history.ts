export type Direction = "undo" | "redo";
export type Undoable = "source" | "edits";

/** Where a change can be made by typing. Typing in Result changes Edits. */
export type TypedIn = Undoable | "result";

/** What one press of Ctrl+Z takes back. */
export interface Step {
  /** Where it was made. */
  pane: TypedIn;
  /** A gesture is made from outside the editor that it changes, as by the tree or a fix. */
  isGesture: boolean;
  /** Its steps in the editors' own histories, oldest first. */
  parts: Undoable[];
  /** Each exchanges some other state with what it was on the far side of the step, so it both undoes and redoes. */
  swaps: (() => void)[];
}

const changes = (step: Step, pane: TypedIn): boolean =>
  step.pane === pane || step.parts.some((editor) => editor === pane);

/** A step in Source, and apart from it what it set off in Edits. */
const split = (step: Step): Step[] => [
  { ...step, parts: step.parts.filter((editor) => editor === "source") },
  { pane: "edits", isGesture: false, parts: step.parts.filter((editor) => editor === "edits"), swaps: [] },
];

/** What can be undone in one piece of work. Each editor keeps its own steps; this knows their order across editors. */
export class UndoHistory {
  /** CodeMirror's histories, while other work is on the page. */
  readonly shelved = new Map<string, unknown>();
  private readonly steps: Record<Direction, Step[]> = { undo: [], redo: [] };
  /** How many steps there were to redo when a load was undone, which brought this work back. */
  private loadAt: number | undefined;
  /** The step that changes are added to, during `extend`. */
  private growing: Step | undefined;

  get latest(): Step | undefined {
    return this.steps.undo.at(-1);
  }

  /** Starts a step of typing in Result, for `extend` to add its edits to. */
  begin(pane: TypedIn, swap: () => void): Step {
    return this.push({ pane, isGesture: true, parts: [], swaps: [swap] });
  }

  /** `joins` is typing that the editor adds to its last step. */
  noteChange(editor: Undoable, { isGesture, joins }: { isGesture: boolean; joins: boolean }): void {
    if (this.growing) return void this.growing.parts.push(editor);
    const { undo } = this.steps;
    const index = joins ? undo.findLastIndex(({ parts }) => parts.includes(editor)) : -1;
    const [joined] = index < 0 ? [] : undo.splice(index, 1);
    this.push(joined ?? { pane: editor, isGesture, parts: [editor], swaps: [] });
  }

  /** Makes what `change` does to the editors a part of the latest step. `swap` undoes and redoes whatever else it does. */
  extend(change: () => void, swap?: () => void): void {
    const step = this.steps.undo.pop();
    if (step) this.push(step);
    if (swap) step?.swaps.push(swap);
    this.growing = step;
    try {
      change();
    } finally {
      this.growing = undefined;
    }
  }

  noteLoad(isUndone: boolean): void {
    this.loadAt = isUndone ? this.steps.redo.length : undefined;
  }

  /**
   * What a key takes back, or does again. Outside the editors that is the latest step of all. Within one it is the
   * editor's own, unless a gesture or a load came last.
   */
  next(direction: Direction, within: Undoable | undefined): Step | "load" | undefined {
    const steps = this.steps[direction];
    if (direction === "redo" && this.loadAt !== undefined && steps.length <= this.loadAt) return "load";
    const last = steps.at(-1);
    if (!within || last?.isGesture) return last;
    const index = steps.findLastIndex((step) => changes(step, within));
    const own = steps[index];
    const later = steps.slice(index + 1);
    // An editor can only take its own last step. Where another has gone on since, the two take theirs one by one.
    if (!own?.parts.some((editor) => later.some((step) => changes(step, editor)))) return own;
    const halves = split(own);
    steps.splice(index, 1, ...halves);
    return halves.find((step) => changes(step, within));
  }

  /** Notes that a step was undone or redone. */
  noteTravel(direction: Direction, step: Step): void {
    this.steps[direction] = this.steps[direction].filter((other) => other !== step);
    this.steps[direction === "undo" ? "redo" : "undo"].push(step);
  }

  private push(step: Step): Step {
    this.steps.undo.push(step);
    this.steps.redo = [];
    this.loadAt = undefined;
    return step;
  }
}
