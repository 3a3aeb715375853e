import {
  type Attribution,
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
  from: number;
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
  /** With the owners that are in force, and with those that the text alone gives. */
  readonly comments: OwnedText[];
  readonly commentsByText: OwnedText[];
  readonly numbered: OwnedText[];

  constructor(
    readonly text: string,
    readonly options: Options,
    /** The text that was read, and the lines of script that have led from it to this one. */
    readonly history = { source: text, scripts: [] as string[] },
    owners?: readonly Attribution[],
  ) {
    const theirs = smolData(text);
    this.isPortable = theirs !== undefined;
    this.data = this.isPortable ? (toPlain(theirs) as PlainTable) : readPlain(text);
    // Under 1.0 this also shows that no newer syntax has crept in.
    this.document = parse(text, options);
    this.ownData = toPlain(this.document.toJS());
    this.visits = this.document.walk();
    const withText = ({ from, to, owner, rule }: Attribution): OwnedText => ({
      from,
      text: text.slice(from, to).trimEnd(),
      owner,
      rule,
    });
    this.commentsByText = inspect(text, options).comments.map(withText);
    this.comments = owners?.map(withText) ?? this.commentsByText;
    this.numbered = this.comments.filter(isNumbered);
  }

  formAt(path: readonly Segment[]): Form | undefined {
    return this.visits.find(
      (visit) => visit.path.length === path.length && path.every((key, i) => visit.path[i] === key),
    )?.form;
  }

  /** Whether a comment or one below it in its run looks like a commented-out setting, which may outlive its owner. */
  mayBeSetting({ from }: OwnedText): boolean {
    const run = /^(?:[ \t]*#.*\r?(?:\n|$))+/.exec(this.text.slice(from))?.[0] ?? "";
    return (this.options.policy ?? "paragraph") === "paragraph" && /=|#[#, \t]*["'[\]{\dtf-]/.test(run);
  }

  isInBrackets(path: readonly Segment[]): boolean {
    return path.some((_, i) => this.formAt(path.slice(0, i)) === "inline");
  }

  /** Whether the table or array at a path exists only through its children. */
  readonly vanishes = (path: readonly Segment[]): boolean => /dotted|implied|sections/.test(this.formAt(path) ?? "");
}
