// Writes a given value in the habits of the place that it goes to.
import { verbatim } from "../../model/typed.js";
import { ARRAY, INLINE_TABLE } from "../../syntax/tape.js";
import type { Given, GivenArray, GivenTable } from "../../values/given.js";
import { formOfValue, type Surroundings } from "../habits/form.js";
import { holdsOnlyTables, holdsTables, shapeOf } from "../habits/likeness.js";
import { LocalStyle } from "../habits/local-style.js";
import type { Precedents } from "../habits/precedents.js";
import { headerModel } from "../habits/sections.js";
import { spellNewKey, spellNewScalar } from "../habits/spelling.js";
import { wrapping } from "../habits/wrapping.js";
import { type Block, type Content, commentsOf, type EntryText, joinKeys, type TableForm } from "../pieces.js";

/** Given values that the text has already, elsewhere, and that keep that text. */
export type Carried = ReadonlyMap<Given, Content>;

/** Content that is made once its place is known. */
export type ContentFor = (place: Precedents, surroundings?: Surroundings) => Content;

export const newValue =
  (given: Given, carried?: Carried): ContentFor =>
  (place, surroundings) =>
    carried?.get(given) ?? new NewValue(given, place, surroundings, carried);

/** About how much of a line is taken by what leads up to a list within brackets, such as `log = { version = "1", `. */
const NESTED_LEAD = 24;

class NewValue implements Content {
  private chosenForm: TableForm | undefined;

  constructor(
    private readonly given: Given,
    private readonly place: Precedents,
    private readonly surroundings: Surroundings | undefined,
    private readonly carried: Carried | undefined,
  ) {}

  get type(): Content["type"] {
    return this.given.type === "table" ? "table" : holdsTables(this.given) ? "tables" : "value";
  }

  get form(): TableForm {
    this.chosenForm ??= this.chooseForm();
    return this.chosenForm;
  }

  private chooseForm(): TableForm {
    const { given, place } = this;
    if (given.exact || this.type === "value") return "inline";
    if (given.type === "table" && given.dotted && place.holder.isInBrackets) return "dotted";
    return this.carriesSection || this.carriesComments ? "table" : formOfValue(place, given, this.surroundings);
  }

  /** Whether it is an array with a table that has a header now, and can keep one. */
  private get carriesSection(): boolean {
    const { given, carried, place } = this;
    const canBeSections = given.type === "array" && place.key !== undefined && !place.holder.isInBrackets;
    return canBeSections && given.items.some((item) => carried?.get(item)?.form === "table");
  }

  /** Whether it is a table that takes in a section, or a pair with a comment. Braces could keep neither as it is. */
  private get carriesComments(): boolean {
    const { given, carried, place, surroundings } = this;
    if (given.type !== "table" || !carried?.size || place.holder.isInBrackets || place.key === undefined) return false;
    if (surroundings === "pairs") return false;
    return [...given.entries.values()].some((child) => {
      const content = carried.get(child);
      return content?.form === "table" || (content?.form === "inline" && commentsOf(content.inline("")).length > 0);
    });
  }

  inline(key: string): EntryText {
    const { given } = this;
    if (given.exact && given.typed) return { key, value: given.typed, indent: given.indent };
    if (given.type !== "table" && given.type !== "array") return { key, value: spellNewScalar(given, this.place) };
    return this.inBrackets(key, given);
  }

  dotted(key: string): readonly EntryText[] {
    const { given } = this;
    if (given.type !== "table" || !given.entries.size) return [this.inline(key)];
    return this.childrenOf(given, "dotted").flatMap(([name, child]) =>
      pairsFor(joinKeys(key, name), child, child.form),
    );
  }

  sections(path: string, isElement = false): readonly Block[] {
    const { given, place } = this;
    if (given.type === "array")
      return this.childrenOf(given, "table").flatMap(([, child]) => child.sections(path, true));
    const pairs: EntryText[] = [];
    const below: Block[] = [];
    for (const [name, child] of this.childrenOf(given as GivenTable, "table")) {
      const { form } = child;
      if (form === "table") for (const block of child.sections(joinKeys(path, name))) below.push(block);
      else for (const pair of pairsFor(name, child, form)) pairs.push(pair);
    }
    if (!isElement && below.length && !pairs.length) return below;
    const header = isElement ? `[[${path}]]` : `[${path}]`;
    return [{ header, pairs, like: headerModel(place, shapeOf(given)) }, ...below];
  }

  /** Each with its key as it is spelled, or "" for an element. */
  private childrenOf(given: GivenTable | GivenArray, form: TableForm): [string, Content][] {
    const placeOf = this.place.inside(shapeOf(given), form);
    let surroundings: Surroundings = holdsOnlyTables(given) ? "tables" : "any";
    const contentOf = (child: Given, place: Precedents): Content =>
      newValue(given.verbatim ? verbatim(child) : child, this.carried)(place, surroundings);
    if (given.type === "array") {
      const place = placeOf(undefined);
      return given.items.map((child) => ["", contentOf(child, place)]);
    }
    return Array.from(given.entries, ([key, child]) => {
      const place = placeOf(key);
      const content = contentOf(child, place);
      if (form === "table" && content.type !== "value")
        surroundings = content.form === "table" || surroundings === "last" ? "last" : "any";
      return [spellNewKey(key, place), content];
    });
  }

  private inBrackets(key: string, given: GivenTable | GivenArray): EntryText {
    const { place } = this;
    const kind = given.type === "table" ? INLINE_TABLE : ARRAY;
    const entries = this.childrenOf(given, "inline").flatMap(([name, child]) =>
      name ? pairsFor(name, child, child.form) : child.inline(""),
    );
    const width = entries.reduce((sum, entry) => sum + entry.key.length + entry.value.length + ", ".length, 0);
    const lead = key.length + " = ".length + (key && place.holder.isInBrackets ? NESTED_LEAD : 0);
    const { wraps, model } = wrapping(place, shapeOf(given), { kind, count: entries.length, width, lead });
    const style = model ? new LocalStyle(place.survey.editor.source, model) : place.style;
    const needsLines =
      kind === ARRAY && entries.some((entry) => entry.value.includes("\n") || commentsOf(entry).length);
    if (wraps || needsLines) return { key, value: style.wrappedBrackets(kind, entries), indent: "" };
    return { key, value: style.brackets(kind, entries), indent: "", above: entries.flatMap(commentsOf) };
  }
}

/** A child as pairs, wherever no section can stand. */
const pairsFor = (key: string, content: Content, form: TableForm | undefined): readonly EntryText[] =>
  form === "dotted" ? content.dotted(key) : [content.inline(key)];
