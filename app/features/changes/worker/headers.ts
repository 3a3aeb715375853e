import { lineEnd, type OutlineNode } from "../../../../engine/internal";
import type { Side } from "../../../shared/sides";
import { shorten } from "../../../shared/wording";
import type { ParsedText } from "../../../text/parsed-text";
import type { Workspace } from "../../../worker/workspace";
import type { Header } from "../types";

const LONGEST = 80;

function headerAbove(parsed: ParsedText, offset: number): Header | null {
  let node: OutlineNode | undefined = parsed.exploration.nodeAt(Math.min(offset, parsed.text.length));
  while (node && node.form !== "section") node = node.parent;
  if (!node) return null;
  const { from } = node;
  const [first] = typeof node.key === "number" ? node.children() : [];
  return {
    from,
    text: shorten(parsed.slice({ from, to: lineEnd(parsed.text, from) }), LONGEST),
    name: first?.type === "string" && first.valueRange ? shorten(parsed.slice(first.valueRange), LONGEST) : "",
  };
}

/** For each offset, the header of the table that it stands in. The root table has none. */
export const headers = (workspace: Workspace, { side, offsets }: { side: Side; offsets: number[] }) =>
  offsets.map((offset) => headerAbove(workspace.parsed(side), offset));
