// What a gesture on a row writes. The row is looked up here, in the latest result, so a gesture is never out of date.

import { runScript } from "../../../../engine/index";
import type { OutlineNode } from "../../../../engine/internal";
import type { Selection } from "../../../repro/snapshot";
import type { Span } from "../../../shared/spans";
import type { ParsedText } from "../../../text/parsed-text";
import { findPath, pathOf } from "../../../worker/outline";
import { matchingOf, runEdits } from "../../../worker/run";
import { scriptPathOf } from "../../../worker/selectors";
import type { Workspace } from "../../../worker/workspace";
import type { Gesture, Planned, Prompt, RowPart, Tried } from "../types";
import { ComparedItem, compareRun } from "./compared-item";
import { currentValue, offerFor } from "./details/actions";
import { planMove } from "./moves";
import { promptLine } from "./prompt-line";
import { selectedNode } from "./selected";
import { typeOfTyped } from "./value-type";

/** Marking more of a removal than this would tell nobody anything. */
const MOST_SPANS = 2000;

interface Request {
  selection: Selection;
  gesture: Gesture;
}

function nodeInResult(workspace: Workspace, selection: Selection): OutlineNode | undefined {
  const item = selectedNode(workspace, selection);
  return item instanceof ComparedItem && !workspace.isStale ? item.result : undefined;
}

/** `"x"`, `[1]` and `{ a = 1 }` are TOML beyond doubt. `1.5` and `true` may be the text of a string. */
const isPlainlyToml = (text: string): boolean => /^\s*["'[{]/.test(text) && !!typeOfTyped(text);

/** A string is shown without its quotes and stays a string, unless what is typed over it is plainly TOML. */
function typedPrompt(result: ParsedText, node: OutlineNode, part: RowPart, text: string): Prompt {
  const path = scriptPathOf(node);
  if (part === "key") return { command: "rename", path, key: text };
  const { value = "", asText } = currentValue(result, node);
  return { command: "set", path, value: text, asText: asText && (isPlainlyToml(value) || !isPlainlyToml(text)) };
}

function planPrompt(workspace: Workspace, prompt: Prompt): Planned {
  if (prompt.key === "") return { problem: "Type a key first." };
  if (prompt.command === "add" && findPath(workspace.run.result, prompt.path)?.child(prompt.key ?? ""))
    return { problem: "That key is there already. Double-click its value to change it." };
  return { lines: promptLine(workspace, prompt).line };
}

/** The commands that a gesture stands for, not yet tried. */
export function planGesture(workspace: Workspace, { selection, gesture }: Request): Planned {
  if (gesture.kind === "form") return planPrompt(workspace, gesture.prompt);
  const { result } = workspace.run;
  const node = nodeInResult(workspace, selection);
  if (gesture.kind === "action" || !node) {
    const { actions, note } = offerFor(workspace, selectedNode(workspace, selection));
    const action = gesture.kind === "action" && actions.find(({ label }) => label === gesture.label);
    if (action && "line" in action) return { lines: action.line };
    return { problem: note ?? (node ? "That cannot be done to this row." : "This is commented out. Enable it first.") };
  }
  if (gesture.kind === "typing") return planPrompt(workspace, typedPrompt(result, node, gesture.part, gesture.text));
  const target = nodeInResult(workspace, gesture.target);
  return target ? planMove(result, node, gesture.place, target) : { problem: "That row is not in the result." };
}

function firstAdded(item: ComparedItem): OutlineNode | undefined {
  if (item.change === "added") return item.result;
  const child = item.children().find(({ change }) => change);
  return child && firstAdded(child);
}

/** Runs a gesture's commands on the result, to tell whether they work and what to select afterwards. */
export function tryGesture(workspace: Workspace, request: Request): Tried {
  const { selection, gesture } = request;
  const planned = planGesture(workspace, request);
  if ("problem" in planned) return planned;
  const { run, diagnostics } = runEdits(workspace.run.result, planned.lines);
  const error = diagnostics.find(({ severity }) => severity === "error");
  if (error) return { problem: error.message };
  if (!run.changes.length) return { problem: "That would change nothing.", changesNothing: true };
  const isAdding = gesture.kind === "form" && /^(?:add|append|insert)$/.test(gesture.prompt.command);
  // A selection in the source stays on its item by itself. One in the result has a path that may no longer hold.
  const old = selection.side === "result" ? nodeInResult(workspace, selection) : undefined;
  const node = isAdding ? firstAdded(compareRun(run)) : old && matchingOf(run).newOf(old);
  return { ...planned, selects: node && { path: pathOf(node), from: node.from, to: node.to } };
}

/** Exactly the text that removing a path would take from the source. */
export function removal({ source }: Workspace, path: string): Span[] {
  const { changes } = runScript(source.text, `remove ${path}`, source.options);
  return changes
    .filter(({ from, to }) => from < to)
    .slice(0, MOST_SPANS)
    .map(({ from, to }) => ({ from, to }));
}
