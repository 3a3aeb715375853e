export const TAB = 9;
export const LF = 10;
export const CR = 13;
export const SPACE = 32;
export const QUOTE = 34;
export const HASH = 35;
export const APOSTROPHE = 39;
export const PLUS = 43;
export const COMMA = 44;
export const MINUS = 45;
export const DOT = 46;
export const ZERO = 48;
export const COLON = 58;
export const EQUALS = 61;
export const OPEN_BRACKET = 91;
export const BACKSLASH = 92;
export const CLOSE_BRACKET = 93;
const UNDERSCORE = 95;
export const OPEN_BRACE = 123;
export const CLOSE_BRACE = 125;
export const DELETE = 127;
export const BOM = 0xfeff;

/** Stands for the character after the last. */
export const END = -1;

/** Never reads past the end, which would drop the caller out of optimised code. */
export const codeAt = (text: string, index: number): number => (index < text.length ? text.charCodeAt(index) : END);

export const isDigit = (code: number): boolean => code >= ZERO && code <= 57;

/** unquoted-key = 1*( ALPHA / DIGIT / "-" / "_" ) */
export const isBare = (code: number): boolean =>
  (code >= 97 && code <= 122) || code === MINUS || code === UNDERSCORE || isDigit(code) || (code >= 65 && code <= 90);

/** ws = *( space / tab ) */
export function skipSpaces(text: string, from: number): number {
  let position = from;
  while (position < text.length) {
    const code = text.charCodeAt(position);
    if (code !== SPACE && code !== TAB) break;
    position++;
  }
  return position;
}

/** The start of the spaces and tabs that end at `to`. */
export function skipSpacesBack(text: string, to: number): number {
  let position = to;
  while (text[position - 1] === " " || text[position - 1] === "\t") position--;
  return position;
}

/** The start of the line that `offset` is in, after any byte-order mark. */
export function lineStart(text: string, offset: number): number {
  return offset && (text.lastIndexOf("\n", offset - 1) + 1 || (text.charCodeAt(0) === BOM ? 1 : 0));
}

/** The end of the line that `offset` is in, before its line ending. For the LF of a CRLF, that is the CR. */
export function lineEnd(text: string, offset: number): number {
  const newline = text.indexOf("\n", offset);
  if (newline < 0) return text.length;
  return newline && text.charCodeAt(newline - 1) === CR ? newline - 1 : newline;
}

/** The start of the line after the one that `offset` is in, or the end of the text. */
export const nextLineStart = (text: string, offset: number): number => text.indexOf("\n", offset) + 1 || text.length;
