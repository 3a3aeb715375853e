// From two texts to a script. It is written in passes, each of which runs its commands and looks at what they gave.
import { fail, TomlError } from "../../base/errors.js";
import { settle } from "../../decor/settle.js";
import { type Options, type Settings, Structure } from "../../decor/structure.js";
import { matchTexts } from "../../match/match.js";
import { holds } from "../../model/equality.js";
import { type Item, orderedChildren } from "../../model/items.js";
import { read, readValid } from "../../model/read.js";
import { childOf } from "../../model/resolve.js";
import { givenFrom } from "../../model/typed.js";
import type { Tape } from "../../syntax/tape.js";
import { DataEditor } from "./data.js";
import { Draft } from "./draft.js";
import { finishEncoding, startEncoding } from "./encoding.js";
import { hasSameText, sizeOf } from "./items.js";
import { fitLayout } from "./layout.js";
import { literalOf, quote, withLf } from "./literals.js";
import { Relocator } from "./relocations.js";
import { fitByFormat } from "./spacing.js";
import { fitToggles } from "./toggles.js";
import { findUnsaid, type Unsaid } from "./unsaid.js";

export interface ScriptedChange {
  /** In order. One may span lines, and none ends with a line break. */
  commands: string[];
  /** What they make of the first text. It always has the data of the second. */
  text: string;
  /** Where that is not the second text, byte for byte. */
  unsaid: Unsaid[];
}

function readSide(text: string, side: "before" | "after", { version }: Settings): Tape {
  if (typeof text !== "string") fail("bad-option", "Both texts must be strings.");
  const { tape, diagnostics } = read(text, version);
  const [error] = diagnostics;
  if (!error) return tape;
  const reason = `The \`${side}\` text is not valid. ${error.message}`;
  throw Object.assign(new TomlError(error.code, reason, error, text), { in: side });
}

function fitData(draft: Draft, before: Tape): void {
  const { target } = draft;
  const snapshot = (): Structure => {
    const { text } = draft;
    return new Structure(text === before.text ? before : readValid(text, target.settings.version), target.settings);
  };
  let old = snapshot();
  let matching = matchTexts(old, target);
  const mark = draft.commands.length;
  new Relocator(draft, old, matching).run();
  if (draft.isDone) return;
  if (draft.commands.length > mark) {
    old = snapshot();
    matching = matchTexts(old, target, { byKeyOnly: true });
  }
  new DataEditor(draft, old, matching).update(old.tables.root, target.tables.root);
}

/** The last resort, for what no path can reach, such as a key that lies deeper than a path may go. */
function ensureData(draft: Draft): void {
  const { editor, target } = draft;
  const isSame = (item: Item | undefined, wanted: Item): boolean => {
    if (item?.type !== wanted.type) return false;
    if (wanted.form === "value") return holds(item, givenFrom(wanted));
    if (hasSameText(editor, item, target, wanted)) return true;
    const children = orderedChildren(wanted);
    return sizeOf(item) === children.length && children.every((child) => isSame(childOf(item, child.key), child));
  };
  const isRight = (): boolean => isSame(editor.tables.root, target.tables.root);
  if (isRight() || draft.run(`set . = ${literalOf(target.tables.root)}`, isRight)) return;
  draft.run("set . = {}");
  draft.run(`merge . = ${quote(withLf(target.source.text.slice(target.source.start, target.source.text.length)))}`);
}

/** A new draft with those of some commands that succeed, and none of the trials between them. */
function replayed(before: Tape, target: Structure, commands: readonly string[]): Draft {
  const draft = new Draft(before, target);
  for (const command of commands) draft.run(command);
  return draft;
}

/** Runs the script as its user will, and without the commands that were written over if it can do without them. */
function checked(draft: Draft, before: Tape): Draft {
  const { commands, superseded, target } = draft;
  if (!superseded.size && !draft.hasTakenBack) return draft;
  const needed = commands.filter((_, i) => !superseded.has(i));
  const short = replayed(before, target, needed);
  if (short.text === draft.text) return short;
  const whole = superseded.size ? replayed(before, target, commands) : short;
  if (!whole.isDone) ensureData(whole);
  return whole;
}

/** As `diff`, with the commands apart, the text that they give, and what they could not say. */
export function scriptChange(before: string, after: string, options?: Options | null): ScriptedChange {
  const settings = settle(options ?? undefined);
  const [tape, wanted] = [readSide(before, "before", settings), readSide(after, "after", settings)];
  if (before === after) return { commands: [], text: after, unsaid: [] };
  const draft = new Draft(tape, new Structure(wanted, settings));
  const passes = [
    startEncoding,
    fitByFormat,
    fitToggles,
    () => fitData(draft, tape),
    ensureData,
    fitLayout,
    finishEncoding,
  ];
  for (const pass of passes) if (!draft.isDone) pass(draft);
  const { commands, text } = checked(draft, tape);
  return { commands, text, unsaid: findUnsaid(text, after) };
}

/**
 * An edit script that turns `before` into `after`. It always gives the same data, and the same bytes wherever a command
 * can say them. Throws a `TomlError` if either text is invalid, whose `in` says which.
 */
export const diff = (before: string, after: string, options?: Options | null): string =>
  scriptChange(before, after, options)
    .commands.map((command) => `${command}\n`)
    .join("");
