// Titles go with their groups: when whole groups of an array change places, and when one moves elsewhere.
import type { Range } from "../../base/changes.js";
import { GROUP_RULES, isBeside, type OwnedComment } from "../../decor/policy.js";
import type { Structure } from "../../decor/structure.js";
import type { Matching } from "../../match/matching.js";
import { childAt, childrenOf, type GivenItem } from "../../match/tree.js";
import { headersOf, type Item, type List, lastHeaderOf, ownEntry } from "../../model/items.js";
import type { Gap } from "../../syntax/gap.js";
import type { Entry, Section } from "../../syntax/nodes.js";
import type { Plan } from "../plan.js";
import { blockStart, blocksOf, sectionEnd } from "../survey/lines.js";
import type { Preparation } from "./renames.js";

interface Group {
  elements: Item[];
  /** The first and the last new index of those of its elements that stay in the array. */
  first: number;
  last: number;
}

const gapAbove = ({ source }: Structure, element: Item): Gap => source.gapBefore(ownEntry(element) as Entry);

/** `# --- Web ---`. Between sections, a blank line parts a title from its group, and only its looks tell it from a note. */
const RULED = /^#\s*([-=#*~_])\1/;

/** Where the title above an element starts. Of several runs of comments, that is the last that stands over a group. */
function titleStart(structure: Structure, element: Item): number | undefined {
  let [runStart, runEnd] = [0, -1];
  let start: number | undefined;
  for (const { rule, line, text } of structure.ownership.in(gapAbove(structure, element))) {
    if (isBeside(line) || !(GROUP_RULES.includes(rule) || rule === "document")) continue;
    if (line.from !== runEnd) runStart = line.from;
    runEnd = line.end;
    if (rule !== "document" || RULED.test(text)) start = runStart;
  }
  return start;
}

function groupsOf(structure: Structure, matching: Matching<GivenItem>, list: List, target: GivenItem): Group[] {
  const groups: Group[] = [];
  for (const element of list.items) {
    // Blank lines stand between most sections, so only a title parts those.
    const startsGroup = (): boolean =>
      list.entry
        ? structure.ownership.startsGroup(gapAbove(structure, element))
        : titleStart(structure, element) !== undefined;
    if (!groups.length || startsGroup()) groups.push({ elements: [], first: Infinity, last: -1 });
    const group = groups.at(-1) as Group;
    group.elements.push(element);
    const item = matching.newOf(element);
    if (item?.parent !== target) continue;
    group.first = Math.min(group.first, item.key as number);
    group.last = Math.max(group.last, item.key as number);
  }
  return groups;
}

/** A group's lines: from its title to its last element, with the comments that touch that from below. */
function linesOf(structure: Structure, list: List, { elements }: Group): Range {
  const [first, last] = [elements[0] as Item, elements.at(-1) as Item];
  const startOf = (element: Item): number =>
    titleStart(structure, element) ?? blockStart(structure, ownEntry(element) as Entry);
  if (!last.entry) return { from: startOf(first), to: sectionEnd(structure, lastHeaderOf(last)?.section as Section) };
  const { lines } = structure.source.gapAfter(last.entry);
  const next = list.items[(last.key as number) + 1];
  const limit = next ? startOf(next) : Infinity;
  const end = lines.findIndex((line, i) => i > 0 && (!line.comment || line.from >= limit));
  return { from: startOf(first), to: lines[end]?.from as number };
}

/** Whether each group has whole lines of its own, with the comma after its last element. */
function hasOwnLines(structure: Structure, list: List, groups: readonly Group[]): boolean {
  // A block between markers is no group: its end would have to travel too.
  const isMarked = (element: Item): boolean =>
    structure.ownership.in(gapAbove(structure, element)).some(({ rule }) => rule === "marker");
  if (list.items.some(isMarked)) return false;
  if (!list.entry) return blocksOf(structure, headersOf(list)).length === 1;
  return groups.every(({ elements }) => {
    const above = gapAbove(structure, elements[0] as Item);
    const below = structure.source.gapAfter(elements.at(-1)?.entry as Entry);
    return above.hasBreak && below.hasBreak && below.comma === below.firstLine.comma;
  });
}

/** Only the last element may lack its comma. So where the last group changes, one comma is added and another dropped. */
function textAt({ source }: Structure, lines: Range, { elements }: Group, wantsComma: boolean): string {
  const { entry } = elements.at(-1) as Item;
  const text = source.text.slice(lines.from, lines.to);
  const gap = entry && source.gapAfter(entry);
  if (!gap || wantsComma === (gap.comma !== undefined)) return text;
  const at = (gap.comma ?? gap.from) - lines.from;
  return text.slice(0, at) + (wantsComma ? `,${text.slice(at)}` : text.slice(at + 1));
}

/** It applies if no group is split up or mixed with another. A group that loses all of its elements stays where it is. */
export function reorderGroups(
  plan: Plan,
  matching: Matching<GivenItem>,
  list: List,
  target: GivenItem,
): Preparation | undefined {
  const { editor } = plan;
  // The other policies know no titles.
  if (editor.settings.policy !== "paragraph") return undefined;
  const groups = groupsOf(editor, matching, list, target).filter(({ last }) => last >= 0);
  const sorted = groups.toSorted((a, b) => a.first - b.first);
  const isMixed = sorted.some(({ first }, i) => first < (sorted[i - 1]?.last ?? 0));
  if (isMixed || sorted.every((group, i) => group === groups[i]) || !hasOwnLines(editor, list, groups))
    return undefined;
  return () =>
    groups.forEach((place, i) => {
      const group = sorted[i] as Group;
      if (group === place) return;
      const { entry } = place.elements.at(-1) as Item;
      const wantsComma = !!entry && editor.source.gapAfter(entry).comma !== undefined;
      const { from, to } = linesOf(editor, list, place);
      plan.changes.push({ from, to, insert: textAt(editor, linesOf(editor, list, group), group, wantsComma) });
    });
}

/**
 * The title above a pair or element that starts a group, if the whole group goes with it to a new table or array,
 * or to the end of an old one. Anywhere else, the title would stand over strangers.
 */
export function travellingTitle(
  { source, ownership }: Structure,
  matching: Matching<GivenItem>,
  old: Item,
): OwnedComment[] {
  const { entry, parent } = old;
  const destination = matching.newOf(old)?.parent;
  if (!entry || !parent || !destination || destination === matching.newOf(parent) || parent.form === "dotted")
    return [];
  // A table among elements may have to become a section, whose title would stand elsewhere.
  if (old.type === "table" && parent.type === "array") return [];
  const title = ownership
    .in(source.gapBefore(entry))
    .filter(({ rule }) => rule !== "marker" && GROUP_RULES.includes(rule));
  if (!title.length) return title;
  const group = new Set<GivenItem>();
  for (let each: Entry | undefined = entry; each && !each.isHeader; each = each.next) {
    if (each !== entry && ownership.startsGroup(source.gapBefore(each))) break;
    const member = childAt(parent as Item, each.keys[0]?.name ?? each.index);
    const item = member && matching.newOf(member);
    if (item && item.parent !== destination) return [];
    if (item) group.add(item);
  }
  const siblings = childrenOf(destination);
  const first = siblings.findIndex((sibling) => group.has(sibling));
  const isStranger = (sibling: GivenItem): boolean =>
    !group.has(sibling) && !!matching.oldOf(sibling)?.entry && !matching.isMoved(matching.oldOf(sibling) as Item);
  return siblings[first] === matching.newOf(old) && !siblings.slice(first).some(isStranger) ? title : [];
}
