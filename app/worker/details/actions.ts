import type { OutlineNode } from "../../../engine/explore";
import { formatValue } from "../../../engine/script/format-value";
import type { Action, Prompt } from "../../shared/protocol";
import type { ParsedText } from "../parsed-text";
import { pathOf, spellingOf } from "../tree/outline";
import { styleOf, stylesFor } from "./explain";

/** A longer value is not put in the field. */
const MOST_PREFILLED = 5000;
const FORMS = { table: "a section", dotted: "dotted keys", inline: "inline" };

/** The field is one line, so a string with line breaks is offered as TOML with escapes. */
function currentValue(parsed: ParsedText, node: OutlineNode): Pick<Prompt, "value" | "asText"> {
  const spelling = spellingOf(parsed, node);
  if (spelling.length > MOST_PREFILLED) return { value: "", asText: node.type === "string" };
  const value = node.value();
  if (typeof value === "string" && !/\p{Cc}/u.test(value)) return { value, asText: true };
  return { value: spelling.includes("\n") ? formatValue(value) : spelling };
}

function moves({ parent, key }: OutlineNode, path: string): Action[] {
  const siblings = parent?.children() ?? [];
  const index = siblings.findIndex((sibling) => sibling.key === key);
  const [before, after] = [siblings[index - 1], siblings[index + 1]];
  return [
    ...(before ? [{ label: "Move up", line: `move ${path} before ${pathOf(before)}` }] : []),
    ...(after ? [{ label: "Move down", line: `move ${path} after ${pathOf(after)}` }] : []),
  ];
}

function conversions(node: OutlineNode, path: string, holdsTables: boolean): Action[] {
  if (holdsTables) {
    const [words, form] = node.form === "sections" ? ["an inline array", "inline"] : ["[[tables]]", "table"];
    return [{ label: `Convert to ${words}`, line: `convert ${path} to ${form}` }];
  }
  if (node.type !== "table" || typeof node.key !== "string") return [];
  return Object.entries(FORMS)
    .filter(([form]) => form !== (node.form === "section" ? "table" : node.form))
    .map(([form, words]) => ({ label: `Convert to ${words}`, line: `convert ${path} to ${form}` }));
}

/** What can be done to an item, each as a line of the script or a form that writes one. */
export function actionsFor(parsed: ParsedText, node: OutlineNode): Action[] {
  const { type, key, parent, size } = node;
  const path = pathOf(node);
  const first = type === "array" ? node.children()[0] : undefined;
  const holdsTables = first?.type === "table";
  const actions: Action[] = [];
  const ask = (label: string, prompt: Omit<Prompt, "path">) => actions.push({ label, prompt: { path, ...prompt } });

  if (node.valueRange) ask("Set", { command: "set", ...currentValue(parsed, node) });
  if (type === "table") ask("Add key", { command: "add", key: "", value: "" });
  if (type === "array")
    ask("Append", { command: "append", value: holdsTables ? "{}" : "", asText: first?.type === "string" });
  if (size > 1 && holdsTables) ask("Sort by a key…", { command: "sort", key: String(first.children()[0]?.key ?? "") });
  else if (size > 1) actions.push({ label: "Sort", line: `sort ${path}` });
  if (!parent) return [...actions, { label: "Format", line: "format" }];

  if (typeof key === "string") {
    ask("Rename", { command: "rename", key });
    ask("Move to another table…", { command: "move", key: path });
  } else ask("Insert before…", { command: "insert", value: type === "table" ? "{}" : "", asText: type === "string" });
  actions.push(
    { label: "Remove", line: `remove ${path}` },
    { label: "Remove, but keep its comments", line: `remove ${path} keep-comments` },
    ...moves(node, path),
    ...conversions(node, path, holdsTables),
  );
  for (const style of stylesFor(node)) {
    if (style !== styleOf(parsed, node)) actions.push({ label: `Write as ${style}`, line: `style ${path} ${style}` });
  }
  for (const place of ["above", "beside"] as const)
    ask(`Comment ${place}…`, { command: place, value: node.comment(place) ?? "" });
  return actions;
}
