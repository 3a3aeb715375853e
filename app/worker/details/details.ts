import type { OutlineNode } from "../../../engine/explore";
import type { Details, Focus } from "../../shared/protocol";
import { count } from "../../shared/wording";
import { fateSentence } from "../comments/fates";
import { commentsOwnedBy, commentUnder } from "../comments/owners";
import { ruleSentence } from "../comments/sentences";
import type { ParsedText } from "../parsed-text";
import { selectedItem, selectedSyntax } from "../tree/branches";
import { isContainer, kindOf, pathOf, spansOf } from "../tree/outline";
import type { Workspace } from "../workspace";
import { actionsFor } from "./actions";
import { counterpart, inSource } from "./counterpart";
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
  const parsed = workspace.parsed(selection.side);
  const node = selectedItem(parsed, selection);
  const owned = commentsOwnedBy(parsed, node.path);
  const title = node.parent ? pathOf(node) : "The document";
  const summary = summarise(parsed, node, owned.length);
  const comment = mode === "syntax" || selection.row === null ? commentUnder(parsed, selection.head) : undefined;
  const fate = comment && selection.side === "source" ? fateSentence(workspace, comment.from) : undefined;
  const rule = comment && `${ruleSentence(comment)} ${fate ?? ""}`.trim();
  const token = mode === "syntax" ? selectedSyntax(parsed, selection).at(-1)?.node : undefined;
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
    explanation: [...lead, ...(rule ? [rule] : []), ...explain(parsed, node)],
    forms: otherForms(parsed, node),
    ...offer(workspace, focus, node),
  };
}
