import { Tables } from "../model/tables.js";
import type { Version } from "../syntax/scanner.js";
import { Source } from "../syntax/source.js";
import type { Tape } from "../syntax/tape.js";
import type { Segment } from "../values/types.js";
import { CommentedOutIndex } from "./commented-out-index.js";
import { Ownership } from "./ownership.js";
import type { OwnedComment, Rule } from "./policy.js";
import type { PolicyName } from "./policy-names.js";

export interface Options {
  /** The TOML that is accepted. The default is 1.1. */
  version?: Version;
  /** Who owns a comment. The default is `paragraph`. */
  policy?: PolicyName;
}

export type Settings = Required<Options>;

/** A comment line, the path of its owner, and the rule that decided. */
export interface Attribution {
  from: number;
  to: number;
  owner: Segment[];
  rule: Rule;
}

/** A text as statements, as tables, and with the owners of its comments. */
export class Structure {
  readonly source: Source;
  readonly tables: Tables;
  readonly ownership: Ownership;
  protected indexes: Record<"pairs" | "headers", CommentedOutIndex> | undefined;

  constructor(
    tape: Tape,
    readonly settings: Settings,
  ) {
    this.source = new Source(tape, settings.version);
    this.tables = new Tables(this.source);
    this.ownership = new Ownership(this.source, settings.policy);
  }

  /** The commented-out pairs and headers, by their keys. */
  get commentedOut(): Record<"pairs" | "headers", CommentedOutIndex> {
    const { source } = this;
    this.indexes ??= { pairs: new CommentedOutIndex(source, "pair"), headers: new CommentedOutIndex(source, "header") };
    return this.indexes;
  }

  /** Every comment, in order, as the text alone has it. */
  attributions(policy = this.settings.policy): Attribution[] {
    return new Ownership(this.source, policy).between(0, Infinity).map((comment) => this.attributionOf(comment));
  }

  attributionOf({ from, to, owner, rule }: OwnedComment): Attribution {
    return { from, to, owner: this.tables.pathOf(owner), rule };
  }
}
