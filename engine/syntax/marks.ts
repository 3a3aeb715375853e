// Finds punctuation in a piece of TOML without parsing it. The piece must start outside strings and comments.
import { lineEnd } from "../base/characters.js";

/** The end of the string that starts at `from`, or -1 if it is not closed. */
export function stringEnd(text: string, from: number): number {
  const quote = text.charAt(from);
  const closer = text.startsWith(quote.repeat(3), from) ? quote.repeat(3) : quote;
  for (let at = from + closer.length; at < text.length && (closer[1] || text[at] !== "\n"); at++) {
    if (text[at] === "\\" && quote === '"') at++;
    else if (text.startsWith(closer, at) && !(closer[1] && text[at + 3] === quote)) return at + closer.length;
  }
  return -1;
}

/** The first of some characters outside strings, or -1. If `#` is not among them, comments are skipped too. */
export function findMark(text: string, marks: string, from = 0): number {
  for (let at = from; at >= 0 && at < text.length; ) {
    const character = text.charAt(at);
    if (marks.includes(character)) return at;
    if (character === '"' || character === "'") at = stringEnd(text, at);
    else at = character === "#" ? lineEnd(text, at) : at + 1;
  }
  return -1;
}
