// The script so far, and the text that it gives. Each command is run before it is kept, so none of them can fail.
import { TomlError } from "../../base/errors.js";
import type { Structure } from "../../decor/structure.js";
import { Editor } from "../../edit/editor.js";
import type { Item } from "../../model/items.js";
import { formatPath } from "../../model/path.js";
import { childOf, descend } from "../../model/resolve.js";
import { ScriptCursor } from "../../script/cursor.js";
import { applyEdit, readCommand } from "../../script/run.js";
import type { Tape } from "../../syntax/tape.js";
import type { Segment } from "../../values/types.js";
import { selectorFor } from "./selectors.js";

/** Thrown within a transaction to take its command back. */
const REJECTED = Symbol("rejected");

/**
 * The work that may go into making a script nicer, in characters read: this much for any text, and more for a longer one.
 * It is enough to name each package of a lock file with 500 changes. Past it, plainer commands keep the time linear.
 */
const ALLOWANCE = { fixed: 8_000_000, perCharacter: 40 };

/** About what it costs to look at one child of a table or array, in characters read. */
export const CHILD_COST = 20;

export class Draft {
  readonly editor: Editor;
  /** Every command that was run, in order. */
  readonly commands: string[] = [];
  /** The indices of those whose work a later one has written over. */
  readonly superseded = new Set<number>();
  /** Whether a command was tried and taken back, which a later run of the script will not do. */
  hasTakenBack = false;
  private allowance: number;

  constructor(
    tape: Tape,
    /** The text that the script is to give. */
    readonly target: Structure,
  ) {
    this.editor = new Editor(tape, target.settings);
    this.allowance = ALLOWANCE.fixed + ALLOWANCE.perCharacter * (tape.text.length + target.source.text.length);
  }

  get text(): string {
    return this.editor.source.text.toString();
  }

  get isDone(): boolean {
    const wanted = this.target.source.text;
    return this.editor.source.text.length === wanted.length && this.text === wanted.toString();
  }

  /** What stands at a path now. It is outdated by the next command, even by one that is only tried. */
  at(path: readonly Segment[]): Item | undefined {
    return descend(this.editor.tables.root, path);
  }

  /** Whether there is time left for some work that the result does not depend on. */
  affords(cost: number): boolean {
    if (cost > this.allowance) return false;
    this.allowance -= cost;
    return true;
  }

  /** A path as a command spells it, with each element named by its value where that tells it from the others. */
  name(path: readonly Segment[]): string {
    let item: Item | undefined = this.editor.tables.root;
    const segments = path.map((segment) => {
      const parent = item;
      item = parent && childOf(parent, segment);
      const isNamed = item && parent?.type === "array" && this.affords(parent.items.length * CHILD_COST);
      return (isNamed && selectorFor(item as Item)) || segment;
    });
    return formatPath(segments) || ".";
  }

  /** Runs a command, and takes it back unless `isGood` approves of the result. One that changes nothing is left out. */
  run(command: string, isGood: () => boolean = () => true): boolean {
    const { editor } = this;
    try {
      const { edit } = readCommand(new ScriptCursor(command, editor.settings.version));
      const { outcome } = applyEdit(editor, () => {
        edit(editor);
        if (!isGood()) throw REJECTED;
      });
      if (outcome === "applied") this.commands.push(command);
      return true;
    } catch (error) {
      this.hasTakenBack = true;
      if (error === REJECTED || error instanceof TomlError) return false;
      throw error;
    }
  }

  /** Runs the first of some commands whose result `isGood` approves of. */
  runFirst(commands: readonly string[], isGood?: () => boolean): boolean {
    return commands.some((command) => this.run(command, isGood));
  }

  /** What a command's result would cost, or Infinity if it fails. The text stays as it is. */
  costOf(command: string, cost: () => number): number {
    let found = Infinity;
    this.run(command, () => {
      found = cost();
      return false;
    });
    return found;
  }

  /** Runs the first of the commands whose result costs least. One that costs nothing ends the search. */
  runBest(commands: readonly string[], cost: () => number): boolean {
    let best = { command: "", cost: Infinity };
    const isPerfect = (command: string): boolean =>
      this.run(command, () => {
        const found = cost();
        if (found < best.cost) best = { command, cost: found };
        return !found || commands.length === 1;
      });
    return commands.some(isPerfect) || (best.cost < Infinity && this.run(best.command));
  }

  /** Runs a command that writes over all that was done since there were `mark` commands. */
  runInstead(mark: number, command: string): void {
    const end = this.commands.length;
    this.run(command);
    if (this.commands.length > end) for (let i = mark; i < end; i++) this.superseded.add(i);
  }
}
