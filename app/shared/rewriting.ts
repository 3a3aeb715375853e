// What the page and the worker say to each other about text that is typed in Result or in Data.
import type { Change } from "../../engine/index";
import type { Span } from "./spans";

/** The commands in Edits that the page wrote, and so may write again. */
export interface OwnCommands {
  written: readonly string[];
  /** Those that this run of typing wrote. */
  recent: readonly string[];
}

/** A part of the typed text, and what there is to say of it. */
export interface Remark extends Span {
  line: number;
  message: string;
}

/** Why the edits do not give the typed text. */
export type Obstacle =
  | { kind: "invalid"; error: Remark; fixes: { title: string; changes: Change[] }[] }
  | { kind: "unsaid"; parts: Remark[] }
  | { kind: "blocked"; reason: string };

export interface Rewrite {
  /** To Edits. */
  edits: Change[];
  /** The commands that those changes put there. */
  commands: string[];
  /** From the result as it is, to the result of the new edits. */
  patch: Change[];
  /** From that result to the typed text. */
  rest: Change[];
  obstacle: Obstacle | null;
}
