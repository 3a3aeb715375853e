import { formatPath, parsePath, runScript } from "../../../../engine/index";
import { formatValue, type OutlineNode } from "../../../../engine/internal";
import type { Span } from "../../../shared/spans";
import { ParsedText } from "../../../text/parsed-text";
import { childPath, findPath, pathOf } from "../../../worker/outline";
import type { Prompt } from "../../../worker/protocol";
import type { Workspace } from "../../../worker/workspace";
import { type Twin, twinsOf } from "./twin";
import { meantType, precedentsIn, typeOfTyped } from "./value-type";

const MOST_SPANS = 2000;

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

function firstAdded(twin: Twin): OutlineNode | undefined {
  if (twin.change === "added") return twin.result;
  const child = twin.children().find(({ change }) => change);
  return child && firstAdded(child);
}

/** The line, with why it would fail if it were added, or else with the key or element that it would add. */
export function tryPrompt(
  workspace: Workspace,
  prompt: Prompt,
): { line: string; problem?: string; adds?: Span & { path: string } } {
  const { line } = promptLine(workspace, prompt);
  const source = workspace.run.result;
  if (prompt.key === "") return { line, problem: "Type a key first." };
  if (prompt.command === "add" && containerFor(source, prompt)?.child(prompt.key ?? ""))
    return { line, problem: "That key is there already. Select it and use Set to change it." };
  const { text, changes, steps, diagnostics } = source.exploration.run(line);
  const error = diagnostics.find(({ severity }) => severity === "error");
  if (error || !/^(add|append|insert)$/.test(prompt.command)) return { line, problem: error?.message };
  const added = firstAdded(twinsOf({ source, result: new ParsedText(text, source.options), changes, steps }));
  return { line, adds: added && { path: pathOf(added), from: added.from, to: added.to } };
}

/** Exactly the text that removing a path would take from the source. */
export function removal({ source }: Workspace, path: string): Span[] {
  const { changes } = runScript(source.text, `remove ${path}`, source.options);
  return changes
    .filter(({ from, to }) => from < to)
    .slice(0, MOST_SPANS)
    .map(({ from, to }) => ({ from, to }));
}
