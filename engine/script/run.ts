import { applyChanges, type Change, composeAll, invertChanges, type Range, trimChanges } from "../base/changes.js";
import { lineEnd, nextLineStart, skipSpacesBack } from "../base/characters.js";
import { capped, type Diagnostic, diagnosticOf, fail } from "../base/errors.js";
import { isTooLarge, LIMITS, TOO_LARGE } from "../base/limits.js";
import type { Options } from "../decor/structure.js";
import { Editor } from "../edit/editor.js";
import { ifPresent } from "../edit/targets.js";
import { type ReadText, readAnyway } from "../inspect.js";
import { warningsOf } from "../model/warnings.js";
import { stringEnd } from "../syntax/marks.js";
import { escapesInPaths } from "../syntax/windows-paths.js";
import { type Command, PARSERS } from "./commands.js";
import { ScriptCursor } from "./cursor.js";
import { type CommentFate, fatesOf } from "./fates.js";
import { refuseCommand, withJsonNamed } from "./line-hints.js";
import { nearMiss, type TypedCommand, withAdvice } from "./path-hints.js";
import { mixedNames } from "./selector-hints.js";
import { ExpandedScript, type ScriptArgs } from "./variables.js";

/** What one command of a script did. */
export interface Step {
  /** The command's range in the script. */
  from: number;
  to: number;
  outcome: "applied" | "unchanged" | "failed";
  /** Against the text as the commands before this one left it. */
  changes: Change[];
  comments: CommentFate[];
  diagnostics: Diagnostic[];
}

export interface ScriptOptions extends Options {
  /** The values of the script's `$NAME`s. A string is always a string, and a `TomlVerbatim` is TOML text. */
  args?: ScriptArgs | undefined;
}

export interface ScriptResult {
  text: string;
  /** All the changes, against the source. */
  changes: Change[];
  diagnostics: Diagnostic[];
  steps: Step[];
}

/** A line's first word, unless it is the key of a pair. */
const FIRST_WORD = /[ \t]*(\w+)(?!\S|[ \t]*=)/y;

/** The end of a command that could not be read. Its value may span lines, and may never be closed. */
function endOfBroken(script: string, from: number): number {
  let depth = 0;
  for (let at = from; at < script.length; at++) {
    const character = script.charAt(at);
    if (character === "\n") {
      FIRST_WORD.lastIndex = at + 1;
      if (depth <= 0 || Object.hasOwn(PARSERS, FIRST_WORD.exec(script)?.[1] ?? "")) return lineEnd(script, at - 1);
    } else if (character === "#") at = lineEnd(script, at) - 1;
    else if (character === '"' || character === "'") at = Math.max(at, stringEnd(script, at) - 1);
    else depth += +"[{".includes(character) - +"]}".includes(character);
  }
  return script.length;
}

export function readCommand(cursor: ScriptCursor): TypedCommand & { edit: Command } {
  const name = cursor.nextWord;
  if (!Object.hasOwn(PARSERS, name)) refuseCommand(cursor, Object.keys(PARSERS));
  cursor.position += name.length;
  cursor.begin();
  const edit = (PARSERS[name] as (cursor: ScriptCursor) => Command)(cursor);
  cursor.finish();
  const { paths, isIfPresent } = cursor;
  return { name, paths, isIfPresent, edit: isIfPresent ? (editor) => ifPresent(editor, () => edit(editor)) : edit };
}

export function applyEdit(editor: Editor, edit: Command): Pick<Step, "outcome" | "changes" | "comments"> {
  const { applied, inverses } = editor.transact(edit);
  const whole = composeAll(applied);
  const inverse = composeAll(inverses.reverse());
  // Changes can cancel out, as when one of two equal elements moves past the other.
  const start = inverse[0]?.from ?? 0;
  const span = editor.source.text.slice(start, inverse.at(-1)?.to ?? 0);
  if (applyChanges(span, inverse, start) === span) return { outcome: "unchanged", changes: [], comments: [] };
  return {
    outcome: "applied",
    changes: trimChanges(whole, inverse),
    comments: fatesOf(whole, inverse, editor.source.text),
  };
}

function failed(range: Range, error: Diagnostic): Step {
  return { ...range, outcome: "failed", changes: [], comments: [], diagnostics: [{ ...error, in: "script" }] };
}

