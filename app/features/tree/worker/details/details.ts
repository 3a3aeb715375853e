import { formatPath } from "../../../../../engine/index";
import type { OutlineNode } from "../../../../../engine/internal";
import type { Selection } from "../../../../repro/snapshot";
import type { Side } from "../../../../shared/sides";
import { count, shorten } from "../../../../shared/wording";
import type { ParsedText } from "../../../../text/parsed-text";
import { isContainer, kindOf, pathOf, spansOf, spellingOf } from "../../../../worker/outline";
import { scriptPathOf } from "../../../../worker/selectors";
import type { Workspace } from "../../../../worker/workspace";
import { commentsIn } from "../../../comments/worker/comment-owners";
import { canBeCorrected } from "../../../comments/worker/corrections";
import { fateSentence } from "../../../comments/worker/fates";
import { ruleSentence } from "../../../comments/worker/sentences";
import type { Details, Focus } from "../../types";
import { CommentedOutSetting } from "../commented-out";
import type { ComparedItem } from "../compared-item";
import { selectedNode } from "../selected";
import { selectedSyntax } from "../syntax-branches";
import { offerFor } from "./actions";
import { explain, styleOf } from "./explain";
import { otherForms } from "./forms";

/** Marking more of an item's comments than these would tell nobody anything. */
const MOST_COMMENTS = 2000;

function summarise(parsed: ParsedText, node: OutlineNode, comments: number): string {
  const size = isContainer(node) && count(node.size, node.type === "table" ? "key" : "element");
  const line = node.parent && `line ${parsed.lineOf(node.from)}`;
  return [kindOf(node), size || styleOf(parsed, node), line, comments && `owns ${count(comments, "comment")}`]
    .filter(Boolean)
    .join(", ");
}

/** What the edits do to an item. Its row says that in a word. */
function changeSentence({ run, source, result, change }: ComparedItem): string[] {
  if (change === "added") return ["The edits add this."];
  if (change === "reordered") return ["The edits change the order within this."];
  if (!source || !result) return [];
  if (change === "moved") return [`The edits move \`${pathOf(source)}\` to \`${pathOf(result)}\`.`];
  if (change === "renamed")
    return [`The edits rename \`${formatPath([source.key])}\` to \`${formatPath([result.key])}\`.`];
  if (change === "changed" && source.form === result.form && source.size > result.size)
    return ["The edits move part of this elsewhere."];
  const wordsFor = (parsed: ParsedText, node: OutlineNode) =>
    node.valueRange
      ? `\`${shorten(spellingOf(parsed, node), 60)}\``
      : `a ${kindOf(node)}`.replace(/^a (?=[ai])/, "an ");
  return change === "changed"
    ? [`The edits change this from ${wordsFor(run.source, source)} to ${wordsFor(run.result, result)}.`]
    : [];
}

type Description = Omit<Details, "side" | "hint" | "actions">;

function describeItem(
  workspace: Workspace,
  item: ComparedItem,
  { side, row }: Selection,
  isOnComment: boolean,
): Description {
  const { run, latest, latestSide } = item;
  const [shown, other] = [item[side], side === "source" ? item.result : item.source];
  // A cursor on a commented-out setting that the edits enable is on something that only the result has.
  const owned = commentsIn(workspace, shown ? side : latestSide).ownedBy((shown ?? latest).path);
  // The row of a moved item stands in its new place, so that is the place to explain.
  const isMovedRow = row !== null && item.change === "moved";
  const [parsed, node] = shown && !isMovedRow ? [run[side], shown] : [run[latestSide], latest];
  const showsComments = shown && (node.parent || row !== null || isOnComment);
  // Where the edits shift an index, the tree shows the new one.
  const isShifted = item.result && pathOf(item.result) !== pathOf(node);
  return {
    title: !node.parent ? "The document" : isShifted ? scriptPathOf(node) : pathOf(node),
    summary: summarise(parsed, node, owned.length),
    spans: spansOf(shown),
    otherSpans: workspace.isStale ? [] : spansOf(other),
    comments: showsComments ? owned.slice(0, MOST_COMMENTS) : [],
    explanation: [...changeSentence(item), ...explain(parsed, node)],
    forms: otherForms(run[latestSide], latest),
  };
}

function describeSetting({ isStale }: Workspace, setting: CommentedOutSetting, side: Side): Description {
  const { item, container, was, change } = setting;
  const old = setting.inSource ?? was?.source;
  const spans = { source: old ? [{ from: old.from, to: old.to }] : [], result: [{ from: item.from, to: item.to }] };
  const line =
    side === "source" && old ? container.run.source.lineOf(old.from) : container.run.result.lineOf(item.from);
  const state = change ? "The edits comment this out, so it is" : "This is commented out, so it is";
  return {
    title: formatPath(item.path),
    summary: `commented out, line ${line}`,
    spans: spans[side],
    otherSpans: isStale ? [] : spans[side === "source" ? "result" : "source"],
    comments: [],
    explanation: [`${state} not part of the data. Enable takes the \`#\` away.`],
    forms: [],
  };
}

export function details(workspace: Workspace, { selection, mode }: Focus): Details {
  const { side } = selection;
  const parsed = workspace.parsed(side);
  const node = selectedNode(workspace, selection);
  const isCommentedOut = node instanceof CommentedOutSetting;
  const comment =
    mode === "syntax" || selection.row === null ? commentsIn(workspace, side).at(selection.head) : undefined;
  const fate = comment && side === "source" ? fateSentence(workspace, comment.from) : undefined;
  const rule = comment && `${ruleSentence(comment)} ${fate ?? ""}`.trim();
  const described = isCommentedOut
    ? describeSetting(workspace, node, side)
    : describeItem(workspace, node, selection, !!comment);
  const { title, summary, explanation } = described;
  const token = mode === "syntax" ? selectedSyntax(parsed, selection).slice(1).at(-1)?.node : undefined;
  const lead = token ? [`The syntax node \`${token.kind}\` covers offsets ${token.from} to ${token.to}.`] : [];
  const rules = rule ? [rule] : [];
  return {
    ...described,
    ...offerFor(workspace, node),
    ...(token && { spans: [{ from: token.from, to: token.to }], otherSpans: [] }),
    side,
    correctable:
      comment && side === "source" && !workspace.isStale && canBeCorrected(comment) ? comment.from : undefined,
    hint: rule ?? `${node.parent ? `\`${title}\`` : title}: ${summary}`,
    // On a commented-out setting, the setting matters more than who owns its line.
    explanation:
      isCommentedOut || !node[side] ? [...lead, ...explanation, ...rules] : [...lead, ...rules, ...explanation],
  };
}
