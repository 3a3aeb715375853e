import type { OutlineNode } from "../../../engine/explore";
import { count } from "../../state/wording";
import { fateSentence } from "../comments/fates";
import { commentsOwnedBy, commentUnder } from "../comments/owners";
import { ruleSentence } from "../comments/sentences";
import type { Details, Focus } from "../protocol";
import type { Reading } from "../reading";
import { selectedItem, selectedSyntax } from "../tree/branches";
import { isContainer, kindOf, pathOf, spansOf } from "../tree/outline";
import type { Workspace } from "../workspace";
import { actionsFor } from "./actions";
import { counterpart, inSource } from "./counterpart";
import { explain, styleOf } from "./explain";
import { otherForms } from "./forms";

const MOST_COMMENTS = 2000;

function summarise(reading: Reading, node: OutlineNode, comments: number): string {
  const size = isContainer(node) && count(node.size, node.type === "table" ? "key" : "element");
  const line = node.parent && `line ${reading.lineOf(node.from)}`;
  return [kindOf(node), size || styleOf(reading, node), line, comments && `owns ${count(comments, "comment")}`]
    .filter(Boolean)
    .join(", ");
}

/** A gesture adds a line at the end of the script, so it must name the item as the result has it. */
function offer(
  { run, isStale }: Workspace,
  { selection }: Focus,
  node: OutlineNode,
): Pick<Details, "actions" | "sourcePath" | "note"> {
  const none = { actions: [], sourcePath: undefined };
  if (isStale) return { ...none, note: "Edits cannot run until the source has no errors." };
  const isSource = selection.side === "source";
  const target = isSource ? counterpart(node, run.source, run.result, run.changes) : node;
  if (!target) return { ...none, note: "The edits remove or move this, so there is nothing here to act on." };
  const original = isSource ? node : inSource(node, run);
  return { actions: actionsFor(run.result, target), sourcePath: original && pathOf(original), note: undefined };
}

export function details(workspace: Workspace, focus: Focus): Details {
  const { selection, mode } = focus;
  const reading = workspace.reading(selection.side);
  const node = selectedItem(reading, selection);
  const owned = commentsOwnedBy(reading, node.path);
  const title = node.parent ? pathOf(node) : "The document";
  const summary = summarise(reading, node, owned.length);
  const comment = mode === "syntax" || selection.row === null ? commentUnder(reading, selection.head) : undefined;
  const fate = comment && selection.side === "source" ? fateSentence(workspace, comment.from) : undefined;
  const rule = comment && `${ruleSentence(comment)} ${fate ?? ""}`.trim();
  const token = mode === "syntax" ? selectedSyntax(reading, selection).at(-1)?.node : undefined;
  const lead =
    token && token.kind !== "document"
      ? [`The syntax node \`${token.kind}\` covers offsets ${token.from} to ${token.to}.`]
      : [];
  return {
    side: selection.side,
    title,
    summary,
    hint: rule ?? `${node.parent ? `\`${title}\`` : title}: ${summary}`,
    spans: token && lead.length ? [{ from: token.from, to: token.to }] : spansOf(node),
    comments: node.parent || selection.row !== null || comment ? owned.slice(0, MOST_COMMENTS) : [],
    explanation: [...lead, ...(rule ? [rule] : []), ...explain(reading, node)],
    forms: otherForms(reading, node),
    ...offer(workspace, focus, node),
  };
}
