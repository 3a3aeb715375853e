import {
  type Document,
  type Form,
  inspect,
  type Options,
  parse,
  type Rule,
  type Segment,
  type Visit,
} from "../../index.js";
import { smolData } from "../oracles.js";
import { type PlainTable, readPlain, toPlain } from "../plain.js";

export interface OwnedText {
  text: string;
  owner: Segment[];
  rule: Rule;
}

/** The generated comments have numbers of six digits or more, and so each is unique. */
export const isNumbered = ({ text }: { text: string }): boolean => /\d{6}/.test(text);

/** A valid text, and all that the checks need to know of it, read afresh and once. */
export class State {
  /** As an independent parser reads it. */
  readonly data: PlainTable;
  /** Whether smol-toml takes it. */
  readonly isPortable: boolean;
  /** To be read only. */
  readonly document: Document;
  readonly ownData: unknown;
  readonly visits: Visit[];
  readonly comments: OwnedText[];
  readonly numbered: OwnedText[];

  constructor(
    readonly text: string,
    readonly options: Options,
  ) {
    const theirs = smolData(text);
    this.isPortable = theirs !== undefined;
    this.data = this.isPortable ? (toPlain(theirs) as PlainTable) : readPlain(text);
    // Under 1.0 this also shows that no newer syntax has crept in.
    this.document = parse(text, options);
    this.ownData = toPlain(this.document.toJS());
    this.visits = this.document.walk();
    this.comments = inspect(text, options).comments.map(({ from, to, owner, rule }) => ({
      text: text.slice(from, to).trimEnd(),
      owner,
      rule,
    }));
    this.numbered = this.comments.filter(isNumbered);
  }

  formAt(path: readonly Segment[]): Form | undefined {
    return this.visits.find(
      (visit) => visit.path.length === path.length && path.every((key, i) => visit.path[i] === key),
    )?.form;
  }

  isInBrackets(path: readonly Segment[]): boolean {
    return path.some((_, i) => this.formAt(path.slice(0, i)) === "inline");
  }

  /** Whether the table or array at a path exists only through its children. */
  readonly vanishes = (path: readonly Segment[]): boolean => /dotted|implied|sections/.test(this.formAt(path) ?? "");
}
