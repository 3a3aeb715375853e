import { Table } from "../../model/items.js";
import { type Match, refuseMatch } from "../../model/resolve.js";
import type { Given } from "../../values/given.js";
import type { Segment } from "../../values/types.js";
import { update } from "../difference/update.js";
import type { Editor } from "../editor.js";
import { holdsTables } from "../habits/likeness.js";
import type { Content } from "../pieces.js";
import type { Plan } from "../plan.js";
import { type AttachOptions, attach } from "../splice/attach.js";
import { planFor, type Segments } from "../targets.js";
import { type ContentFor, newValue } from "../text/new-value.js";
import { convertEach } from "./convert.js";

/** Adds content where a match stopped short, if all that it lacks is keys. */
export function create(plan: Plan, match: Match, content: Content | ContentFor, options?: AttachOptions): void {
  const { item, rest } = match;
  if (!(item instanceof Table) || rest.some((segment) => typeof segment !== "string")) refuseMatch(match);
  attach(plan, item, rest as string[], content, options);
}

export function set(editor: Editor, path: Segments, given: Given, options: AttachOptions): void {
  const { as } = options;
  const takesForm =
    given.type === "table" ? as !== "dotted" || given.entries.size : as !== "dotted" && holdsTables(given);
  const updated: Segment[][] = [];
  planFor(editor, path, (plan, match) => {
    const { item, rest } = match;
    if (rest.length) return create(plan, match, newValue(given), options);
    update(plan, item, given);
    if (as && takesForm) updated.push(item.path);
  }).commit();
  if (as) convertEach(editor, updated, as);
}
