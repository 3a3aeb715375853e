// Blanks the letters and digits that are syntax, in any text, valid or not. What is left is the user's words.
// Every offset stays where it is.
import { runScript } from "../../../engine/index";
import { COMMANDS } from "../../../engine/internal";
import type { StoredText } from "../texts";

/** A character of a word. Joiners and variation selectors are left out, since nobody sees them. */
export const LETTER = String.raw`[[\p{L}\p{M}\p{N}]--\p{DI}]`;
export const EMOJI = String.raw`\p{Emoji_Presentation}`;
/** Pads an escaped letter to the length of its escape: `\u00e9` becomes `é` and five of these. */
export const FILLER = "\uFFFF";

const IS_LETTER = new RegExp(`${LETTER}|${EMOJI}`, "v");
const ESCAPE = /\\(?:x(\p{AHex}{2})|u(\p{AHex}{4})|U(\p{AHex}{8})|[a-zA-Z\\])/gu;

const STRING = String.raw`"""(?:\\[^]|[^\\])*?(?:"{3,5}|$)|'''[^]*?(?:'{3,5}|$)|"(?:\\.|[^"\\\n])*"?|'[^'\n]*'?`;
const STRINGS = new RegExp(STRING, "g");
const STRINGS_AND_COMMENTS = new RegExp(String.raw`${STRING}|#[^\n]*`, "g");
/** From the first `=` that is in no selector. Digits in brackets there are the user's: `pw = hunter[2024]`. */
const VALUE = String.raw`=(?<!\[[^\]]*)[^]*`;
const INDEXES = new RegExp(String.raw`${STRING}|#[^\n]*|${VALUE}|(?<=[\w"'\]*+]\[[ \t]*-?)(\d+)(?=[ \t]*\])`, "g");
const BARE_WORDS = new RegExp(String.raw`${STRING}|#[^\n]*|(?<![^\s\]}"'])([a-z][a-z-]*|\d+)(?![^\s=#])`, "g");

/** In strings and comments too, because `merge`, `enable` and `comment` turn one into another. */
const CONSTANTS = new RegExp(
  String.raw`(?<!${LETTER}-?|[_.])(?:[Tt]rue|TRUE|[Ff]alse|FALSE|inf|nan)(?!${LETTER}|[_.\-])`,
  "gv",
);

/** The program that a command line starts with, less its folder, which may be the user's home. */
const PROGRAM = /(?<=^\s*(?:\S*\/)?)[^\s/]+(?=\s|$)/;
const OPTION_NAMES = /(?<!\S)--?[a-zA-Z][\w-]*/g;
const TOML_ENDINGS = /(?<=\.)toml\b/gi;
/** Paths that lead out of the folder in which a command runs. With other words they would name other files. */
const OUTSIDE_PATHS = /(?<![^\s='"(])(?:[/~]|\.\.\/|[A-Za-z]:\\)[^\s'"]*/g;

/** Words that the parser takes, but that the reference does not list under a command. */
const UNLISTED_WORDS = ["if-present", "section", "sections", "tab"];
const SCRIPT_WORDS = new Set([...COMMANDS.flatMap(({ name, words }) => [name, ...words]), ...UNLISTED_WORDS]);
const TAKE_TOML = COMMANDS.filter(({ usage }) => usage.includes("TOML")).map(({ name }) => name);

const spaces = (text: string) => " ".repeat(text.length);

function decodeEscapes(string: string): string {
  return string.replace(ESCAPE, (spelled, x?: string, u?: string, long?: string) => {
    const code = Number.parseInt(x ?? u ?? long ?? "", 16);
    const character = code <= 0x10ffff ? String.fromCodePoint(code) : "";
    return IS_LETTER.test(character) ? character.padEnd(spelled.length, FILLER) : spaces(spelled);
  });
}

/** A comment may be a commented-out setting, so its strings have escapes too. */
function withoutEscapes(toml: string, literalsHoldToml = false, stretches = STRINGS_AND_COMMENTS): string {
  return toml.replace(stretches, (stretch) => {
    if (stretch.startsWith('"')) return decodeEscapes(stretch);
    if (stretch.startsWith("#")) return withoutEscapes(stretch, false, STRINGS);
    return literalsHoldToml ? stretch.replace(/(?<=^'+)[^'].*/s, (inner) => withoutEscapes(inner)) : stretch;
  });
}

/** Where the script's parser stops in a command; nothing where it reads all of it. */
const mistakeIn = (command: string): number | undefined =>
  runScript("", command).diagnostics.find(({ code }) => code === "bad-script")?.from;

/**
 * The parser knows which words are the script's own: it stops at them when they are changed.
 *   sort first first first    the first and the third are syntax, the others are keys
 */
function isScriptSyntax(command: string, word: string, at: number): boolean {
  const isCount = /^\d/.test(word) && /[a-z][ \t]+$/.test(command.slice(0, at)) && mistakeIn(command) === undefined;
  if (!isCount && !SCRIPT_WORDS.has(word)) return false;
  return mistakeIn(command.slice(0, at) + "x".repeat(word.length) + command.slice(at + word.length)) === at;
}

/** `onSyntax` is told each word that stays, escapes aside. */
export function blankSyntax({ text, language }: Omit<StoredText, "label">, onSyntax?: (word: string) => void): string {
  const blank = (word: string) => {
    onSyntax?.(word);
    return spaces(word);
  };
  const withoutIndexes = (path: string) => path.replace(INDEXES, (all, index?: string) => (index ? blank(index) : all));
  const blankCommand = (command: string) => {
    const operands = command.replace(BARE_WORDS, (all, word: string | undefined, at: number) =>
      word && isScriptSyntax(command, word, at) ? blank(word) : all,
    );
    const takesToml = TAKE_TOML.some((name) => command.startsWith(name));
    return withoutEscapes(withoutIndexes(operands), takesToml);
  };
  const blankScript = () => {
    const { steps } = runScript("", text);
    const between = (index: number) => withoutEscapes(text.slice(steps[index - 1]?.to, steps[index]?.from));
    const commands = steps.map(({ from, to }, index) => between(index) + blankCommand(text.slice(from, to)));
    return commands.join("") + between(steps.length);
  };
  const blankers: Record<StoredText["language"], () => string> = {
    toml: () => withoutEscapes(text),
    script: blankScript,
    path: () => withoutEscapes(withoutIndexes(text)),
    "file-name": () => text.replace(/(?<=\.)toml$/i, blank),
    // A report is no use without the tool's name and version.
    "tool-name": () => spaces(text),
    command: () => text.replace(PROGRAM, blank).replace(OPTION_NAMES, blank).replace(TOML_ENDINGS, blank),
    argument: () => text.replace(OPTION_NAMES, blank).replace(OUTSIDE_PATHS, blank).replace(TOML_ENDINGS, blank),
    prose: () => text,
  };
  return blankers[language]().replace(CONSTANTS, blank);
}
