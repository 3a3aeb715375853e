// Writes new values in the style of the place that they go to.
import { dottedPairsOf, type Item, List, lastHeaderOf, Table } from "../../model/items.js";
import { verbatim } from "../../model/typed.js";
import { ARRAY, INLINE_TABLE } from "../../syntax/tape.js";
import { type Given, type GivenScalar, type GivenTable, spellScalar } from "../../values/given.js";
import { groupThousandsLike, respellInteger, spellFloat } from "../../values/numbers.js";
import { respellString, spellKey, spellString, stringStyle } from "../../values/strings.js";
import { usesSingleQuotes } from "../habits/local-style.js";
import type { Plan } from "../plan.js";
import { type Content, type EntryText, joinKeys } from "./pieces.js";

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
export function respell(given: GivenScalar, old: Item): string | undefined {
  const spelling = old.entry?.value.text ?? "";
  if (given.exact) return given.typed;
  if (given.type === "string" && old.type === "string") {
    return (stringStyle(spelling) === "basic" && given.typed) || respellString(given.value, spelling);
  }
  if (given.type === "integer" && old.type === "integer") return respellInteger(given.value, spelling);
  const isFloat = given.type === "float" || (given.type === "integer" && given.orFloat);
  if (!isFloat || old.type !== "float") return undefined;
  return groupThousandsLike(given.typed ?? spellFloat(Number(given.value)), spelling);
}

export const holdsTables = (given: Given): boolean =>
  given.type === "array" && given.items.length > 0 && given.items.every(({ type }) => type === "table");

/** A given value as a new child of `container`. */
export class NewValue implements Content {
  constructor(
    private readonly plan: Plan,
    private readonly container: Item,
    private readonly given: Given,
  ) {}

  get type(): Content["type"] {
    return this.given.type === "table" ? "table" : holdsTables(this.given) ? "tables" : "value";
  }

  get form(): Content["form"] {
    const { given } = this;
    return given.exact ? "inline" : undefined;
  }

  inline(key: string): EntryText {
    return { key, value: this.spell(this.given) };
  }

  dotted(key: string): EntryText[] {
    return this.pairsFor(key, this.given, true);
  }

  sections(path: string, isElement = false): ReturnType<Content["sections"]> {
    const { given } = this;
    const header = isElement || given.type === "array" ? `[[${path}]]` : `[${path}]`;
    const tables = (given.type === "array" ? given.items : [given]) as GivenTable[];
    return tables.map((table) => ({ header, pairs: this.childrenOf("", table, false) }));
  }

  /** The strings of a new table go by those of the table before it. */
  private get usesSingleQuotes(): boolean | undefined {
    const { plan, container } = this;
    const sibling = this.given.type === "table" ? plan.once(lastTableIn, container) : undefined;
    return (sibling && plan.once(usesSingleQuotes, sibling)) ?? plan.once(usesSingleQuotes, container);
  }

  private spell(given: Given): string {
    if (given.exact && given.typed) return given.typed;
    if (given.type === "table")
      return this.plan.styleIn(this.container).brackets(INLINE_TABLE, this.childrenOf("", given, false));
    if (given.type === "array") {
      return this.plan.styleIn(this.container).brackets(
        ARRAY,
        given.items.map((item) => ({ key: "", value: this.spell(item) })),
      );
    }
    const literal = given.type === "string" && this.usesSingleQuotes && spellString(given.value, "literal");
    return literal || given.typed || spellScalar(given);
  }

  private childrenOf(prefix: string, table: GivenTable, isDotted: boolean): EntryText[] {
    return [...table.entries].flatMap(([key, child]) => {
      const given = table.verbatim ? verbatim(child) : child;
      return this.pairsFor(joinKeys(prefix, spellKey(key)), given, isDotted && !child.exact);
    });
  }

  private pairsFor(key: string, given: Given, isDotted: boolean): EntryText[] {
    const spreads = given.type === "table" && given.entries.size && (isDotted || given.dotted);
    return spreads ? this.childrenOf(key, given, isDotted) : [{ key, value: this.spell(given) }];
  }
}
