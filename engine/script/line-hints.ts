// What a line that cannot be read was probably meant to be.
import type { Change } from "../base/changes.js";
import { type Diagnostic, excerpt, fail } from "../base/errors.js";
import { nearestWord, writeInstead } from "../base/suggest.js";
import { formatAt } from "../syntax/lookalike.js";
import { findMark } from "../syntax/marks.js";
import type { ScriptCursor } from "./cursor.js";

/** What other tools call our commands. */
const SYNONYMS: Record<string, RegExp> = {
  set: /^(add|put|new|create|update|upsert|change|edit|modify|replace|assign|write)$/,
  append: /^(add|push|extend)$/,
  insert: /^(prepend|unshift)$/,
  remove: /^(delete|del|rm|unset|drop|erase|clear|pop)$/,
  disable: /^comment-?out$/,
  enable: /^uncomment$/,
  rename: /^ren$/,
  move: /^(mv|reorder)$/,
  sort: /^(order|reorder)$/,
  merge: /^(patch|overlay|import)$/,
  format: /^(fmt|tidy|pretty|prettify)$/,
};

const READS_AS_PAIR = /[\w"'][^\s=]*[ \t]*=/y;

/** Fails at a word that is none of the commands, with what its writer may have meant. */
export function refuseCommand(cursor: ScriptCursor, commands: string[]): never {
  const { nextWord: word, text, position: from } = cursor;
  const range = { from, to: from + word.length };
  const format = formatAt(text, from);
  if (format) fail("bad-script", `This looks like ${format}, not a command such as \`set a.b = 1\`.`, range);

  READS_AS_PAIR.lastIndex = from;
  if (READS_AS_PAIR.test(text)) {
    const changes: Change[] = [{ from, to: from, insert: "set " }];
    const message = "A line starts with a command. To give this key a value, put `set` before it.";
    fail("bad-script", message, { ...range, fixes: [{ title: "Add `set`", changes }] });
  }

  const synonyms = commands.filter((name) => SYNONYMS[name]?.test(word.toLowerCase()));
  const meant = synonyms.length ? synonyms : [nearestWord(word, commands) ?? []].flat();
  const advice = meant.length
    ? `Did you mean ${meant.map(excerpt).join(" or ")}?`
    : `The commands are ${commands.map(excerpt).join(", ")}.`;
  const fixes = meant.length ? meant.map((name) => writeInstead(range, name)) : undefined;
  return fail("bad-script", `${excerpt(word || text.charAt(from))} is not a command. ${advice}`, { ...range, fixes });
}

/** The error of a command that ends at `end`. Where that is the first `:` of JSON, one fix mends them all. */
export function withJsonNamed(error: Diagnostic, script: string, end: number): Diagnostic {
  const { from } = error;
  if (!/"\s*:$/.test(script.slice(Math.max(0, from - 9), from + 1))) return error;
  const rest = script.slice(from, end);
  const changes: Change[] = [];
  for (let at = 0; at >= 0; at = findMark(rest, ":", at + 1))
    changes.push({ from: from + at, to: from + at + 1, insert: " =" });
  const message = "This value looks like JSON. In TOML, `=` joins a key and its value.";
  return { ...error, message, fixes: [{ title: "Write `=` for each `:`", changes }] };
}
