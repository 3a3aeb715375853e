import { formatPath } from "../../../../engine/index";
import type { OutlineNode } from "../../../../engine/internal";
import { memo } from "../../../shared/memo";
import type { Side } from "../../../shared/sides";
import { count, shorten } from "../../../shared/wording";
import type { ParsedText } from "../../../text/parsed-text";
import { isContainer, kindOf, pathOf, spellingOf } from "../../../worker/outline";
import type { Run } from "../../../worker/run";
import type { Workspace } from "../../../worker/workspace";
import { commentsIn } from "../../comments/worker/comment-owners";
import type { TreeView } from "../types";
import { type Branches, type Look, PREVIEW_LENGTH } from "./branches";
import { CommentedOutSetting, childrenOf, type TreeNode } from "./commented-out";
import { type ComparedItem, comparedRoot, MOST_COMPARED } from "./compared-item";
import { currentValue } from "./details/actions";
import { selectedNode } from "./selected";

/** A larger document starts with its tables closed, but for those on the way to a change. */
const OPEN_LENGTH = 20_000;

function previewOf(parsed: ParsedText, node: OutlineNode): string {
  if (node.valueRange) return shorten(spellingOf(parsed, node), PREVIEW_LENGTH);
  // The tables of an array have no names, so their first values tell them apart.
  const first = typeof node.key === "number" ? node.children()[0] : undefined;
  if (first?.valueRange) return shorten(`${first.key} = ${spellingOf(parsed, first)}`, PREVIEW_LENGTH);
  return count(node.size, node.type === "array" ? "table" : "key");
}

/** Where no edit does, the source's comments stand for the result's, which then need not be read. */
const touchesComments = memo(({ steps }: Run) =>
  steps.some(({ changes, comments }) => comments.length || changes.some(({ insert }) => insert.includes("#"))),
);

function badgeOf(workspace: Workspace, item: ComparedItem, home: Side): Pick<Look, "comments" | "tint"> {
  const { run, source, latest, latestSide } = item;
  const [side, node] = touchesComments(run) ? [latestSide, latest] : [home, source];
  const comments = node ? commentsIn(workspace, side).ownedBy(node.path).length : 0;
  return { comments, tint: source ? commentsIn(workspace, home).owner(source.path).tint : 0 };
}

/** What a changed or renamed item was, where its row does not show that already. */
function formerly({ run, source, latest, change }: ComparedItem): string | undefined {
  if (source && change === "moved") return pathOf(source);
  if (!source || (change !== "changed" && change !== "renamed")) return undefined;
  if (change === "renamed") return formatPath([source.key]);
  return source.form === latest.form ? previewOf(run.source, source) : kindOf(source);
}

const editableParts = (result: ParsedText, node: OutlineNode): Look["editable"] => ({
  key: node.parent && typeof node.key === "string" ? node.key : undefined,
  value: node.valueRange && currentValue(result, node).value,
  holdsItems: isContainer(node),
});

/** `home` is the text that a row leads to if it is in both. */
function lookOfItem(workspace: Workspace, item: ComparedItem, home: Side): Look {
  const { run, source, latest, latestSide, change } = item;
  const node = source ?? latest;
  return {
    side: source ? home : "result",
    from: node.from,
    to: node.to,
    selects: pathOf(node),
    label: latest.parent ? formatPath([latest.key]) : "document",
    kind: kindOf(latest),
    preview: previewOf(run[latestSide], latest),
    change,
    was: formerly(item),
    ...badgeOf(workspace, item, home),
    ...(item.result && !workspace.isStale && { editable: editableParts(run.result, item.result) }),
  };
}

/** A commented-out setting has no path in the text, so the cursor on it is what selects it. */
function lookOfSetting(setting: CommentedOutSetting, home: Side): Look {
  const { inSource, item, label, change } = setting;
  const { from, to } = inSource ?? item;
  const preview = item.value === undefined ? count(setting.children().length, "key") : item.value;
  return {
    side: inSource ? home : "result",
    from,
    to,
    selects: null,
    label,
    kind: "commented out",
    preview: shorten(preview, PREVIEW_LENGTH),
    change,
    isCommentedOut: true,
    comments: 0,
    tint: 0,
  };
}

/** It is found by its path and its value in either text. */
function wordsOf({ run, id, source, result }: ComparedItem): string {
  const valueIn = (side: Side, node: OutlineNode) => (isContainer(node) ? "" : ` = ${spellingOf(run[side], node)}`);
  const old = source ? id + valueIn("source", source) : "";
  return result && result !== source ? `${old}\n${pathOf(result)}${valueIn("result", result)}` : old;
}

/** Whether a new table was made for something that moved into it. */
const holdsMoved = (item: ComparedItem): boolean =>
  item.children().some((child) => child.change === "moved" || holdsMoved(child));

function opens(node: TreeNode, onlyChanges: boolean): boolean {
  if (node instanceof CommentedOutSetting || !isContainer(node.latest)) return false;
  const { run, latest } = node;
  if (!onlyChanges && run.source.text.length <= OPEN_LENGTH && latest.form !== "inline") return true;
  if (onlyChanges && node.change === "added") return holdsMoved(node);
  if (onlyChanges) return node.change !== "changed" && node.change !== "removed";
  return !!node.hasChangeStart && latest.size <= MOST_COMPARED && (node.change === "within" || node.change === "added");
}

/** The tables and values of the source and the result together. */
export function tableBranches(workspace: Workspace, { selection, onlyChanges }: TreeView): Branches<TreeNode> {
  const home = workspace.isStale ? selection.side : "source";
  const children = (node: TreeNode) =>
    onlyChanges ? childrenOf(node).filter(({ change }) => change) : childrenOf(node);
  const trail: string[] = [];
  for (let node: TreeNode | undefined = selectedNode(workspace, selection); node; node = node.parent) {
    trail.unshift(node.id);
  }
  return {
    root: comparedRoot(workspace, selection.side),
    rootId: ".",
    trail,
    children,
    hasChildren: (node) =>
      (!onlyChanges && !(node instanceof CommentedOutSetting) && node.latest.size > 0) || children(node).length > 0,
    idOf: ({ id }) => id,
    opens: (node) => opens(node, !!onlyChanges),
    words: (node) =>
      node instanceof CommentedOutSetting ? `${formatPath(node.item.path)} = ${node.item.value ?? ""}` : wordsOf(node),
    look: (node) =>
      node instanceof CommentedOutSetting ? lookOfSetting(node, home) : lookOfItem(workspace, node, home),
  };
}
