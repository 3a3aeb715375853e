import type { OutlineNode } from "../../../engine/explore";
import { formatPath, runScript } from "../../../engine/index";
import { COMMANDS } from "../../../engine/script/reference";
import { memo } from "../memo";
import { ParsedText } from "../parsed-text";
import { findPath, kindOf, pathOf } from "../tree/outline";
import type { Workspace } from "../workspace";

interface Completions {
  /** Where in the line the text that they replace starts. */
  from: number;
  options: { label: string; detail?: string; apply?: string; boost?: number }[];
}

const MOST_OPTIONS = 200;
const MOST_VISITS = 5000;
/** A word of a command: quotes and brackets may hold spaces. */
const WORD = /(?:"(?:[^"\\]|\\.)*"?|'[^']*'?|\[[^\]]*\]?|[^\s"'[=])+|=/g;

/** The document as a line finds it, after the lines above it. */
export const afterEdits = memo((source: ParsedText, edits: string): ParsedText => {
  const { text, changes } = runScript(source.text, edits, source.options);
  return changes.length ? new ParsedText(text, source.options) : source;
});

/** Paths that have the typed text in them, shallow ones first, from under the part that is already a path. */
function paths(parsed: ParsedText, typed: string): Completions["options"] {
  const cut = Math.max(0, typed.lastIndexOf("."), typed.lastIndexOf("["));
  const start = findPath(parsed, typed.slice(0, cut)) ?? parsed.exploration.root;
  const needle = typed.toLowerCase();
  const options: Completions["options"] = [];
  const queue: OutlineNode[] = [start];
  for (const parent of queue) {
    for (const node of parent.children()) {
      const label = pathOf(node);
      const isChild = parent === start;
      // With nothing typed at this level, the descendants would bury the children.
      if (queue.length < MOST_VISITS && typed.length > cut + Number(cut > 0)) queue.push(node);
      if (label.toLowerCase().includes(needle)) options.push({ label, detail: kindOf(node), boost: Number(isChild) });
      if (options.length === MOST_OPTIONS) return options;
    }
  }
  return options;
}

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
        apply: it.usage === it.name ? it.name : `${it.name} `,
      })),
    };
  }
  const command = COMMANDS.find((it) => it.name === name);
  const previous = words.at(-1) ?? "";
  if (
    !command ||
    command.usage === name ||
    previous === "=" ||
    partial === "=" ||
    words.some((word) => word.startsWith("#"))
  )
    return undefined;
  if (!words.length || (name === "move" && words.length === 2))
    return { from, options: paths(afterEdits(source, before), partial) };
  if (words.length > 1 && ["before", "after", "first", "by"].includes(previous)) {
    const parsed = afterEdits(source, before);
    const path = words[0] ?? "";
    const table = findPath(parsed, name === "sort" ? path : path.slice(0, Math.max(0, path.lastIndexOf("."))));
    const keys = (table?.type === "array" ? table.children()[0] : table)?.children() ?? [];
    return { from, options: keys.slice(0, MOST_OPTIONS).map(({ key }) => ({ label: formatPath([key]) })) };
  }
  const needsValue = command.usage.includes("=") && name !== "comment" && !words.includes("=");
  return needsValue
    ? undefined
    : { from, options: command.words.filter((word) => !words.includes(word)).map((label) => ({ label })) };
}
