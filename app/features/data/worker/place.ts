import { visit } from "jsonc-parser";
import type { Segment } from "../../../../engine/index";
import type { Selection } from "../../../repro/snapshot";
import { memo } from "../../../shared/memo";
import type { Span } from "../../../shared/spans";
import { printJson } from "../../../text/print-json";
import { matchingOf } from "../../../worker/run";
import type { Workspace } from "../../../worker/workspace";

const printed = memo(printJson);

export const json = ({ run }: Workspace, { tagged }: { tagged: boolean }): string => printed(run.result, tagged);

/** The key at a path, or for an element the start of its value. */
function findInJson(text: string, path: readonly Segment[]): Span | undefined {
  let found: Span | undefined;
  const leadsThere = (here: readonly Segment[]) => here.every((segment, depth) => segment === path[depth]);
  const note = (from: number, length: number, here: readonly Segment[]) => {
    if (here.length === path.length && leadsThere(here)) found ??= { from, to: from + length };
    // False tells the parser to say nothing of what is inside.
    return !found && leadsThere(here);
  };
  visit(text, {
    onObjectProperty: (key, from, length, _, __, pathOf) => note(from, length, [...pathOf(), key]),
    onLiteralValue: (_, from, length, __, ___, pathOf) => note(from, length, pathOf()),
    onObjectBegin: (from, length, _, __, pathOf) => note(from, length, pathOf()),
    // The parser finds the end of what it passes over only where these are given.
    onObjectEnd() {},
    onArrayEnd() {},
    onArrayBegin: (from, length, _, __, pathOf) => note(from, length, pathOf()),
  });
  return found;
}

/** Where the selected item is in the result's JSON. Nothing for the root, or an item that the edits remove. */
export function placeInJson(
  workspace: Workspace,
  { selection, tagged }: { selection: Selection; tagged: boolean },
): (Span & { path: Segment[] }) | undefined {
  const { run, isStale } = workspace;
  if (isStale) return undefined;
  const { exploration, text } = run[selection.side];
  const selected = exploration.nodeAt(Math.min(selection.head, text.length));
  const node = selection.side === "result" ? selected : matchingOf(run).newOf(selected);
  const span = node?.parent && findInJson(printed(run.result, tagged), node.path);
  return span && { ...span, path: node.path };
}
