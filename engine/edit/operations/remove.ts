import { diagnosticOf } from "../../base/errors.js";
import { type Item, List, type Table } from "../../model/items.js";
import { reached, refuse } from "../../model/resolve.js";
import type { Editor } from "../editor.js";
import { keepEmpty } from "../splice/attach.js";
import { planFor, type Segments } from "../targets.js";

export interface RemoveOptions {
  /** Leaves its comments, each on a line of its own. */
  keepComments?: boolean | undefined;
  /** Keeps a table or array of tables that would go with its last child. */
  keepEmpty?: boolean | undefined;
}

export function remove(editor: Editor, path: Segments, options: RemoveOptions): void {
  const losses = new Map<Item, number>();
  try {
    planFor(editor, path, (plan, match) => {
      const item = reached(match);
      const parent = item.parent ?? refuse("bad-path", item, "cannot be removed. To empty it, set it to `{}`.");
      plan.remove(item);
      if (!options.keepEmpty) return;
      const lost = (losses.get(parent) ?? 0) + 1;
      losses.set(parent, lost);
      if (lost === (parent instanceof List ? parent.items.length : (parent as Table).children.size))
        keepEmpty(plan, parent);
    }).commit(options.keepComments);
  } catch (error) {
    const { code, message } = diagnosticOf(error);
    if (code !== "not-found" && code !== "out-of-range") throw error;
    editor.warnings.push({ code, message });
  }
}
