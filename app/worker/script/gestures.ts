import { formatPath, parse, parsePath, runScript } from "../../../engine/index";
import { formatValue } from "../../../engine/script/format-value";
import type { Prompt, Span } from "../../shared/protocol";
import { childPath } from "../tree/outline";
import type { Workspace } from "../workspace";

const MOST_SPANS = 2000;

/** Half of a surrogate pair is no text, and TOML cannot hold it. */
export const spellString = (text: string): string => formatValue(text.replace(/\p{Cs}/gu, "\uFFFD"));

/** What is not exactly one TOML value becomes a string, so nothing typed in a field can be a command or an option. */
function spellValue({ value = "", asText }: Prompt): string {
  try {
    if (!asText && !value.includes("\n") && parse(`v = ${value}`).has("v")) return value.trim();
  } catch {}
  return spellString(value);
}

/** What is no path is one key. */
function spellPath(text: string): string {
  try {
    return formatPath(parsePath(text.trim())) || ".";
  } catch {
    return formatPath([text]);
  }
}

export function promptLine(_: unknown, prompt: Prompt): string {
  const { command, path, key = "", value = "" } = prompt;
  switch (command) {
    case "add":
      return `set ${childPath(path, key)} = ${spellValue(prompt)}`;
    case "rename":
      return `rename ${path} to ${formatPath([key])}`;
    case "move":
      return `move ${path} to ${spellPath(key)}`;
    case "sort":
      return `sort ${path} by ${formatPath([key])}`;
    case "above":
    case "beside":
      return `comment ${path} ${command} = ${spellString(value)}`;
    default:
      return `${command} ${path} = ${spellValue(prompt)}`;
  }
}

/** The line, and why it would fail if it were added. */
export function tryPrompt(
  { run: { result } }: Workspace,
  prompt: Prompt,
): { line: string; problem: string | undefined } {
  const line = promptLine(null, prompt);
  if (prompt.key === "") return { line, problem: "Type a key first." };
  const { diagnostics } = runScript(result.text, line, result.options);
  return { line, problem: diagnostics.find(({ severity }) => severity === "error")?.message };
}

/** Exactly the text that removing a path would take from the source. */
export function removal({ source }: Workspace, path: string): Span[] {
  const { changes } = runScript(source.text, `remove ${path}`, source.options);
  return changes
    .filter(({ from, to }) => from < to)
    .slice(0, MOST_SPANS)
    .map(({ from, to }) => ({ from, to }));
}