/** Reads and runs the command at the cursor's position, and leaves the cursor after it. */
function runStep(editor: Editor, cursor: ScriptCursor, expanded: ExpandedScript): Step {
  const { text: script, position: from } = cursor;
  let command: ReturnType<typeof readCommand>;
  try {
    command = readCommand(cursor);
  } catch (error) {
    const to = endOfBroken(script, from);
    cursor.position = to;
    return failed({ from, to }, expanded.explained(withJsonNamed(diagnosticOf(error), script, to), { from, to }));
  }
  const range = { from, to: skipSpacesBack(script, cursor.position) };
  const advised = (problem: Diagnostic): Diagnostic =>
    withAdvice({ ...problem, ...range }, editor.tables.root, command);
  try {
    const nearMisses = nearMiss(editor.tables.root, command);
    const mixed = (): Diagnostic[] => command.paths.flatMap((path) => mixedNames(editor.tables.root, path));
    const mixedBefore = mixed();
    const done = applyEdit(editor, command.edit);
    const isApplied = done.outcome === "applied";
    const doubts = [
      ...(isApplied ? nearMisses : []),
      // What `enable` matched can be seen only once it is enabled.
      ...(command.name === "enable" ? mixed().filter(() => isApplied) : mixedBefore),
      ...escapesInPaths(script.slice(from, range.to), from),
    ];
    const warnings = editor.warnings.map((warning) => advised({ severity: "warning", ...warning, ...range }));
    return { ...range, ...done, diagnostics: [...warnings, ...doubts].map((each) => ({ ...each, in: "script" })) };
  } catch (error) {
    return failed(range, advised(diagnosticOf(error)));
  }
}

/** A step with its ranges in the script as it was typed, before the variables were filled in. */
function asTyped(step: Step, expanded: ExpandedScript): Step {
  const diagnostics = step.diagnostics.map((each) => expanded.typedDiagnostic(each));
  return { ...step, ...expanded.typedRange(step), diagnostics };
}

/** Runs a script on a source. It never throws: a command that fails is reported and skipped. */
export function runScript(source: string, script: string, options?: ScriptOptions | null): ScriptResult {
  const result = runOnRead(readAnyway(source, options ?? undefined), script, options?.args);
  // A source that is no string is read as an empty one, and comes back as it was given.
  return typeof source === "string" ? result : { ...result, text: source };
}

/** As `runScript`, on a source that is read already. `prepare` gets the editor before the first command, if there is one. */
export function runOnRead(
  checked: ReadText,
  script: string,
  args?: ScriptArgs,
  prepare?: (editor: Editor) => void,
): ScriptResult {
  const { tape, settings } = checked;
  const source = tape.text;
  const problems = checked.diagnostics.concat(warningsOf(checked));
  const diagnostics = problems.map((problem): Diagnostic => ({ ...problem, in: "source" }));
  let expanded: ExpandedScript | undefined;
  try {
    if (typeof script !== "string") fail("bad-option", "The script must be a string.");
    if (isTooLarge(script)) fail("too-large", TOO_LARGE);
    expanded = new ExpandedScript(script, args);
  } catch (error) {
    diagnostics.push({ ...diagnosticOf(error), in: "script" });
  }
  const steps: Step[] = [];
  if (!expanded || diagnostics.some(({ severity }) => severity === "error"))
    return { text: source, changes: [], diagnostics, steps };
  const cursor = new ScriptCursor(expanded.text, settings.version);
  let editor: Editor | undefined;
  for (cursor.take("\uFEFF"); cursor.position < cursor.text.length; ) {
    if (cursor.isAtLineEnd) cursor.position = nextLineStart(cursor.text, cursor.position);
    else {
      if (!editor) {
        editor = new Editor(tape, settings);
        prepare?.(editor);
      }
      const step = asTyped(runStep(editor, cursor, expanded), expanded);
      steps.push(step);
      if (diagnostics.length <= LIMITS.diagnostics) diagnostics.push(...step.diagnostics);
    }
  }
  const composed = composeAll(steps.map((step) => step.changes));
  const changes = trimChanges(composed, invertChanges(source, composed));
  return { text: editor?.source.text.toString() ?? source, changes, diagnostics: capped(diagnostics), steps };
}
