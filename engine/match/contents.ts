// How much two tables or arrays have in common.
import { nameInString, plainKey } from "./names.js";
import { childrenOf, identityOf, isContainer, stringOf, type TreeItem } from "./tree.js";

/** Whether so many things have this value, given by its identity, that two which share it are no more alike for that. */
export const isCommonValue = (identity: string): boolean =>
  /^(?:true|false|-?[01]|\[\]|\{\}|"(?:[01](?:\.0)*|\*|)")$/.test(identity);

/** A plain or empty value at some depth of a table or array. Indices are left out, so that order does not count. */
export interface Leaf {
  /** Its keys and its value. */
  signature: string;
  /** What stays when the value changes: its keys, and for an element its name. */
  slot: string;
  isCommon: boolean;
  isText: boolean;
}

function collectLeaves(parent: TreeItem, prefix: string, leaves: Map<string, Leaf>): void {
  for (const child of childrenOf(parent)) {
    const path = `${prefix}${typeof child.key === "string" ? plainKey(child.key) : ""}.`;
    if (isContainer(child) && childrenOf(child).length) collectLeaves(child, path, leaves);
    else {
      const [identity, text] = [identityOf(child), stringOf(child)];
      const signature = `${path}=${identity}`;
      const slot = typeof child.key === "string" ? path : path + (text ? nameInString(text) : signature);
      leaves.set(signature, { signature, slot, isCommon: isCommonValue(identity), isText: text !== undefined });
    }
  }
}

export interface Overlap {
  /** The leaves that both have. */
  equal: number;
  /** Of those, the ones that their neighbours do not have too. */
  own: number;
  /** Of those again, the ones that are hardly chance. */
  telling: number;
  /** The leaves that both have with another value. */
  changed: number;
  /** Whether the two are more alike than two records that share their keys and nothing else. */
  isMost: boolean;
  /** Whether most of the smaller one is in the other. */
  keepsMost: boolean;
  /** From 0 to 1. */
  share: number;
}

/** `port = 80` is half of `port = 81`. */
export const WORTH_OF_CHANGED_LEAF = 0.5;

/** The leaves of tables and arrays, each read once. */
export class Contents {
  private readonly known = new Map<TreeItem, Map<string, Leaf>>();

  /** By signature. */
  leavesOf(item: TreeItem): ReadonlyMap<string, Leaf> {
    let leaves = this.known.get(item);
    if (!leaves) {
      leaves = new Map();
      collectLeaves(item, "", leaves);
      this.known.set(item, leaves);
    }
    return leaves;
  }

  /** `usual` has the signatures and slots that their neighbours have too, which tell nothing. */
  overlap(old: TreeItem, item: TreeItem, usual?: ReadonlySet<string>): Overlap {
    const [olds, news] = [this.leavesOf(old), this.leavesOf(item)];
    const openSlots = new Set<string>();
    for (const { signature, slot } of news.values()) if (!olds.has(signature)) openSlots.add(slot);
    let [equal, own, telling, changed] = [0, 0, 0, 0];
    for (const { signature, slot, isCommon } of olds.values()) {
      if (news.has(signature)) {
        equal++;
        if (usual?.has(signature)) continue;
        own++;
        if (!isCommon) telling++;
      } else if (openSlots.delete(slot) && !usual?.has(slot)) changed++;
    }
    const share = (2 * (equal + changed * WORTH_OF_CHANGED_LEAF)) / (olds.size + news.size || 1);
    const keepsMost = 2 * equal > Math.min(olds.size, news.size);
    return { equal, own, telling, changed, share, keepsMost, isMost: share > WORTH_OF_CHANGED_LEAF };
  }
}

/** `{ version = "2.1", optional = true }` can be two packages. With a second telling value, it is one. */
const TELLING_LEAVES_NEEDED = 2;

/** `{ workspace = true, optional = true }` says nothing, but three equal switches under the same keys do. */
const COMMON_LEAVES_NEEDED = 3;

/** Whether two tables or arrays have so much in common that they are one, whatever their names and places. */
export function areSurelyOne({ isMost, equal, own, telling }: Overlap, isOnOneLine: boolean): boolean {
  if (!isMost) return false;
  if (telling >= TELLING_LEAVES_NEEDED) return true;
  return !isOnOneLine && (telling ? equal >= TELLING_LEAVES_NEEDED : own >= COMMON_LEAVES_NEEDED);
}
