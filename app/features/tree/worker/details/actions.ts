import { formatValue, type OutlineNode } from "../../../../../engine/internal";
import type { ParsedText } from "../../../../text/parsed-text";
import { childPath, isContainer, spellingOf } from "../../../../worker/outline";
import type { Action, Prompt } from "../../../../worker/protocol";
import { scriptPathOf } from "../selectors";
import { styleOf, stylesFor } from "./explain";

/** A longer value is not put in the field. */
const MOST_PREFILLED = 5000;
const FORMS = { table: "a section", dotted: "dotted keys", inline: "inline" };
/** For the styles whose names mean nothing to a newcomer. */
const STYLE_LABELS: Record<string, string> = {
  basic: "Write in double quotes",
  literal: "Write in single quotes",
  "multi-basic": "Write in three double quotes",
  "multi-literal": "Write in three single quotes",
  "one-line": "Write on one line",
  "multi-line": "Write one entry a line",
};

const holdsTables = (node: OutlineNode): boolean => node.type === "array" && node.children()[0]?.type === "table";

/** The field is one line, so a string with line breaks is offered as TOML with escapes. */
function currentValue(parsed: ParsedText, node: OutlineNode): Pick<Prompt, "value" | "asText"> {
  const spelling = spellingOf(parsed, node);
  if (spelling.length > MOST_PREFILLED) return { value: "", asText: node.type === "string" };
  const value = node.value();
  if (typeof value === "string" && !/\p{Cc}/u.test(value)) return { value, asText: true };
  return { value: spelling.includes("\n") ? formatValue(value) : spelling, asText: false };
}

function moves({ parent, key }: OutlineNode, path: string): Action[] {
  const siblings = parent?.children() ?? [];
  const index = siblings.findIndex((sibling) => sibling.key === key);
  const [before, after] = [siblings[index - 1], siblings[index + 1]];
  return [
    ...(before ? [{ label: "Move up", line: `move ${path} before ${scriptPathOf(before)}` }] : []),
    ...(after ? [{ label: "Move down", line: `move ${path} after ${scriptPathOf(after)}` }] : []),
  ];
}

function conversions(node: OutlineNode, path: string): Action[] {
  if (holdsTables(node)) {
    const [words, form] = node.form === "sections" ? ["an inline array", "inline"] : ["[[tables]]", "table"];
    return [{ label: `Convert to ${words}`, line: `convert ${path} to ${form}` }];
  }
  if (node.type !== "table" || typeof node.key !== "string") return [];
  return Object.entries(FORMS)
    .filter(([form]) => form !== (node.form === "section" ? "table" : node.form))
    .map(([form, words]) => ({ label: `Convert to ${words}`, line: `convert ${path} to ${form}` }));
}

/** A new key or element goes into a table or array, and beside any other value. */
function additions(node: OutlineNode): Action[] {
  const container = isContainer(node) ? node : node.parent;
  if (!container) return [];
  const path = scriptPathOf(container);
  if (container.type === "table")
    return [{ label: "Add key", prompt: { command: "add", path, key: "", value: "", words: { fit: true } } }];
  const value = holdsTables(container) ? "{}" : "";
  return [{ label: "Append", prompt: { command: "append", path, value, words: { fit: false, unique: false } } }];
}

function sorts(node: OutlineNode, path: string): Action[] {
  const children = node.children();
  const [first] = children;
  const sort = (label: string, words = ""): Action => ({ label, line: `sort ${path}${words}` });
  const hasTables = node.type === "table" && children.some((child) => child.type === "table" || holdsTables(child));
  const deep = hasTables ? [sort("Sort this and the tables inside it", " deep")] : [];
  if (!first || children.length < 2) return deep;
  if (!holdsTables(node)) return [sort("Sort"), sort("Sort naturally, with 2 before 10", " natural"), ...deep];
  const key = String(first.children()[0]?.key ?? "");
  return [{ label: "Sort by a key…", prompt: { command: "sort", path, key, words: { natural: false } } }];
}

/** Whether the children of a table or array stand between brackets on one line, where no comment can go. */
function isOnOneLine(parsed: ParsedText, node: OutlineNode): boolean {
  if (node.form === "dotted" && node.parent) return isOnOneLine(parsed, node.parent);
  return node.form === "inline" && !spellingOf(parsed, node).includes("\n");
}

function removals(parent: OutlineNode, path: string): Action[] {
  const leavesEmpty = parent.size === 1 && (parent.form === "section" || parent.form === "inline");
  return [
    { label: "Remove", line: `remove ${path}` },
    { label: "Remove, but keep its comments", line: `remove ${path} keep-comments` },
    ...(leavesEmpty ? [{ label: "Remove, and any parent left empty", line: `remove ${path} prune` }] : []),
  ];
}

/** What can be done to an item, each as a line of the script or a form that writes one. */
export function actionsFor(parsed: ParsedText, node: OutlineNode): Action[] {
  const { type, key, parent } = node;
  const path = scriptPathOf(node);
  const actions: Action[] = [];
  const ask = (label: string, prompt: Omit<Prompt, "path"> & Partial<Prompt>) =>
    actions.push({ label, prompt: { path, ...prompt } });

  if (node.valueRange) ask("Set", { command: "set", ...currentValue(parsed, node) });
  actions.push(...additions(node), ...sorts(node, path));
  if (!parent) return [...actions, { label: "Format", line: "format" }];

  if (typeof key === "string") {
    ask("Rename", { command: "rename", key });
    ask("Move to another table…", { command: "move", key: path });
  } else {
    const place = childPath(scriptPathOf(parent), key);
    ask("Insert before…", { command: "insert", path: place, value: type === "table" ? "{}" : "" });
  }
  const hasOwnLine = !isOnOneLine(parsed, parent);
  if (hasOwnLine) actions.push({ label: "Disable", line: `disable ${path}` });
  actions.push(...removals(parent, path), ...moves(node, path), ...conversions(node, path));
  for (const style of stylesFor(node)) {
    if (style !== styleOf(parsed, node))
      actions.push({ label: STYLE_LABELS[style] ?? `Write as ${style}`, line: `style ${path} ${style}` });
  }
  for (const place of hasOwnLine ? (["above", "beside"] as const) : [])
    ask(`Comment ${place}…`, { command: place, value: node.comment(place) ?? "" });
  return actions;
}
