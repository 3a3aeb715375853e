import type { Structure } from "../../decor/structure.js";
import type { Item } from "../../model/items.js";

/** A text that stands still while one edit is planned, so that what is found out about it can be kept. */
export interface Survey {
  readonly editor: Structure;
  /** `find(item)`, worked out once: with a wildcard, many matches ask the same of their parent. */
  once<T, Subject extends Item>(find: (item: Subject, survey: Survey) => T, item: Subject): T;
}
