// Writes new values in the style of the place that they go to.
import { dottedPairsOf, type Item, List, lastHeaderOf, Table } from "../model/items.js";
import { verbatim } from "../model/typed.js";
import { ARRAY, INLINE_TABLE } from "../syntax/tape.js";
import { type Draft, type ScalarDraft, spellScalar, type TableDraft } from "../values/draft.js";
import { groupThousandsLike, respellInteger, spellFloat } from "../values/numbers.js";
import { respellString, spellKey, spellString, stringStyle } from "../values/strings.js";
import { usesSingleQuotes } from "./local-style.js";
import { type Content, type EntryText, joinKeys } from "./pieces.js";
import type { Plan } from "./plan.js";

/** The last of a container's children that is a table or an array of tables. */
export function lastTableIn(container: Item): Item | undefined {
  if (container instanceof List) return container.items.findLast((item) => item instanceof Table);
  let last: Item | undefined;
  let lastFrom = -1;
  for (const child of (container as Table).children.values()) {
    if (!(child instanceof Table) && child.entry) continue;
    const from = (child.entry ?? dottedPairsOf(child).at(-1) ?? lastHeaderOf(child))?.from ?? 0;
    if (from > lastFrom) [last, lastFrom] = [child, from];
  }
  return last;
}

/** Spells a scalar that replaces another like that one, as far as the new value fits. */
export function respell(draft: ScalarDraft, old: Item): string | undefined {
  const spelling = old.entry?.value.text ?? "";
  if (draft.exact) return draft.typed;
  if (draft.type === "string" && old.type === "string") {
    return (stringStyle(spelling) === "basic" && draft.typed) || respellString(draft.value, spelling);
  }
  if (draft.type === "integer" && old.type === "integer") return respellInteger(draft.value, spelling);
  const isFloat = draft.type === "float" || (draft.type === "integer" && draft.orFloat);
  if (!isFloat || old.type !== "float") return undefined;
  return groupThousandsLike(draft.typed ?? spellFloat(Number(draft.value)), spelling);
}

export const holdsTables = (draft: Draft): boolean =>
  draft.type === "array" && draft.items.length > 0 && draft.items.every(({ type }) => type === "table");

/** A draft as a new child of `container`. */
export class NewValue implements Content {
  constructor(
    private readonly plan: Plan,
    private readonly container: Item,
    private readonly draft: Draft,
  ) {}

  get type(): Content["type"] {
    return this.draft.type === "table" ? "table" : holdsTables(this.draft) ? "tables" : "value";
  }

  get form(): Content["form"] {
    const { draft } = this;
    return draft.exact ? "inline" : undefined;
  }

  inline(key: string): EntryText {
    return { key, value: this.spell(this.draft) };
  }

  dotted(key: string): EntryText[] {
    return this.pairsFor(key, this.draft, true);
  }

  sections(path: string, isElement = false): ReturnType<Content["sections"]> {
    const { draft } = this;
    const header = isElement || draft.type === "array" ? `[[${path}]]` : `[${path}]`;
    const tables = (draft.type === "array" ? draft.items : [draft]) as TableDraft[];
    return tables.map((table) => ({ header, pairs: this.childrenOf("", table, false) }));
  }

  /** The strings of a new table go by those of the table before it. */
  private get usesSingleQuotes(): boolean | undefined {
    const { plan, container } = this;
    const sibling = this.draft.type === "table" ? plan.once(lastTableIn, container) : undefined;
    return (sibling && plan.once(usesSingleQuotes, sibling)) ?? plan.once(usesSingleQuotes, container);
  }

  private spell(draft: Draft): string {
    if (draft.exact && draft.typed) return draft.typed;
    if (draft.type === "table")
      return this.plan.styleIn(this.container).brackets(INLINE_TABLE, this.childrenOf("", draft, false));
    if (draft.type === "array") {
      return this.plan.styleIn(this.container).brackets(
        ARRAY,
        draft.items.map((item) => ({ key: "", value: this.spell(item) })),
      );
    }
    const literal = draft.type === "string" && this.usesSingleQuotes && spellString(draft.value, "literal");
    return literal || draft.typed || spellScalar(draft);
  }

  private childrenOf(prefix: string, table: TableDraft, isDotted: boolean): EntryText[] {
    return [...table.entries].flatMap(([key, child]) => {
      const draft = table.verbatim ? verbatim(child) : child;
      return this.pairsFor(joinKeys(prefix, spellKey(key)), draft, isDotted && !child.exact);
    });
  }

  private pairsFor(key: string, draft: Draft, isDotted: boolean): EntryText[] {
    const spreads = draft.type === "table" && draft.entries.size && (isDotted || draft.dotted);
    return spreads ? this.childrenOf(key, draft, isDotted) : [{ key, value: this.spell(draft) }];
  }
}
