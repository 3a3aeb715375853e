// Commented-out settings are no data, but the tree shows them where they would stand, so that they can be enabled.

import { formatPath } from "../../../../engine/index";
import { type DisabledItem, listIn, mapOffset } from "../../../../engine/internal";
import { memo } from "../../../shared/memo";
import { touching } from "../../../shared/spans";
import type { ParsedText } from "../../../text/parsed-text";
import { isContainer } from "../../../worker/outline";
import type { NodeChange } from "../types";
import type { ComparedItem } from "./compared-item";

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

export type TreeNode = ComparedItem | CommentedOutSetting;

/** A setting that is commented out in the result. */
export class CommentedOutSetting {
  /** What it was in the source, if the edits commented it out. */
  was: ComparedItem | undefined;
  private made: CommentedOutSetting[] | undefined;

  constructor(
    /** The table or array that it is in. */
    readonly container: ComparedItem,
    readonly parent: TreeNode,
    readonly item: DisabledItem,
  ) {}

  get id(): string {
    return `${this.container.id}#${ownPath(this.item)}`;
  }

  get label(): string {
    const { parent, item } = this;
    return parent instanceof CommentedOutSetting ? formatPath(item.path.slice(parent.item.path.length)) : ownPath(item);
  }

  get change(): NodeChange | undefined {
    return this.was || (this.parent instanceof CommentedOutSetting && this.parent.change) ? "disabled" : undefined;
  }

  /** The same setting in the source, if it is commented out there too. */
  get inSource(): DisabledItem | undefined {
    const { run, source } = this.container;
    if (run.source === run.result) return this.item;
    return source && disabledUnder(run.source, formatPath(source.path)).get(ownPath(this.item));
  }

  children(): CommentedOutSetting[] {
    this.made ??= settingsAt(this.container, this, this.item.from);
    return this.made;
  }
}

const disabledByContainer = memo((parsed: ParsedText) => {
  const containers = new Map<string, Map<string, DisabledItem>>();
  for (const item of disabledIn(parsed).all) {
    const path = formatPath(item.within);
    containers.set(path, (containers.get(path) ?? new Map()).set(ownPath(item), item));
  }
  return containers;
});

const disabledUnder = (parsed: ParsedText, path: string) => disabledByContainer(parsed).get(path) ?? new Map();

function settingsAt(container: ComparedItem, parent: TreeNode, place: string | number): CommentedOutSetting[] {
  const items = disabledIn(container.run.result).byPlace.get(place) ?? [];
  return items.map((item) => new CommentedOutSetting(container, parent, item));
}

/** Whether a setting that is commented out in the result is what became of an item that the result lacks. */
function wasDisabled({ run, latest }: ComparedItem, { item }: CommentedOutSetting, place: number): boolean {
  if (item.from < place && place <= item.to) return true;
  // Where the edits also moved it, its place says nothing. Then it has the same key, on a line that is new.
  const hasSameKey = item.path.length === item.within.length + 1 && item.path.at(-1) === latest.key;
  return hasSameKey && !run.source.text.includes(run.result.slice(item));
}

const withSettings = memo((container: ComparedItem): TreeNode[] => {
  const { run, result } = container;
  const settings = result ? settingsAt(container, container, formatPath(result.path)) : [];
  if (!settings.length) return container.children();
  const byKey = new Map(settings.map((setting) => [setting.item.path.at(-1), setting]));
  const rows: TreeNode[] = [];
  let next = 0;
  for (const child of container.children()) {
    const place = child.result?.from ?? mapOffset(child.latest.from, run.changes, 1);
    while ((settings[next]?.item.to ?? Infinity) < place) rows.push(settings[next++] as CommentedOutSetting);
    const candidates = child.result ? [] : [settings[next], byKey.get(child.latest.key)];
    const setting = candidates.find((it) => it && !it.was && wasDisabled(child, it, place));
    if (setting) setting.was = child;
    else rows.push(child);
  }
  return rows.concat(settings.slice(next));
});

/** A node's children, with the commented-out settings among them. One that the edits disabled stands for its old self. */
export function childrenOf(node: TreeNode): readonly TreeNode[] {
  if (node instanceof CommentedOutSetting) return node.children();
  if (!isContainer(node.latest) || !disabledIn(node.run.result).all.length) return node.children();
  return withSettings(node);
}

/** The row of a commented-out setting of either text, given the table or array that it is in. */
export function settingOf(container: ComparedItem, item: DisabledItem): CommentedOutSetting | undefined {
  const settings = childrenOf(container).filter((child) => child instanceof CommentedOutSetting);
  for (const setting of settings) {
    if (ownPath(setting.item) === ownPath(item)) return setting;
    settings.push(...setting.children());
  }
  return undefined;
}
