// Commented-out settings are no data, but the tree shows them where they would stand, so that they can be enabled.

import { formatPath } from "../../../../engine/index";
import { type DisabledItem, listIn } from "../../../../engine/internal";
import { memo } from "../../../shared/memo";
import { touching } from "../../../shared/spans";
import type { ParsedText } from "../../../text/parsed-text";
import { isContainer } from "../../../worker/outline";
import type { NodeChange } from "../types";
import { placeInResult } from "./pairing";
import type { Twin } from "./twin";

/** Finding them reads every comment, after every key that is typed. */
const LONGEST_TEXT = 1_000_000;

export const disabledIn = memo((parsed: ParsedText) => {
  const { text, exploration } = parsed;
  const all = text.length <= LONGEST_TEXT && text.includes("#") ? exploration.disabled() : [];
  const starts = new Set(all.map(({ from }) => from));
  /** By the path of the table or array that they are in, or else by the start of their commented-out header. */
  const byPlace = new Map<string | number, DisabledItem[]>();
  for (const item of all) {
    const { under, within } = item;
    listIn(byPlace, under !== undefined && starts.has(under) ? under : formatPath(within)).push(item);
  }
  return { all, byPlace };
});

export const disabledAt = (parsed: ParsedText, offset: number): DisabledItem | undefined =>
  touching(disabledIn(parsed).all, { from: offset, to: offset })[0];

/** Its path from the table or array that it is in, which stays the same when that is renamed. */
const ownPath = ({ path, within }: DisabledItem): string => formatPath(path.slice(within.length));

/** A setting that is commented out in the result. */
export class Ghost {
  /** What it was in the source, if the edits commented it out. */
  was: Twin | undefined;
  private made: Ghost[] | undefined;

  constructor(
    /** The table or array that it is in. */
    readonly holder: Twin,
    readonly parent: Twin | Ghost,
    readonly item: DisabledItem,
  ) {}

  get id(): string {
    return `${this.holder.id}#${ownPath(this.item)}`;
  }

  get label(): string {
    const { parent, item } = this;
    return parent instanceof Ghost ? formatPath(item.path.slice(parent.item.path.length)) : ownPath(item);
  }

  get change(): NodeChange | undefined {
    return this.was || (this.parent instanceof Ghost && this.parent.change) ? "disabled" : undefined;
  }

  /** The same setting in the source, if it is commented out there too. */
  get inSource(): DisabledItem | undefined {
    const { run, source } = this.holder;
    if (run.source === run.result) return this.item;
    return source && disabledUnder(run.source, formatPath(source.path)).get(ownPath(this.item));
  }

  children(): Ghost[] {
    this.made ??= ghostsAt(this.holder, this, this.item.from);
    return this.made;
  }
}

const disabledByHolder = memo((parsed: ParsedText) => {
  const holders = new Map<string, Map<string, DisabledItem>>();
  for (const item of disabledIn(parsed).all) {
    const path = formatPath(item.within);
    holders.set(path, (holders.get(path) ?? new Map()).set(ownPath(item), item));
  }
  return holders;
});

const disabledUnder = (parsed: ParsedText, path: string) => disabledByHolder(parsed).get(path) ?? new Map();

function ghostsAt(holder: Twin, parent: Twin | Ghost, place: string | number): Ghost[] {
  const items = disabledIn(holder.run.result).byPlace.get(place) ?? [];
  return items.map((item) => new Ghost(holder, parent, item));
}

const merged = memo((twin: Twin): (Twin | Ghost)[] => {
  const ghosts = twin.result ? ghostsAt(twin, twin, formatPath(twin.result.path)) : [];
  if (!ghosts.length) return twin.children();
  const rows: (Twin | Ghost)[] = [];
  const items = ghosts.map(({ item }) => item);
  let next = 0;
  for (const child of twin.children()) {
    const { from } = child.result ?? placeInResult(twin.run, child.latest);
    while ((items[next]?.to ?? Infinity) < from) rows.push(ghosts[next++] as Ghost);
    const ghost = ghosts[next];
    if (!child.result && ghost && ghost.item.from < from) ghost.was = child;
    else rows.push(child);
  }
  return rows.concat(ghosts.slice(next));
});

/** A node's children, with the commented-out settings among them. One that the edits disabled stands for its old self. */
export function childrenOf(node: Twin | Ghost): readonly (Twin | Ghost)[] {
  if (node instanceof Ghost) return node.children();
  if (!isContainer(node.latest) || !disabledIn(node.run.result).all.length) return node.children();
  return merged(node);
}

/** The ghost of a setting of either text, given the table or array that it is in. */
export function ghostOf(holder: Twin, item: DisabledItem): Ghost | undefined {
  const ghosts = childrenOf(holder).filter((child) => child instanceof Ghost);
  for (const ghost of ghosts) {
    if (ownPath(ghost.item) === ownPath(item)) return ghost;
    ghosts.push(...ghost.children());
  }
  return undefined;
}
