import type { Change } from "../../../engine/index";
import { applyChanges, mapOffset } from "../../../engine/internal";
import { differingPart } from "../../shared/differing-part";
import { changeOf, type LineHunk, lineHunks } from "../../text/line-diff";

/** The smaller a change is, the fewer cuts it stands in the way of. */
function changesOf(hunk: LineHunk): Change[] {
  if (hunk.removed.length !== hunk.added.length) return [changeOf(hunk)];
  let start = hunk.before;
  return hunk.removed.map((line, index) => {
    const { from, to, insert } = differingPart(line, hunk.added[index] as string);
    start += line.length;
    return { from: start - line.length + from, to: start - line.length + to, insert };
  });
}

const endingOf = (text: string) => (!text.includes("\r\n") ? "\n" : /(?<!\r)\n/.test(text) ? undefined : "\r\n");

/** A text that cannot be made again, such as the expected result. It is kept as changes, so that it takes the source's cuts. */
export class Echo {
  private constructor(
    private readonly changes: Change[],
    /** The line ending that it has throughout, where the source has another. */
    private readonly ending: string | undefined,
  ) {}

  static of(source: string, text: string): Echo {
    const [own, other] = [endingOf(text), endingOf(source)];
    const ending = own && other && own !== other ? own : undefined;
    const alike = ending ? text.replaceAll(ending, other as string) : text;
    return new Echo(lineHunks(source, alike).flatMap(changesOf), ending);
  }

  /** A change goes with a cut that removes it whole. Nothing where a cut takes only a part of one. */
  after(cuts: readonly Change[]): Echo | undefined {
    const kept: Change[] = [];
    let next = 0;
    for (const { from, to, insert } of this.changes) {
      while ((cuts[next]?.to ?? Infinity) <= from) next++;
      const cut = cuts[next];
      if (cut && cut.from < to) {
        if (cut.from > from || cut.to < to || cut.insert) return undefined;
      } else {
        const start = mapOffset(from, cuts, -1);
        kept.push({ from: start, to: start + to - from, insert });
      }
    }
    return new Echo(kept, this.ending);
  }

  textFor(source: string): string {
    const text = applyChanges(source, this.changes);
    return this.ending ? text.replace(/\r?\n/g, this.ending) : text;
  }
}
