import { formatPath, parsePath } from "../../../../engine/index";
import { formatValue, type OutlineNode } from "../../../../engine/internal";
import type { ParsedText } from "../../../text/parsed-text";
import { childPath, findPath } from "../../../worker/outline";
import type { Workspace } from "../../../worker/workspace";
import type { Prompt } from "../types";
import { meantType, precedentsIn, typeOfTyped } from "./value-type";

/** Half of a surrogate pair is no text, and TOML cannot hold it. */
export const spellString = (text: string): string => formatValue(text.replace(/\p{Cs}/gu, "\uFFFD"));

/** The table or array that a prompt puts a new value in. */
const containerFor = (result: ParsedText, { command, path }: Prompt): OutlineNode | undefined =>
  command === "insert" ? findPath(result, path)?.parent : findPath(result, path);

/** What is not exactly one TOML value becomes a string, so nothing typed in a field can be a command or an option. */
function spellValue(result: ParsedText, prompt: Prompt): { spelling: string; isQuoted: boolean } {
  const { value = "", asText, key } = prompt;
  const quoted = { spelling: spellString(value), isQuoted: true };
  const type = asText ? undefined : typeOfTyped(value);
  if (!type) return quoted;
  const spelling = value.trim();
  const isSettled = asText === false || type === "string" || type === "array" || type === "table";
  const meant = isSettled ? type : meantType(type, precedentsIn(containerFor(result, prompt), key));
  if (meant !== type && meant === "string") return quoted;
  return { spelling: meant !== type && /^[+-]?\d+$/.test(spelling) ? `${spelling}.0` : spelling, isQuoted: false };
}

/** What is no path is one key. */
function spellPath(text: string): string {
  try {
    return formatPath(parsePath(text.trim())) || ".";
  } catch {
    return formatPath([text]);
  }
}

function commandFor({ command, path, key = "", value = "" }: Prompt, spelling: string): string {
  switch (command) {
    case "add":
      return `set ${childPath(path, key)} = ${spelling}`;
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
      return `${command} ${path} = ${spelling}`;
  }
}

/** The line that a form stands for, and whether its value was taken as text. */
export function promptLine({ run }: Workspace, prompt: Prompt): { line: string; isQuoted: boolean } {
  const { spelling, isQuoted } = spellValue(run.result, prompt);
  const words = Object.entries(prompt.words ?? {}).flatMap(([word, isOn]) => (isOn ? word : []));
  return { line: [commandFor(prompt, spelling), ...words].join(" "), isQuoted };
}
