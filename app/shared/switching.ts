// How a command of the script is switched off and on again.

import type { Change } from "../../engine/index";
import type { Span } from "./spans";

/** A command of the script, from the start of its first line. */
export interface ScriptCommand extends Span {
  isOn: boolean;
  /** False if it has a mistake in its own syntax. */
  isReadable: boolean;
}

/** With a plain `#`, a command that cannot be read would be taken for a remark, and would lose its checkbox. */
export const UNREADABLE_MARK = "#~";

/** The indentation of a comment line, and then its mark. */
export const COMMENT_MARK = /^([ \t]*)(#~? ?)/;

/** The changes that comment a command's lines out, or back in. `text` is the command's own. */
export function switchChanges({ from, isOn, isReadable }: ScriptCommand, text: string): Change[] {
  let next = from;
  return text.split("\n").flatMap((line) => {
    const start = next;
    next += line.length + 1;
    if (isOn) return { from: start, to: start, insert: (isReadable ? "#" : UNREADABLE_MARK) + (line ? " " : "") };
    const [whole, indent = ""] = COMMENT_MARK.exec(line) ?? [];
    return whole ? { from: start + indent.length, to: start + whole.length, insert: "" } : [];
  });
}
