// Gives a table, or an array of tables, the form that it has in the wanted text.
import { formOf } from "../../edit/habits/likeness.js";
import type { Item } from "../../model/items.js";
import type { Draft } from "./draft.js";

export function fitForm(draft: Draft, wanted: Item): void {
  if (wanted.form === "value" || wanted.parent?.type !== "table") return;
  const item = draft.at(wanted.path);
  if (item?.type !== wanted.type || formOf(item) === formOf(wanted)) return;
  draft.run(`convert ${draft.name(wanted.path)} to ${formOf(wanted)}`);
}

/** A table that holds only sections may have a header of its own, or none. */
export function fitHeader(draft: Draft, wanted: Item): void {
  const forms = [draft.at(wanted.path)?.form, wanted.form];
  if (!forms.includes("section") || !forms.includes("implied")) return;
  draft.run(`style ${draft.name(wanted.path)} ${wanted.form === "section" ? "header" : "no-header"}`);
}
