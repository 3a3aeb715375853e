// One tree of the source and the result together. It is built and compared a level at a time, as it is looked at.

import type { Segment } from "../../../../engine/index";
import { listIn, type OutlineNode } from "../../../../engine/internal";
import { memo } from "../../../shared/memo";
import type { Side } from "../../../shared/sides";
import type { ParsedText } from "../../../text/parsed-text";
import { childPath, isContainer, pathOf, spellingOf } from "../../../worker/outline";
import { matchingOf, type Run, untouched } from "../../../worker/run";
import type { Workspace } from "../../../worker/workspace";
import type { NodeChange } from "../types";

/** A table or array with more children, such as a lock file's packages, is not compared child by child. */
export const MOST_COMPARED = 2000;
/** With more changes, as after `format`, finding the node at each would cost more than it saves. */
const MOST_FOLLOWED = 50;

/** The nodes of both texts in which a change starts, with all that they are within. Nothing where there are many. */
const nodesAtChanges = memo(({ source, result, changes }: Run): Set<OutlineNode | undefined> | undefined => {
  if (changes.length > MOST_FOLLOWED) return undefined;
  const nodes = new Set<OutlineNode | undefined>();
  let growth = 0;
  for (const { from, to, insert } of changes) {
    const ends = [0, insert.trimEnd().length].map((offset) => result.exploration.nodeAt(from + growth + offset));
    for (const first of [source.exploration.nodeAt(from), ...ends])
      for (let node: OutlineNode | undefined = first; node; node = node.parent) nodes.add(node);
    growth += insert.length - (to - from);
  }
  return nodes;
});

/** An item as the source has it and as the result has it. At least one of them does. */
export class ComparedItem {
  private made: ComparedItem[] | undefined;
  private found: NodeChange | "same" | undefined;
  private madeId: string | undefined;

  constructor(
    readonly run: Run,
    readonly parent: ComparedItem | undefined,
    readonly source: OutlineNode | undefined,
    readonly result: OutlineNode | undefined,
  ) {}

  /** The result, unless the item is gone from it. */
  get latestSide(): Side {
    return this.result ? "result" : "source";
  }

  get latest(): OutlineNode {
    return (this.result ?? this.source) as OutlineNode;
  }

  /** Its path in the source, which no edit changes. What is added has its parent's, with `+` and its key. */
  get id(): string {
    const { parent, source, latest } = this;
    if (!parent) return ".";
    if (!source) this.madeId ??= `${parent.id}+${childPath(".", latest.key)}`;
    else this.madeId ??= this.isMoved ? pathOf(source) : childPath(parent.id, source.key);
    return this.madeId;
  }

  /** In the result's order. What is removed stands after the child that it followed, and what has moved away is left out. */
  children(): ComparedItem[] {
    this.made ??= this.listChildren();
    return this.made;
  }

  get change(): NodeChange | undefined {
    this.found ??= this.compare();
    return this.found === "same" ? undefined : this.found;
  }

  /** Whether a change to the text starts within it, which is quick to tell. Nothing where there are many changes. */
  get hasChangeStart(): boolean | undefined {
    const nodes = nodesAtChanges(this.run);
    return nodes && (nodes.has(this.source) || nodes.has(this.result));
  }

  /** Whether it was in another table or array. */
  private get isMoved(): boolean {
    return !!this.source && !!this.result && this.source.parent !== this.parent?.source;
  }

  /** The item at a path of the result, or the last one on the way there. */
  descend(path: readonly Segment[]): ComparedItem {
    return path.reduce<ComparedItem>(
      (item, key) => item.children().find(({ result }) => result?.key === key) ?? item,
      this,
    );
  }

  /** For the root: the item that a node of one of the texts is. */
  find(side: Side, node: OutlineNode): ComparedItem {
    const { run } = this;
    const inResult = side === "result" || run.source === run.result ? node : matchingOf(run).newOf(node);
    if (inResult || !node.parent) return this.descend(inResult?.path ?? []);
    const parent = this.find(side, node.parent);
    return parent.children().find(({ source }) => source === node) ?? parent;
  }

  private listChildren(): ComparedItem[] {
    const { run, source, result } = this;
    const child = (old: OutlineNode | undefined, node?: OutlineNode) => new ComparedItem(run, this, old, node);
    if (source === result) return this.latest.children().map((node) => child(node, node));
    const matching = matchingOf(run);
    const removedAfter = new Map<OutlineNode | undefined, ComparedItem[]>();
    let previous: OutlineNode | undefined;
    for (const old of source?.children() ?? []) {
      const node = matching.newOf(old);
      if (!node) listIn(removedAfter, previous).push(child(old));
      else if (node.parent === result) previous = old;
    }
    const rest = (result?.children() ?? []).flatMap((node) => {
      const old = matching.oldOf(node);
      return [child(old, node), ...((old && removedAfter.get(old)) || [])];
    });
    return [...(removedAfter.get(undefined) ?? []), ...rest];
  }

  private compare(): NodeChange | "same" {
    const { run, parent, source, result } = this;
    if (!source || !result) return source ? "removed" : "added";
    if (source === result) return "same";
    if (this.isMoved) return "moved";
    if (typeof source.key === "string" && source.key !== result.key) return "renamed";
    if (source.type !== result.type || source.form !== result.form) return "changed";
    const isRespelled = () => spellingOf(run.source, source) !== spellingOf(run.result, result);
    if (!isContainer(result)) return isRespelled() ? "changed" : "same";
    if (result.size > MOST_COMPARED)
      return source.size !== result.size || (this.hasChangeStart ?? true) ? "within" : "same";
    if (parent && matchingOf(run).hasSameText(source, result)) return "same";
    const children = this.children();
    const places = children.flatMap((child) =>
      child.source && child.result && !child.isMoved ? child.source.from : [],
    );
    if (places.some((place, index) => place < (places[index - 1] ?? 0))) return "reordered";
    if (children.some((child) => child.change)) return "within";
    // All that can be left is new spacing, or a child that has moved away.
    return isRespelled() || source.size !== result.size ? "changed" : "same";
  }
}

export const compareRun = memo(
  (run: Run): ComparedItem =>
    new ComparedItem(run, undefined, run.source.exploration.root, run.result.exploration.root),
);

const aloneIn = memo((parsed: ParsedText): ComparedItem => compareRun(untouched(parsed)));

/** While the source has errors the result is not made from it, so each stands alone. */
export function comparedRoot(workspace: Workspace, side: Side): ComparedItem {
  const { run, isStale } = workspace;
  return isStale || run.source === run.result ? aloneIn(workspace.parsed(side)) : compareRun(run);
}
