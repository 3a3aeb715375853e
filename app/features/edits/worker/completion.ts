import { formatPath, runScript } from "../../../../engine/index";
import { COMMANDS } from "../../../../engine/internal";
import { memo } from "../../../shared/memo";
import { ParsedText } from "../../../text/parsed-text";
import { findPath } from "../../../worker/outline";
import type { Workspace } from "../../../worker/workspace";
import {
  BRACKETED,
  disabledOptions,
  lastSegmentAt,
  MOST_OPTIONS,
  type Option,
  pathOptions,
  QUOTED,
} from "./path-options";
import { MEANINGS } from "./words";

interface Completions {
  /** Where in the line the text that they replace starts. */
  from: number;
  options: Option[];
}

/** A word of a command: quotes and brackets may hold spaces. */
const WORD = new RegExp(`(?:${QUOTED}|${BRACKETED}|[^\\s"'[=])+|=`, "g");

const INDENTS: Option[] = ["2", "4", "tab"].map((label) => ({ label }));

/** Whether a command needs no more words. Only then can `if-present` follow. */
const isWhole = (command: string): boolean =>
  !runScript("", command).diagnostics.some(({ code }) => code === "bad-script");

/** The document as a line finds it, after the lines above it. */
const afterEdits = memo((source: ParsedText, edits: string): ParsedText => {
  const { text, changes } = source.exploration.run(edits);
  return changes.length ? new ParsedText(text, source.options) : source;
});

export function complete(
  { source }: Workspace,
  { before, typed }: { before: string; typed: string },
): Completions | undefined {
  const matches = [...typed.matchAll(WORD)];
  const last = matches.at(-1);
  const from = last && last.index + last[0].length === typed.length ? last.index : typed.length;
  const partial = typed.slice(from);
  const [name, ...words] = matches.filter(({ index }) => index < from).map(([word]) => word);
  if (name === undefined) {
    return {
      from,
      options: COMMANDS.map((it) => ({
        label: it.name,
        detail: it.summary,
        apply: isWhole(it.name) ? it.name : `${it.name} `,
      })),
    };
  }
  const command = COMMANDS.find((it) => it.name === name);
  const previous = words.at(-1) ?? "";
  if (!command || previous === "=" || partial === "=" || words.some((word) => word.startsWith("#"))) return undefined;
  const unused = (all: readonly string[]): Completions => ({
    from,
    options: all.filter((word) => !words.includes(word)).map((label) => ({ label, detail: MEANINGS[label] })),
  });
  if (name === "format") return previous.startsWith("indent-") ? { from, options: INDENTS } : unused(command.words);
  if (name === "directive" && !words.length) return unused(["schema"]);
  if (!words.length && name === "enable")
    return { from, options: disabledOptions(afterEdits(source, before), partial) };
  if (!words.length || (name === "move" && words.length === 2))
    return { from, options: pathOptions(afterEdits(source, before), partial, name === "insert") };
  if (name === "note" && !words.includes("="))
    return words.length > 1 ? undefined : unused(["above", "below", "beside"]);
  if (name === "note") return /^(replacing|after)$/.test(previous) ? undefined : unused(["replacing", "after"]);
  if (name === "space" && command.words.includes(previous)) return { from, options: INDENTS };
  if (words.length > 1 && ["before", "after", "first", "last", "by"].includes(previous)) {
    const parsed = afterEdits(source, before);
    const path = words[0] ?? "";
    const table = findPath(parsed, name === "sort" ? path : path.slice(0, lastSegmentAt(path)));
    const keys = (table?.type === "array" ? table.children()[0] : table)?.children() ?? [];
    return { from, options: keys.slice(0, MOST_OPTIONS).map(({ key }) => ({ label: formatPath([key]) })) };
  }
  const needsValue = command.usage.includes("=") && name !== "comment" && !words.includes("=");
  // Beside a command's own words it would be noise, until its first letter is typed.
  const mayEnd =
    (partial !== "" || command.words.every((word) => words.includes(word))) && isWhole(typed.slice(0, from));
  return needsValue ? undefined : unused([...command.words, ...(mayEnd ? ["if-present"] : [])]);
}
