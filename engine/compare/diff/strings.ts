// A small change within a long string, said with `substitute`, so that the script does not repeat the rest.
import type { Segment } from "../../values/types.js";
import type { Draft } from "./draft.js";
import { hunksOf, sharedEnds } from "./hunks.js";
import { quote } from "./literals.js";

/** A shorter string, such as a version, a URL or a sentence, is clearer when it is set whole. */
const SHORTEST_LONG_STRING = 160;

/** Fewer characters than this say too little of what is being changed. */
const SHORTEST_QUOTE = 12;

/** Each command reads the whole string, and a reader is better served by the new text than by more of them. */
const MOST_SUBSTITUTIONS = 20;

const wordsOf = (text: string): string[] => text.match(/[\p{L}\p{N}_]+|[ \t]+|./gsu) ?? [];
const linesOf = (text: string): string[] => text.split(/(?<=\n)/);

/** The one substitution that turns a text into another: the words that differ, and enough around them to occur once. */
function substitution(text: string, wanted: string): [string, string] {
  const [old, words] = [wordsOf(text), wordsOf(wanted)];
  let { head, tail } = sharedEnds(old, words);
  const middle = (all: readonly string[]): string => all.slice(head, all.length - tail).join("");
  const isSure = (quoted: string): boolean =>
    quoted.trim().length >= SHORTEST_QUOTE && text.indexOf(quoted) === text.lastIndexOf(quoted);
  for (let step = 1; (head || tail) && !isSure(middle(old)); step *= 2) {
    // Within the line as long as it lasts, since a line break may be spelled in several ways.
    const mayGoUp = head && !old.slice(Math.max(0, head - step), head).includes("\n");
    const mayGoDown = tail && !old.slice(old.length - tail, old.length - tail + step).includes("\n");
    if (mayGoUp || !mayGoDown) head = Math.max(0, head - step);
    if (mayGoDown || !mayGoUp) tail = Math.max(0, tail - step);
  }
  return [middle(old), middle(words)];
}

/** Tells whether it could be done in fewer words than the new string has. */
export function substituteIn(draft: Draft, path: Segment[], old: string, wanted: string): boolean {
  if (wanted.length < SHORTEST_LONG_STRING) return false;
  const [lines, wantedLines] = [linesOf(old), linesOf(wanted)];
  const hunks = hunksOf(lines, wantedLines);
  if (hunks.length > MOST_SUBSTITUTIONS) return false;
  let text = old;
  const changes = hunks.map(({ end, newEnd }) => {
    const next = wantedLines.slice(0, newEnd).join("") + lines.slice(end).join("");
    const [from, to] = substitution(text, next);
    text = next;
    return `${quote(from)} with ${quote(to)}`;
  });
  if (changes.join("\n").length > wanted.length / 2) return false;
  return changes.every((change) => draft.run(`substitute ${draft.name(path)} ${change}`));
}
