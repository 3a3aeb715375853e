import { formatValue, type OutlineNode } from "../../../../../engine/internal";
import type { ParsedText } from "../../../../text/parsed-text";
import { childPath, isContainer, pathOf, spellingOf } from "../../../../worker/outline";
import { scriptPathOf } from "../../../../worker/selectors";
import type { Workspace } from "../../../../worker/workspace";
import type { Action, Details, Prompt } from "../../types";
import { CommentedOutSetting, type TreeNode } from "../commented-out";
import { moveBeside } from "../moves";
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
export function currentValue(parsed: ParsedText, node: OutlineNode): Pick<Prompt, "value" | "asText"> {
  const { from = 0, to = 0 } = node.valueRange ?? {};
  if (to - from > MOST_PREFILLED) return { value: "", asText: node.type === "string" };
  const spelling = spellingOf(parsed, node);
  if (node.type !== "string" && !spelling.includes("\n")) return { value: spelling, asText: false };
  const value = node.value();
  if (typeof value === "string" && !/\p{Cc}/u.test(value)) return { value, asText: true };
  return { value: spelling.includes("\n") ? formatValue(value) : spelling, asText: false };
}

const hasHeader = ({ form }: OutlineNode): boolean => form !== "dotted" && form !== "inline" && form !== "value";

function moves(node: OutlineNode, parent: OutlineNode): Action[] {
  const siblings = parent.children();
  const index = siblings.indexOf(node);
  // A table's pairs always come before its sections.
  const [before, after] = [siblings[index - 1], siblings[index + 1]].map((sibling) =>
    sibling && hasHeader(sibling) === hasHeader(node) ? sibling : undefined,
  );
  return [
    ...(before ? [{ label: "Move up", line: moveBeside(node, "before", before) }] : []),
    ...(after ? [{ label: "Move down", line: moveBeside(node, "after", after) }] : []),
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

function styles(parsed: ParsedText, node: OutlineNode, path: string): Action[] {
  return stylesFor(node)
    .filter((style) => style !== styleOf(parsed, node))
    .map((style) => ({ label: STYLE_LABELS[style] ?? `Write as ${style}`, line: `style ${path} ${style}` }));
}

/** What can be done to an item, each as a line of the script or a form that writes one. Like ones are in one list. */
function actionsFor(parsed: ParsedText, node: OutlineNode): Action[][] {
  const { type, key, parent } = node;
  const path = scriptPathOf(node);
  const ask = (label: string, prompt: Omit<Prompt, "path"> & Partial<Prompt>): Action => ({
    label,
    prompt: { path, ...prompt },
  });
  if (!parent) return [additions(node), sorts(node, path), [{ label: "Format", line: "format" }]];

  const hasOwnLine = !isOnOneLine(parsed, parent);
  const place = childPath(scriptPathOf(parent), key);
  return [
    [
      ...(node.valueRange ? [ask("Set", { command: "set", ...currentValue(parsed, node) })] : []),
      typeof key === "string"
        ? ask("Rename", { command: "rename", key })
        : ask("Insert before…", { command: "insert", path: place, value: type === "table" ? "{}" : "" }),
      ...additions(node),
    ],
    [...removals(parent, path), ...(hasOwnLine ? [{ label: "Disable", line: `disable ${path}` }] : [])],
    [...moves(node, parent), ask("Move to a new path…", { command: "move", key: path })],
    (hasOwnLine ? (["above", "beside"] as const) : []).map((where) =>
      ask(`Comment ${where}…`, { command: where, value: node.comment(where) ?? "" }),
    ),
    sorts(node, path),
    [...conversions(node, path), ...styles(parsed, node, path)],
  ];
}

/** A gesture adds a line at the end of the script, so it must name the item as the result has it. */
export function offerFor({ isStale }: Workspace, node: TreeNode): Pick<Details, "actions" | "sourcePath" | "note"> {
  if (isStale) return { actions: [], note: "Edits cannot run until the source has no errors." };
  if (node instanceof CommentedOutSetting) {
    const { item, container } = node;
    const path = item.path.slice(item.within.length).reduce<string>(childPath, scriptPathOf(container.latest));
    return { actions: [{ label: "Enable", line: `enable ${path}` }] };
  }
  const { run, source, result } = node;
  if (!result) return { actions: [], note: "The edits remove this." };
  const actions = actionsFor(run.result, result).flatMap((alike, group) => alike.map((it) => ({ ...it, group })));
  return { actions, sourcePath: source && pathOf(source) };
}
