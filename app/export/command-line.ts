import { BLANK, type Snapshot } from "../shared/snapshot";

const PLAIN_WORD = /^[\w./][\w./+-]*$/;

/**
 * What cannot stand in single quotes: the quote itself, a backslash that fish would read as an escape there,
 * and a control character, which a terminal would act on as it is pasted.
 */
const UNQUOTABLE = /('|\\(?=[\\']|[^\n\P{Cc}]|$)|[^\n\P{Cc}])/u;

function spellOutsideQuotes(character: string): string {
  if (character === "'" || character === "\\") return `\\${character}`;
  const octal = Array.from(new TextEncoder().encode(character), (byte) => `\\${byte.toString(8).padStart(3, "0")}`);
  return `"$(printf '${octal.join("")}')"`;
}

/** One argument, for sh, bash, zsh and fish alike: `it's` becomes `'it'\''s'`. */
export function shellWord(text: string): string {
  if (PLAIN_WORD.test(text)) return text;
  const parts = text.split(UNQUOTABLE).map((part, i) => (i % 2 ? spellOutsideQuotes(part) : part && `'${part}'`));
  return parts.join("") || "''";
}

/** The `tomlens edit` that makes these edits to the file. It prints the result, so pasting it changes nothing. */
export function writeCommandLine({ name, options }: Pick<Snapshot, "name" | "options">, commands: string[]): string {
  const start = ["tomlens edit", shellWord(name.startsWith("-") ? `./${name}` : name)];
  if (options.version !== BLANK.options.version) start.push(`--toml-version ${options.version}`);
  if (options.policy !== BLANK.options.policy) start.push(`--policy ${options.policy}`);
  // A line break in a script reads the same either way.
  const edits = commands.map((command) => `-e ${shellWord(command.replaceAll("\r\n", "\n"))}`);
  return [start.join(" "), ...edits].join(edits.length > 1 ? " \\\n  " : " ");
}
