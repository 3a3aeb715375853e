// `$NAME` in a script. Each is replaced by the TOML spelling of its value before the script is read,
// so every command takes variables without knowing of them, and a value is always one token.
import { applyChanges, type Change, invertChanges, type Range } from "../base/changes.js";
import { lineEnd } from "../base/characters.js";
import { type Diagnostic, excerpt, fail } from "../base/errors.js";
import { LIMITS, TOO_LARGE } from "../base/limits.js";
import { countWhile } from "../base/lists.js";
import { didYouMean, nearestWord } from "../base/suggest.js";
import { stringEnd } from "../syntax/marks.js";
import { type Given, spellPlain, toGiven } from "../values/given.js";
import { describeType } from "../values/types.js";

/** Values by name. A string is always a string, and a `TomlVerbatim` is TOML text. */
export type ScriptArgs = Readonly<Record<string, unknown>>;

const NAME = /[A-Za-z_][\w-]*/y;

/** A `$NAME` outside strings and comments. */
export interface Variable extends Range {
  name: string;
  /** Whether only a value can stand here: after `=` or within brackets, and as no part of a key. */
  isValue: boolean;
}

const GOES_ON_AS_KEY = /[ \t]*[=.[~@]/y;

export function variablesIn(script: string): Variable[] {
  const variables: Variable[] = [];
  let depth = 0;
  let previous = "";
  for (let at = script.includes("$") ? 0 : script.length; at < script.length; at++) {
    const character = script.charAt(at);
    if (character === "#") at = lineEnd(script, at) - 1;
    else if (character === '"' || character === "'") {
      const end = stringEnd(script, at);
      at = (end < 0 ? lineEnd(script, at) : end) - 1;
    } else if (character === "$") {
      NAME.lastIndex = at + 1;
      const name = NAME.exec(script)?.[0];
      const to = at + 1 + (name?.length ?? 0);
      GOES_ON_AS_KEY.lastIndex = to;
      const isValue = (previous === "=" || (depth > 0 && previous !== ".")) && !GOES_ON_AS_KEY.test(script);
      if (name) variables.push({ name, from: at, to, isValue });
      at = to - 1;
    } else depth = Math.max(0, depth + +"[{".includes(character) - +"]}".includes(character));
    if (!/\s/.test(character)) previous = character;
  }
  return variables;
}

const spell = (given: Given): string => (given.verbatim ? (given.typed as string) : spellPlain(given));

/** Why a variable cannot stand where it does, if there is a reason. */
function objectionTo(script: string, variable: Variable, values: Map<string, Given>): string | undefined {
  const { name, from, to, isValue } = variable;
  const given = values.get(name);
  const typed = excerpt(`$${name}`);
  if (!given) {
    const nearest = nearestWord(name, values.keys());
    const advice = nearest
      ? didYouMean(`$${nearest}`)
      : " Give it one with `--arg`, or put it in quotes if it is text.";
    return `No value was given for the variable ${typed}.${advice}`;
  }
  if (/[\w"'+:-]/.test(script.charAt(from - 1)) || /["'$:+]/.test(script.charAt(to)))
    return `${typed} must be a whole key or value. It cannot be joined to other text.`;
  // A whole number reads the same as a key, and is also the count in `style`.
  if (isValue || given.type === "string" || /^\d+$/.test(spell(given))) return undefined;
  return `${typed} is ${describeType(given.type)}, but a key must be a string.`;
}

/** A script with its variables filled in, and the way back from its offsets to those of the script as typed. */
export class ExpandedScript {
  readonly text: string;
  /** The variables that could not be filled in. Their ranges are in `text`, and each fails its command. */
  private readonly objections: (Range & { message: string })[] = [];
  /** Against the script as typed, and against `text`. */
  private readonly changes: Change[] = [];
  private readonly inverse: Change[];

  constructor(script: string, args?: ScriptArgs | null) {
    if (typeof (args ?? {}) !== "object") fail("bad-option", "`args` must be an object of values by name.");
    const values = new Map(Object.entries(args ?? {}).map(([name, value]) => [name, toGiven(value, [name])]));
    let shift = 0;
    for (const variable of variablesIn(script)) {
      const { name, from, to } = variable;
      const message = objectionTo(script, variable, values);
      if (message) this.objections.push({ from: from + shift, to: to + shift, message });
      else {
        const insert = spell(values.get(name) as Given);
        this.changes.push({ from, to, insert });
        shift += insert.length - (to - from);
        if (script.length + shift > LIMITS.sourceBytes) fail("too-large", TOO_LARGE);
      }
    }
    this.text = applyChanges(script, this.changes);
    this.inverse = invertChanges(script, this.changes);
  }

  /** The error of a command that could not be read. If one of its variables is the cause, the error says so. */
  explained(error: Diagnostic, command: Range): Diagnostic {
    const objection = this.objections[firstEndingAfter(this.objections, command.from)];
    if (!objection || objection.from >= command.to) return error;
    const isEarlier = error.from < objection.from && error.to <= objection.from;
    return isEarlier ? error : { ...error, ...objection };
  }

  /** A range of `text` as a range of the script. What lies within a value is at its variable. */
  typedRange({ from, to }: Range): Range {
    return { from: this.typedOffset(from, "from"), to: this.typedOffset(to, "to") };
  }

  /** A diagnostic in `text` as one in the script, without the fixes that would write over a variable. */
  typedDiagnostic(diagnostic: Diagnostic): Diagnostic {
    if (!this.changes.length) return diagnostic;
    const { fixes, ...rest } = diagnostic;
    const isClear = ({ from, to }: Range): boolean =>
      (this.inverse[firstEndingAfter(this.inverse, from)]?.from ?? to) >= to;
    const typedFixes = fixes
      ?.filter(({ changes }) => changes.every(isClear))
      .map(({ title, changes }) => ({
        title,
        changes: changes.map((each) => ({ ...each, ...this.typedRange(each) })),
      }));
    return { ...rest, ...this.typedRange(diagnostic), ...(typedFixes?.length && { fixes: typedFixes }) };
  }

  private typedOffset(offset: number, side: keyof Range): number {
    const index = firstEndingAfter(this.inverse, offset);
    if (offset > (this.inverse[index]?.from ?? offset)) return (this.changes[index] as Change)[side];
    return offset + (this.changes[index - 1]?.to ?? 0) - (this.inverse[index - 1]?.to ?? 0);
  }
}

/** The index of the first of some sorted ranges that ends after an offset. */
const firstEndingAfter = (ranges: readonly Range[], offset: number): number =>
  countWhile(ranges, ({ to }) => to <= offset);
