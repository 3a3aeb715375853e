import { fail } from "../../base/errors.js";
import { listIn } from "../../base/lists.js";
import { type Item, List, type Table } from "../../model/items.js";
import { type Match, reached, refuse } from "../../model/resolve.js";
import type { Editor } from "../editor.js";
import type { Plan } from "../plan.js";
import { keepEmpty } from "../splice/attach.js";
import { holdsCommentedOut } from "../survey/commented-out.js";
import { planFor, type Segments } from "../targets.js";

export interface RemoveOptions {
  /** Leaves its comments, each on a line of its own. */
  keepComments?: boolean | undefined;
  /** Keeps a table or array of tables that would go with its last child. */
  keepEmpty?: boolean | undefined;
  /** Also removes each array and table that this leaves empty. */
  prune?: boolean | undefined;
}

/** The tables and arrays, the document aside, that have no children but some of `items`. */
function emptiedBy(items: Iterable<Item>): Item[] {
  const losses = new Map<Table | List, Item[]>();
  for (const item of items) if (item.parent?.parent) listIn(losses, item.parent).push(item);
  return [...losses].flatMap(([parent, { length }]) =>
    length === (parent instanceof List ? parent.items.length : parent.children.size) ? parent : [],
  );
}

/** The items, all of one depth, with each parent that they would leave empty in their place, and so on upwards. */
function pruned(editor: Editor, items: readonly Item[]): readonly Item[] {
  const emptied = new Set<Item | undefined>(emptiedBy(items).filter((parent) => !holdsCommentedOut(editor, parent)));
  return emptied.size
    ? items.filter(({ parent }) => !emptied.has(parent)).concat(pruned(editor, [...emptied] as Item[]))
    : items;
}

export function remove(editor: Editor, path: Segments, options: RemoveOptions): void {
  if (options.keepEmpty && options.prune) fail("bad-option", "Give only one of `keepEmpty` and `prune`.");
  const items: Item[] = [];
  const gather = (_: Plan, match: Match): void => {
    const item = reached(match);
    items.push(item.parent ? item : refuse("bad-path", item, "cannot be removed. To empty it, set it to `{}`."));
  };
  const plan = planFor(editor, path, gather, { mayBeMissing: true });
  for (const item of options.prune ? pruned(editor, items) : items) {
    plan.remove(item);
    editor.log?.removed(item);
  }
  if (options.keepEmpty) for (const parent of emptiedBy(items)) keepEmpty(plan, parent);
  plan.commit(options.keepComments);
}
