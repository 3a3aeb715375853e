export const STRING_STYLES = ["basic", "literal", "multi-basic", "multi-literal"] as const;
export type StringStyle = (typeof STRING_STYLES)[number];

const UNESCAPED = new Map(
  Object.entries({ b: "\b", t: "\t", n: "\n", f: "\f", r: "\r", e: "\x1b", '"': '"', "\\": "\\" }),
);
const ESCAPED: Record<string, string> = { "\b": "b", "\t": "t", "\n": "n", "\f": "f", "\r": "r", '"': '"', "\\": "\\" };
/** A backslash with the whitespace or the code point after it, or alone if it starts no escape. */
const LONG_ESCAPE = /\\(?:[ \t]*\n[ \t\n]*|(x\w{2}|u\w{4}|U\w{8}))?/y;

/** The control characters that TOML never allows raw: all of ASCII's but tab and line feed. */
const CONTROL = /[^\t\n -~\x80-\uffff]/;

const isMultiLine = (spelling: string): boolean => spelling[1] === spelling[0] && spelling[2] === spelling[0];

export function stringStyle(spelling: string): StringStyle {
  return STRING_STYLES[(isMultiLine(spelling) ? 2 : 0) + (spelling[0] === "'" ? 1 : 0)] as StringStyle;
}

/** What stands between a multi-line string's quotes, without the line break that TOML drops at its start. */
function multiLineBody(spelling: string): string {
  const text = spelling.includes("\r") ? spelling.replaceAll("\r\n", "\n") : spelling;
  return text.slice(text[3] === "\n" ? 4 : 3, -3);
}

/** The value of a string, given with its quotes. */
export function decodeString(spelling: string): string {
  const body = isMultiLine(spelling) ? multiLineBody(spelling) : spelling.slice(1, -1);
  if (spelling[0] === "'") return body;
  let value = "";
  let position = 0;
  for (let at = body.indexOf("\\"); at >= 0; at = body.indexOf("\\", position)) {
    value += body.slice(position, at);
    const simple = UNESCAPED.get(body.charAt(at + 1));
    if (simple) {
      value += simple;
      position = at + 2;
      continue;
    }
    LONG_ESCAPE.lastIndex = at;
    const [sequence = "", hex] = LONG_ESCAPE.exec(body) ?? [];
    // A key is decoded even where the scanner has reported its escape.
    if (hex) value += String.fromCodePoint(Math.min(Number.parseInt(hex.slice(1), 16) || 0, 0x10ffff));
    position = at + sequence.length;
  }
  return value + body.slice(position);
}

function escapeCharacter(character: string): string {
  return `\\${ESCAPED[character] ?? `u${character.charCodeAt(0).toString(16).toUpperCase().padStart(4, "0")}`}`;
}

/** A one-line basic string, which holds any value, in TOML 1.0. */
export const basicString = (value: string): string => `"${value.replace(/["\\]|[^ -~\x80-\uffff]/g, escapeCharacter)}"`;

/**
 * Spells a string in a style, or gives undefined where the value does not fit it.
 * `breakFirst` starts a multi-line string with the line break that TOML drops.
 */
export function spellString(value: string, style: StringStyle, breakFirst = true): string | undefined {
  const lead = breakFirst || value[0] === "\n" ? "\n" : "";
  switch (style) {
    case "basic":
      return basicString(value);
    case "literal":
      return /['\n]/.test(value) || CONTROL.test(value) ? undefined : `'${value}'`;
    case "multi-literal":
      return value.includes("'''") || CONTROL.test(value) ? undefined : `'''${lead}${value}'''`;
    case "multi-basic":
      return `"""${lead}${escapeMultiLine(value)}"""`;
  }
}

const escapeLastQuote = (quotes: string): string => `${quotes.slice(1)}\\"`;

/** A text as it stands between the quotes of a multi-line basic string. */
export const escapeMultiLine = (text: string): string =>
  text.replace(/\\|[^\t\n -~\x80-\uffff]/g, escapeCharacter).replace(/"""|"$/g, escapeLastQuote);

/** Spells a string like an older one where it fits, else as a one-line basic string. */
export function respellString(value: string, old: string): string {
  return spellString(value, stringStyle(old), /^...\r?\n/.test(old)) ?? basicString(value);
}

export const spellKey = (key: string): string => (/^[\w-]+$/.test(key) ? key : basicString(key));

/** Whether the text can be written as UTF-8: it has no lone surrogate. */
export const isWellFormed = (text: string): boolean => !/[\ud800-\udfff]/u.test(text);

/** Whether a comment can hold this line of text. */
export const fitsComment = (line: string): boolean => !line.includes("\n") && !CONTROL.test(line) && isWellFormed(line);

export const spellComment = (line: string): string => (line ? `# ${line}` : "#");

export const readComment = (spelling: string): string => spelling.replace(/^# ?/, "");
