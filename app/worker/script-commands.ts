import { runScript } from "../../engine/index";
import { COMMANDS, lineStart, nextLineStart } from "../../engine/internal";
import { COMMENT_MARK, type ScriptCommand, UNREADABLE_MARK } from "../shared/switching";
import type { Step } from "./run";
import type { Workspace } from "./workspace";

const COMMENT_LINES = /(?:^[ \t]*#[^\n]*(?:\n|$))+/gm;
const MAY_BE_COMMAND = new RegExp(`${UNREADABLE_MARK}|#[ \t]*(?:${COMMANDS.map(({ name }) => name).join("|")})\\b`);

const isReadable = ({ diagnostics }: Step): boolean =>
  !diagnostics.some(({ code }) => code === "bad-script" || code === "bad-path");

/** A value that is never closed runs on over the comments below it. This is the end of the last line that is its own. */
function endOfLines(text: string, from: number, to: number, isOwn: (line: string) => boolean): number {
  const lines = text.slice(from, to).split("\n");
  return from + lines.slice(0, lines.findLastIndex((line) => isOwn(line.trim())) + 1).join("\n").length;
}

/** The commands among some comment lines that start at `offset`. The other lines are remarks. */
function switchedOff(lines: string, offset: number): ScriptCommand[] {
  // Spaces take the place of the marks, so that the offsets stay.
  const bare = lines.split("\n").map((line) => line.replace(COMMENT_MARK, (mark) => " ".repeat(mark.length)));
  return runScript("", bare.join("\n")).steps.flatMap((step) => {
    const from = lineStart(lines, step.from);
    const to = isReadable(step)
      ? step.to
      : endOfLines(lines, from, step.to, (line) => line.startsWith(UNREADABLE_MARK));
    return from < to ? { from: offset + from, to: offset + to, isOn: false, isReadable: isReadable(step) } : [];
  });
}

function findCommands({ edits: { text }, run, isStale }: Workspace): ScriptCommand[] {
  // Nothing runs on a source with errors, but the commands are still there.
  const { steps } = isStale ? runScript("", text) : run;
  const commands: ScriptCommand[] = [];
  const addSwitchedOff = (from: number, to: number) => {
    for (const { 0: lines, index } of text.slice(from, to).matchAll(COMMENT_LINES))
      if (MAY_BE_COMMAND.test(lines)) commands.push(...switchedOff(lines, from + index));
  };
  let next = 0;
  for (const step of steps) {
    const from = lineStart(text, step.from);
    addSwitchedOff(next, from);
    const to = isReadable(step) ? step.to : endOfLines(text, from, step.to, (line) => /^[^#]/.test(line));
    commands.push({ from, to, isOn: true, isReadable: isReadable(step) });
    next = nextLineStart(text, to);
  }
  addSwitchedOff(next, text.length);
  return commands;
}

/** By the script, which is read anew with each update. */
const known = new WeakMap<Workspace["edits"], ScriptCommand[]>();

/** Every command of the script in order, with those that are commented out. */
export function scriptCommands(workspace: Workspace, _: null): ScriptCommand[] {
  const commands = known.get(workspace.edits) ?? findCommands(workspace);
  known.set(workspace.edits, commands);
  return commands;
}
