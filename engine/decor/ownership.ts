import { Gap } from "../syntax/gap.js";
import type { Entry, Section } from "../syntax/nodes.js";
import type { Source } from "../syntax/source.js";
import { container } from "./container.js";
import { paragraph } from "./paragraph.js";
import { type Disabling, GROUP_RULES, isBeside, type OwnedComment } from "./policy.js";
import type { PolicyName } from "./policy-names.js";
import { prefix } from "./prefix.js";

const BY_NAME = { paragraph, prefix, container } satisfies Record<PolicyName, unknown>;

/** Who owns the comments of a source. It is worked out a gap at a time, from the text alone, when asked. */
export class Ownership {
  /** Whether the user has chosen any owner. */
  protected hasCorrections = false;

  constructor(
    protected readonly source: Source,
    readonly policy: PolicyName,
  ) {}

  in(gap: Gap): OwnedComment[] {
    if (!gap.hasComment) return [];
    const judge = BY_NAME[this.policy](gap, this.source);
    const owned: OwnedComment[] = [];
    gap.lines.forEach((line, index) => {
      if (!line.comment) return;
      const { from, to, text } = line.comment;
      const { owner, rule } = judge(index);
      owned.push({ from, to, text, owner, rule, line, gap });
    });
    return owned;
  }

  /** The owner of the comment at an offset of a gap, which has a line to itself. The gap may have thousands more. */
  ownerAt(gap: Gap, offset: number): Entry | undefined {
    // The other policies go by the place alone.
    const judged = this.policy === "paragraph" ? gap : new Gap("\n#\n", offset - 1, gap.before, gap.after, gap.list);
    return this.in(judged).find(({ from }) => from === offset)?.owner;
  }

  /** See `Verdict`. The text alone cannot tell. */
  disabledBy(_offset: number): Disabling | undefined {
    return undefined;
  }

  /** Whether the entry after a gap starts a new group: after a blank line, or under a comment that stands over several. */
  startsGroup(gap: Gap): boolean {
    if (!gap.hasComment) return gap.text.length > 1 && gap.lines.some((line) => line.isBlank);
    const blank = gap.lines.find((line) => line.isBlank);
    if (blank && !gap.slice(gap.from, blank.from).includes("#")) return true;
    const comments = this.in(gap);
    // `own` reaches over blank lines, which are then a part of the entry.
    const claimed = comments.find(({ owner, isCorrected }) => isCorrected && owner === gap.after);
    return (
      (!!blank && blank.from < (claimed?.from ?? Infinity)) || comments.some(({ rule }) => GROUP_RULES.includes(rule))
    );
  }

  /** The comments of its own that come before an entry or header. */
  before(entry: Entry): OwnedComment[] {
    return this.in(this.source.gapBefore(entry)).filter(({ owner }) => owner === entry);
  }

  /** Of those, the ones on lines of their own. */
  above(entry: Entry): OwnedComment[] {
    return this.before(entry).filter(({ line }) => !isBeside(line));
  }

  /** The comments of its own that follow an entry or header, on its line or its comma's. */
  beside(entry: Entry): OwnedComment[] {
    return this.in(this.source.gapAfter(entry)).filter(({ owner, line }) => owner === entry && isBeside(line));
  }

  /** The comments of its own on the lines after a pair or element. Only `own … below` gives it any. */
  under(entry: Entry): OwnedComment[] {
    if (!this.hasCorrections || entry.isHeader) return [];
    return this.in(this.source.gapAfter(entry)).filter(({ owner, line }) => owner === entry && !isBeside(line));
  }

  /** The comments that a section's table or its last pair owns on the lines after that pair. */
  below({ header, last }: Section): OwnedComment[] {
    if (!last) return [];
    const isOwn = ({ owner, line }: OwnedComment): boolean => (owner === header || owner === last) && !isBeside(line);
    return this.in(this.source.gapAfter(last)).filter(isOwn);
  }

  /** The comments within the brackets of an entry's value, at any depth. */
  within(entry: Entry): OwnedComment[] {
    return entry.value.isList && entry.text.includes("#") ? this.between(entry.from, entry.to - 1) : [];
  }

  /** Every comment that overlaps a range, in order. */
  between(from: number, to: number): OwnedComment[] {
    const overlaps = (comment: OwnedComment): boolean => comment.to >= from && comment.from <= to;
    return this.source.gapsAround([{ from, to }]).flatMap((gap) => this.in(gap).filter(overlaps));
  }
}
