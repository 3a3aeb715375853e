import { type Diagnostic, parsePath } from "../../../../engine/index";
import { lineEnd, lineStart, type OutlineNode } from "../../../../engine/internal";
import type { Span } from "../../../shared/spans";
import { shorten } from "../../../shared/wording";
import type { ParsedText } from "../../../text/parsed-text";
import { pathOf } from "../../../worker/outline";
import type { Workspace } from "../../../worker/workspace";
import type { Duplicate, Place } from "../types";

const CODES: readonly Diagnostic["code"][] = ["duplicate-key", "duplicate-table", "closed-table"];
/** Two files pasted together clash on every line, and the picture must keep some room. */
const MOST_DUPLICATES = 20;

function placeOf(parsed: ParsedText, { from, to }: Span): Place {
  const line = parsed.slice({ from: lineStart(parsed.text, from), to: lineEnd(parsed.text, from) });
  return { from, to, line: parsed.lineOf(from), text: shorten(line.trim(), 60) };
}

function lastKeyOf(spelling: string): unknown {
  try {
    return parsePath(spelling).at(-1);
  } catch {
    return undefined;
  }
}

/** In `a.b = 1`, the key `a` names the table around the item that the line defines. */
function itemNamedAt(parsed: ParsedText, key: Span): OutlineNode {
  const name = lastKeyOf(parsed.slice(key));
  const defined = parsed.exploration.nodeAt(key.from);
  let node: OutlineNode | undefined = defined;
  while (node && node.key !== name) node = node.parent;
  return node ?? defined;
}

/** What the source defines twice, with both places. */
export function duplicatesIn({ source, problems }: Workspace): Duplicate[] {
  return problems
    .filter((problem) => problem.in !== "script" && CODES.includes(problem.code))
    .slice(0, MOST_DUPLICATES)
    .flatMap((second) =>
      (second.related ?? []).slice(0, 1).map((first) => ({
        id: pathOf(itemNamedAt(source, first)),
        first: placeOf(source, first),
        second: placeOf(source, second),
      })),
    );
}
