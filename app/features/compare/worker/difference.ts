// What a command did to the data, as calls. The engine's matcher says which element is which.
import type { Segment } from "../../../../engine/index";
import { EditLog, Exploration, givenFrom, holds, type OutlineNode } from "../../../../engine/internal";
import type { Call } from "../../../repro/export/calls";
import type { Settings } from "../../../shared/settings";

type OldOf = (node: OutlineNode) => OutlineNode | undefined;

const keysOf = (table: OutlineNode) => table.children().map(({ key }) => key);

function betweenTables(before: OutlineNode, after: OutlineNode, path: Segment[], oldOf: OldOf): Call[] {
  const [old, keys] = [keysOf(before), keysOf(after)];
  const changes = [...new Set([...old, ...keys])].flatMap((key) =>
    between(before.child(key), after.child(key), [...path, key], oldOf),
  );
  const isReordered =
    old.length === keys.length && old.some((key, at) => key !== keys[at]) && old.every((key) => after.child(key));
  return isReordered ? [...changes, { kind: "order", path, order: keys }] : changes;
}

/** Of two arrays of one length. */
function betweenArrays(before: OutlineNode, after: OutlineNode, path: Segment[], oldOf: OldOf): Call[] {
  const olds = after.children().map(oldOf);
  const isReordered = olds.every((old) => old?.parent === before) && olds.some((old, at) => old?.key !== at);
  const changes = after
    .children()
    .flatMap((node, at) => between(isReordered ? olds[at] : before.child(at), node, [...path, at], oldOf));
  return isReordered ? [{ kind: "order", path, order: olds.map((old) => old?.key as number) }, ...changes] : changes;
}

function between(
  before: OutlineNode | undefined,
  after: OutlineNode | undefined,
  path: Segment[],
  oldOf: OldOf,
): Call[] {
  if (!after) return before ? [{ kind: "remove", path, form: before.form }] : [];
  if (before?.type === "table" && after.type === "table") return betweenTables(before, after, path, oldOf);
  if (before?.type === "array" && after.type === "array" && before.size === after.size)
    return betweenArrays(before, after, path, oldOf);
  const value = givenFrom(after.item);
  return holds(before?.item, value) ? [] : [{ kind: "set", path, value, known: path.length - (before ? 0 : 1) }];
}

/** The calls that change the data as one command did, in turning `source` into `result`. */
export function callsFor(command: string, source: string, result: string, options: Settings): Call[] {
  const [before, after] = [new Exploration(source, options), new Exploration(result, options)];
  const log = new EditLog();
  // By itself a command can give another text than it did in its script, and then its log is not about `result`.
  const { oldOf } = before.match(after, before.run(command, log).text === result ? log : undefined);
  return between(before.root, after.root, [], oldOf);
}
