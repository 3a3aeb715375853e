import { countWhile } from "../base/lists.js";
import type { Gap } from "../syntax/gap.js";
import type { Entry, Section } from "../syntax/nodes.js";
import type { Source } from "../syntax/source.js";
import { container } from "./container.js";
import { paragraph } from "./paragraph.js";
import { GROUP_RULES, isBeside, type OwnedComment } from "./policy.js";
import type { PolicyName } from "./policy-names.js";
import { prefix } from "./prefix.js";

const BY_NAME = { paragraph, prefix, container } satisfies Record<PolicyName, unknown>;

/** Who owns the comments of a source. It is worked out a gap at a time, from the text alone, when asked. */
export class Ownership {
  constructor(
    private readonly source: Source,
    private readonly policy: PolicyName,
  ) {}

  in(gap: Gap): OwnedComment[] {
    if (!gap.hasComment) return [];
    const judge = BY_NAME[this.policy](gap, this.source);
    const owned: OwnedComment[] = [];
    gap.lines.forEach((line, index) => {
      if (!line.comment) return;
      const { from, to, text } = line.comment;
      const { owner, rule } = judge(index);
      owned.push({ from, to, text, owner, rule, line });
    });
    return owned;
  }

  /** Whether the entry after a gap starts a new group: after a blank line, or under a comment that stands over several. */
  startsGroup(gap: Gap): boolean {
    return gap.lines.some((line) => line.isBlank) || this.in(gap).some(({ rule }) => GROUP_RULES.includes(rule));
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

  /** The comments that a section's table owns on the lines after its last statement. */
  below({ header, last }: Section): OwnedComment[] {
    if (!last) return [];
    return this.in(this.source.gapAfter(last)).filter(({ owner, line }) => owner === header && !isBeside(line));
  }

  /** The comments within the brackets of an entry's value, at any depth. */
  within(entry: Entry): OwnedComment[] {
    return entry.value.isList && entry.text.includes("#") ? this.between(entry.from, entry.to - 1) : [];
  }

  /** Every comment that overlaps a range, in order. */
  between(from: number, to: number): OwnedComment[] {
    const { source } = this;
    const found: OwnedComment[] = [];
    const visit = (start: Entry | undefined, first: Entry | undefined, list?: Entry["value"]): void => {
      let before = start?.previous;
      for (let entry = start ?? first; (before?.to ?? 0) <= to; entry = entry.next) {
        if (!entry || entry.from > from) {
          for (const comment of this.in(source.gap(before, entry, list))) {
            if (comment.to >= from && comment.from <= to) found.push(comment);
          }
        }
        if (!entry) return;
        if (entry.from < to && entry.value.isList && entry.text.includes("#")) {
          const { entries } = entry.value;
          visit(entries[countWhile(entries, (each) => each.from <= from) - 1], entries[0], entry.value);
        }
        before = entry;
      }
    };
    visit(source.statements.at(from), source.statements.first);
    return found;
  }
}
