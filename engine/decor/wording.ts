// What the words of a comment say about its subject. *Prose* is its lines without their `#` marks.
import { unicodePattern } from "../base/unicode.js";
import { WORD } from "../values/order.js";

export const proseOf = (comments: readonly string[]): string =>
  comments.map((comment) => comment.replace(/^[#\s]+/, "").trimEnd()).join("\n");

/** The words of a text in lower case. `flask-cors` is one. */
export const wordsOf = (text: string): string[] => text.toLowerCase().match(unicodePattern(WORD, "g")) ?? [];

/** The pieces of its words: `max_retryCount` has `max`, `retry` and `count`. */
export const piecesOf = (text: string): string[] => wordsOf(text.replace(/[_-]|(?<=[a-z])(?=[A-Z])/g, " "));

const hasPhrase = (words: readonly string[], phrase: readonly string[]): boolean =>
  phrase.length > 0 && ` ${words.join(" ")} `.includes(` ${phrase.join(" ")} `);

/** Whether prose has a name as a whole word, or all of its pieces in a row: `rand_core` is in "the rand core". */
export function mentions(prose: string, name: string): boolean {
  const pieces = piecesOf(name);
  return hasPhrase(wordsOf(prose), wordsOf(name)) || (pieces.length > 1 && hasPhrase(piecesOf(prose), pieces));
}

/** Whether prose has a name as its first word, or first words. */
export function startsWithName(prose: string, name: string): boolean {
  const words = wordsOf(name);
  return hasPhrase(wordsOf(prose).slice(0, words.length), words);
}

/** A whole comment that is a rule, such as `#####`, or a title with one: `# === Storage ===`. */
export const RULED = /^#\s*([-=*~_+/#─━═])\1\1|([-=*#─━═])\2\2\s*$|^#\s*([-=*─━═])\3 .* \3\3\s*$/;

export const LICENCE =
  /^copyright|(?:copyright|\(c\)).{0,9}\d{4}|©|spdx-|licen[sc]ed (?:under|to)|all rights reserved/im;

/** Of a whole file: who wrote it, what it configures, where that is documented, or an editor's mode line. */
export const OF_THE_FILE =
  /\b(?:licen[sc]e|authors?|generated|do not edit|this (?:\S+ )?file|config(?:uration)?|documentation)\b|\.toml\b|^(?:(?:see:? )?http|vim?:|-\*-)/i;

export const OF_SEVERAL =
  /^both\b|(?:^|\. )these\b|\bthese (?:in|when|if|with|will|must|should)\b|\b(?:(?:following|next|these) (?:two|three|few|are|\S+s)|together|(?:\w\ws|all|everything) below)\b|\b(?:these|the following)[.:!]?$/im;

export const OF_SEVERAL_TABLES =
  /\b(?:following|next|these) (?:\S+ )?(?:tables|sections)\b|\b(?:tables|sections) below/i;

export const OF_ONE =
  /^(?:note that )?this \w+s\b(?! as)|\b(?:this|following|next) (?:option|setting|flag|value|key|line|field|one)\b|\b(?:option|setting|line) below/im;

/** "Lints for public library code" is a title. With more words, or more characters, a line reads as a sentence. */
const MOST_TITLE_WORDS = 5;
const LONGEST_TITLE = 60;
const REMARK =
  /^(?:an?|the|in|on|by|no|see|use|keep|set|pin|todo|fixme|note|how|wh\w+|for \S+$)\b|\b(?:about|to|is|are|be|it|if|this|too|only|until|because|since|used|need\w*|require[sd]|must|should|avoid|yet)\b|[:;=`@?!]\s*\S/i;

/** A few words on one line that only name things, as `test helpers` does. A *remark* gives a reason or an order. */
export const readsAsTitle = (prose: string): boolean =>
  /^.+$/.test(prose) &&
  prose.length <= LONGEST_TITLE &&
  prose.split(" ").length <= MOST_TITLE_WORDS &&
  !REMARK.test(prose);

/** Whether some lines are a title, and then a sentence of its own about the entry with this name, as a sort leaves them. */
export function startsWithTitle([first = "", second = ""]: readonly string[], name: string): boolean {
  const [title, sentence] = [proseOf([first]), proseOf([second])];
  const standsAlone = /^[A-Z`]/.test(sentence) || startsWithName(sentence, name);
  return standsAlone && readsAsTitle(title) && !/,$/.test(title) && !mentions(title, name) && !readsAsTitle(sentence);
}
