import { formatPath } from "../../../../../engine/index";
import type { OutlineNode } from "../../../../../engine/internal";
import type { Selection } from "../../../../repro/snapshot";
import type { Side } from "../../../../shared/sides";
import { count, shorten } from "../../../../shared/wording";
import type { ParsedText } from "../../../../text/parsed-text";
import { childPath, isContainer, kindOf, pathOf, spansOf, spellingOf } from "../../../../worker/outline";
import type { Details } from "../../../../worker/protocol";
import type { Workspace } from "../../../../worker/workspace";
import { fateSentence } from "../../../comments/worker/fates";
import { commentsOwnedBy, commentUnder } from "../../../comments/worker/owners";
import { ruleSentence } from "../../../comments/worker/sentences";
import type { Focus } from "../../types";
import { Ghost } from "../ghost";
import { selectedNode } from "../selected";
import { scriptPathOf } from "../selectors";
import { selectedSyntax } from "../syntax-branches";
import type { Twin } from "../twin";
import { actionsFor } from "./actions";
import { explain, styleOf } from "./explain";
import { otherForms } from "./forms";

const MOST_COMMENTS = 2000;

function summarise(parsed: ParsedText, node: OutlineNode, comments: number): string {
  const size = isContainer(node) && count(node.size, node.type === "table" ? "key" : "element");
  const line = node.parent && `line ${parsed.lineOf(node.from)}`;
  return [kindOf(node), size || styleOf(parsed, node), line, comments && `owns ${count(comments, "comment")}`]
    .filter(Boolean)
    .join(", ");
}

const STALE = "Edits cannot run until the source has no errors.";

/** What the edits do to an item. Its row says that in a word. */
function changeSentence({ run, source, result, change }: Twin): string[] {
  if (change === "added") return ["The edits add this."];
  if (change === "reordered") return ["The edits change the order within this."];
  if (!source || !result) return [];
  if (change === "renamed")
    return [`The edits rename \`${formatPath([source.key])}\` to \`${formatPath([result.key])}\`.`];
  const name = (parsed: ParsedText, node: OutlineNode) =>
    node.valueRange
      ? `\`${shorten(spellingOf(parsed, node), 60)}\``
      : `a ${kindOf(node)}`.replace(/^a (?=[ai])/, "an ");
  return change === "changed"
    ? [`The edits change this from ${name(run.source, source)} to ${name(run.result, result)}.`]
    : [];
}

type Description = Omit<Details, "side" | "hint">;

/** A gesture adds a line at the end of the script, so it must name the item as the result has it. */
function offer(
  { isStale }: Workspace,
  { run, source, result }: Twin,
): Pick<Details, "actions" | "sourcePath" | "note"> {
  const none = { actions: [], sourcePath: undefined };
  if (isStale) return { ...none, note: STALE };
  if (!result) return { ...none, note: "The edits remove this, or move it elsewhere." };
  return { actions: actionsFor(run.result, result), sourcePath: source && pathOf(source), note: undefined };
}

function describeTwin(workspace: Workspace, twin: Twin, { side, row }: Selection, isOnComment: boolean): Description {
  const { run, latest, latestSide } = twin;
  const [shown, other] = [twin[side], side === "source" ? twin.result : twin.source];
  // A cursor on a commented-out setting that the edits enable is on something that only the result has.
  const [parsed, node] = shown ? [run[side], shown] : [run[latestSide], latest];
  const owned = commentsOwnedBy(parsed, node.path);
  const showsComments = shown && (node.parent || row !== null || isOnComment);
  // Where the edits shift an index, the tree shows the new one.
  const isShifted = twin.result && pathOf(twin.result) !== pathOf(node);
  return {
    title: !node.parent ? "The document" : isShifted ? scriptPathOf(node) : pathOf(node),
    summary: summarise(parsed, node, owned.length),
    spans: spansOf(shown),
    otherSpans: workspace.isStale ? [] : spansOf(other),
    comments: showsComments ? owned.slice(0, MOST_COMMENTS) : [],
    explanation: [...changeSentence(twin), ...explain(parsed, node)],
    forms: otherForms(run[latestSide], latest),
    ...offer(workspace, twin),
  };
}

function describeGhost({ isStale }: Workspace, ghost: Ghost, side: Side): Description {
  const { item, holder, was, change } = ghost;
  const old = ghost.inSource ?? was?.source;
  const spans = { source: old ? [{ from: old.from, to: old.to }] : [], result: [{ from: item.from, to: item.to }] };
  const line = side === "source" && old ? holder.run.source.lineOf(old.from) : holder.run.result.lineOf(item.from);
  const path = item.path.slice(item.within.length).reduce<string>(childPath, scriptPathOf(holder.latest));
  const state = change ? "The edits comment this out, so it is" : "This is commented out, so it is";
  return {
    title: formatPath(item.path),
    summary: `commented out, line ${line}`,
    spans: spans[side],
    otherSpans: isStale ? [] : spans[side === "source" ? "result" : "source"],
    comments: [],
    explanation: [`${state} not part of the data. Enable takes the \`#\` away.`],
    forms: [],
    actions: isStale ? [] : [{ label: "Enable", line: `enable ${path}` }],
    sourcePath: undefined,
    note: isStale ? STALE : undefined,
  };
}

export function details(workspace: Workspace, { selection, mode }: Focus): Details {
  const { side } = selection;
  const parsed = workspace.parsed(side);
  const node = selectedNode(workspace, selection);
  const isGhost = node instanceof Ghost;
  const comment = mode === "syntax" || selection.row === null ? commentUnder(parsed, selection.head) : undefined;
  const fate = comment && side === "source" ? fateSentence(workspace, comment.from) : undefined;
  const rule = comment && `${ruleSentence(comment)} ${fate ?? ""}`.trim();
  const described = isGhost
    ? describeGhost(workspace, node, side)
    : describeTwin(workspace, node, selection, !!comment);
  const { title, summary, explanation } = described;
  const token = mode === "syntax" ? selectedSyntax(parsed, selection).slice(1).at(-1)?.node : undefined;
  const lead = token ? [`The syntax node \`${token.kind}\` covers offsets ${token.from} to ${token.to}.`] : [];
  const rules = rule ? [rule] : [];
  return {
    ...described,
    ...(token && { spans: [{ from: token.from, to: token.to }], otherSpans: [] }),
    side,
    hint: rule ?? `${node.parent ? `\`${title}\`` : title}: ${summary}`,
    // On a commented-out setting, the setting matters more than who owns its line.
    explanation: isGhost || !node[side] ? [...lead, ...explanation, ...rules] : [...lead, ...rules, ...explanation],
  };
}
