// One tree of the source and the result together. It is built and compared a level at a time, as it is looked at.

import type { Segment } from "../../../../engine/index";
import { listIn, type OutlineNode } from "../../../../engine/internal";
import { memo } from "../../../shared/memo";
import type { Side } from "../../../shared/sides";
import type { ParsedText } from "../../../text/parsed-text";
import { childPath, isContainer, spellingOf } from "../../../worker/outline";
import { type Run, untouched } from "../../../worker/run";
import type { Workspace } from "../../../worker/workspace";
import type { NodeChange } from "../types";
import { nodesAtChanges, pairChildren, textOf } from "./pairing";

/** A table or array with more children is not compared child by child: where the changes are must tell. */
export const MOST_COMPARED = 2000;

/** An item as the source has it and as the result has it. At least one of them does. */
export class Twin {
  private made: Twin[] | undefined;
  private found: NodeChange | "same" | undefined;
  private name: string | undefined;

  constructor(
    readonly run: Run,
    readonly parent: Twin | undefined,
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
    this.name ??= !parent
      ? "."
      : source
        ? childPath(parent.id, source.key)
        : `${parent.id}+${childPath(".", latest.key)}`;
    return this.name;
  }

  /** In the result's order. What is removed stands after the child that it followed. */
  children(): Twin[] {
    this.made ??= this.pairUp();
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

  private get isRenamed(): boolean {
    const { source, result } = this;
    return typeof source?.key === "string" && !!result && source.key !== result.key;
  }

  /** The twin of the item at a path of one of the texts, or of the last one on the way there. */
  descend(side: Side, path: readonly Segment[]): Twin {
    return path.reduce<Twin>((twin, key) => twin.children().find((child) => child[side]?.key === key) ?? twin, this);
  }

  private pairUp(): Twin[] {
    const { run, source, result } = this;
    const [olds, news] = [source?.children() ?? [], result?.children() ?? []];
    const twin = (old: OutlineNode | undefined, young?: OutlineNode) => new Twin(run, this, old, young);
    if (source === result) return olds.map((node) => twin(node, node));
    const origins = source && result ? pairChildren(run, source, result) : new Map<OutlineNode, OutlineNode>();
    const kept = new Set(origins.values());
    const removedAfter = new Map<OutlineNode | undefined, Twin[]>();
    let previous: OutlineNode | undefined;
    for (const old of olds) {
      if (kept.has(old)) previous = old;
      else listIn(removedAfter, previous).push(twin(old));
    }
    const rest = news.flatMap((young) => {
      const old = origins.get(young);
      return [twin(old, young), ...((old && removedAfter.get(old)) || [])];
    });
    return [...(removedAfter.get(undefined) ?? []), ...rest];
  }

  private compare(): NodeChange | "same" {
    const { run, parent, source, result } = this;
    if (!source || !result) return source ? "removed" : "added";
    if (source === result) return "same";
    if (this.isRenamed) return "renamed";
    if (source.type !== result.type || source.form !== result.form) return "changed";
    if (!isContainer(result))
      return spellingOf(run.source, source) === spellingOf(run.result, result) ? "same" : "changed";
    if (result.size > MOST_COMPARED)
      return source.size !== result.size || (this.hasChangeStart ?? true) ? "within" : "same";
    if (parent && textOf(run.source, source) === textOf(run.result, result)) return "same";
    const children = this.children();
    const places = children.flatMap((child) => (child.source && child.result ? child.source.from : []));
    if (places.some((place, index) => place < (places[index - 1] ?? 0))) return "reordered";
    if (children.some((child) => child.change)) return "within";
    return spellingOf(run.source, source) === spellingOf(run.result, result) ? "same" : "changed";
  }
}

export const twinsOf = memo(
  (run: Run): Twin => new Twin(run, undefined, run.source.exploration.root, run.result.exploration.root),
);

const aloneIn = memo((parsed: ParsedText): Twin => twinsOf(untouched(parsed)));

/** While the source has errors the result is not made from it, so each stands alone. */
export function rootTwin(workspace: Workspace, side: Side): Twin {
  const { run, isStale } = workspace;
  return isStale || run.source === run.result ? aloneIn(workspace.parsed(side)) : twinsOf(run);
}
