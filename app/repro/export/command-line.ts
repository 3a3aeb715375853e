import { BLANK, type Snapshot } from "../snapshot";

const PLAIN_WORD = /^[\w./][\w./+-]*$/;

/** A terminal acts on these as they are pasted: a tab, for one, completes a word. */
const CONTROL = /[^\n\P{Cc}]/u;

/** The quote itself stands outside the quotes, and so does a backslash that fish would read as an escape within them. */
function quoted(text: string): string {
  const parts = text.split(/('|\\(?=[\\']|$))/);
  return parts.map((part, i) => (i % 2 ? `\\${part}` : part && `'${part}'`)).join("") || "''";
}

/** Has `printf` spell what cannot be pasted. The shell drops line breaks at the end of that, so they come after. */
function printed(text: string): string {
  const body = text.replace(/\n+$/, "");
  const inOctal = (character: string) =>
    Array.from(new TextEncoder().encode(character), (byte) => `\\0${byte.toString(8).padStart(3, "0")}`).join("");
  const escaped = body.replace(/['\\]|[^\n\P{Cc}]/gu, inOctal);
  return `"$(printf %b '${escaped}')"${body === text ? "" : quoted(text.slice(body.length))}`;
}

/** One argument, for sh, bash, zsh and fish alike: `it's` becomes `'it'\''s'`. */
export function shellWord(text: string): string {
  if (PLAIN_WORD.test(text)) return text;
  return CONTROL.test(text) ? printed(text) : quoted(text);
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
