import type { Change } from "../../../engine/index";
import { applyChanges } from "../../../engine/internal";
import { type Span, touching, within } from "../../shared/spans";
import { type LineHunk, lengthOf, lineHunks } from "../../text/line-diff";
import { type Counterpart, counterpartsOf } from "./counterparts";
import { covers, deletion, joined, withPunctuation } from "./spans";

const endingOf = (text: string) => (!text.includes("\r\n") ? "\n" : /(?<!\r)\n/.test(text) ? undefined : "\r\n");

const removedBy = ({ before, removed }: LineHunk): Span => ({ from: before, to: before + lengthOf(removed) });
const addedBy = ({ after, added }: LineHunk): Span => ({ from: after, to: after + lengthOf(added) });
const overlapping = (spans: Span[]) => (span: Span) => within(spans, span).length > 0;

/** Lines of the source that the other text has too, `shift` characters later. */
interface SharedLines extends Span {
  shift: number;
}

/**
 * A text that cannot be made again, such as the expected result or a tool's output, and so takes the source's cuts.
 * Shared lines take them exactly. Where the lines differ, an item or comment that is cut takes its counterpart along.
 */
export class Echo {
  /** With the source's line endings. */
  private readonly text: string;
  /** The line ending that it has throughout, where the source has another. */
  private readonly ending: string | undefined;
  private readonly hunks: LineHunk[];
  private readonly shared: SharedLines[] = [];
  private readonly counterparts: Counterpart[];

  constructor(
    private readonly source: string,
    text: string,
  ) {
    const [own, other] = [endingOf(text), endingOf(source)];
    this.ending = own && other && own !== other ? own : undefined;
    this.text = this.ending ? text.replaceAll(this.ending, other as string) : text;
    this.hunks = lineHunks(source, this.text);
    let [from, shift] = [0, 0];
    for (const hunk of this.hunks) {
      this.shared.push({ from, to: hunk.before, shift });
      from = removedBy(hunk).to;
      shift = addedBy(hunk).to - from;
    }
    this.shared.push({ from, to: source.length, shift });
    this.counterparts = counterpartsOf(
      { text: source, differsAt: overlapping(this.hunks.map(removedBy)) },
      { text: this.text, differsAt: overlapping(this.hunks.map(addedBy)) },
    );
  }

  /** The text after the source's cuts. Nothing where one blanks a value that is another value here. */
  after(cuts: readonly Change[]): string | undefined {
    const blanks = cuts.filter(({ insert }) => insert);
    const changes = blanks.length ? this.blanked(blanks) : this.deleted(joined(cuts));
    const text = changes && applyChanges(this.text, changes);
    return this.ending ? text?.replace(/\r?\n/g, this.ending) : text;
  }

  private blanked(cuts: readonly Change[]): Change[] | undefined {
    const byStart = new Map(this.counterparts.map((each) => [`${each.source.from} ${each.source.to}`, each.other]));
    const changes = new Map<number, Change>();
    for (const { from, to, insert } of cuts) {
      const shift = touching(this.shared, { from, to }).find((lines) => covers([lines], { from, to }))?.shift;
      const other = shift === undefined ? byStart.get(`${from} ${to}`) : { from: from + shift, to: to + shift };
      if (!other) continue;
      if (this.text.slice(other.from, other.to) !== this.source.slice(from, to)) return undefined;
      changes.set(other.from, { from: other.from, to: other.to, insert });
    }
    return [...changes.values()].sort((a, b) => a.from - b.from);
  }

  private deleted(cuts: readonly Span[]): Change[] {
    const mirrored = this.shared.flatMap(({ shift, ...lines }) =>
      within(cuts, lines).map(({ from, to }) => ({ from: from + shift, to: to + shift })),
    );
    const entries = this.counterparts.filter(({ isValue }) => !isValue);
    const going = entries.flatMap(({ source, other }) => (covers(cuts, source) ? other : []));
    // What only this text has goes with the lines around it, unless something that stays has moved there.
    const staying = entries.flatMap(({ source, other }) => (covers(cuts, source) ? [] : other.from));
    const starts = joined(staying.map((from) => ({ from, to: from + 1 })));
    const surrounded = this.hunks.flatMap((hunk) => {
      const { from, to } = removedBy(hunk);
      const isCut = covers(cuts, from < to ? { from, to } : { from: from - 1, to: to + 1 });
      return isCut && !overlapping(starts)(addedBy(hunk)) ? addedBy(hunk) : [];
    });
    const whole = joined([...mirrored, ...surrounded]);
    const pieces = going.filter((span) => !covers(whole, span));
    return joined([...whole, ...withPunctuation(this.text, pieces)]).map(deletion);
  }
}
