import type { TextBuffer } from "../../session/buffer";
import { changeText } from "../../session/editing";
import { dismiss } from "../../session/notices";
import { store } from "../../session/store";
import { noteWritten, typing } from "../../session/typing";
import type { Step } from "../../session/undo-history";
import type { OwnCommands, Rewrite } from "../../shared/rewriting";

/** Typing in one place, from one move of the cursor to the next. It is one step to undo, with the edits that it writes. */
export class TypingRun {
  private step: Step | undefined;
  private recent: readonly string[] = [];
  private isOver = false;
  /** The edits as it last left them. */
  private edits: TextBuffer | undefined;

  /** `remember` notes what is typed and not written, and gives the swap that brings that back. */
  constructor(private readonly remember: () => () => void) {}

  get own(): OwnCommands {
    return { written: typing.getState().written, recent: this.isCurrent ? this.recent : [] };
  }

  private get isCurrent(): boolean {
    return !!this.step && this.step === store.getState().work.undoHistory.latest;
  }

  /** Whether these are the edits as this run left them. */
  wrote(edits: TextBuffer): boolean {
    return this.isCurrent && edits === this.edits;
  }

  /** The cursor has moved, so the next key starts another run. */
  end(): void {
    this.isOver = true;
  }

  /** To be called before a key takes effect. While earlier keys are yet to be written, their run goes on. */
  noteKey({ isBehind }: { isBehind: boolean }): void {
    if (!this.isCurrent || (this.isOver && !isBehind)) this.begin();
    else store.getState().work.undoHistory.extend(() => {});
    this.isOver = false;
    dismiss("step");
  }

  /** Changes the edits as the worker said. */
  write({ edits, commands }: Rewrite): void {
    if (!edits.length) return;
    if (!this.isCurrent) this.begin();
    this.recent = commands;
    noteWritten(commands);
    store.getState().work.undoHistory.extend(() => changeText("edits", edits));
    this.edits = store.getState().edits;
    const at = (edits.find(({ insert }) => insert) ?? edits[0])?.from ?? 0;
    store.setState({ editsCursor: null, reveal: { editor: "edits", span: { from: at, to: at } } });
  }

  private begin(): void {
    this.step = store.getState().work.undoHistory.begin("result", this.remember());
    this.recent = [];
    this.edits = undefined;
  }
}
