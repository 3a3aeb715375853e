import { offsetsAfter } from "../../../engine/base/changes";
import { type Change, inspect } from "../../../engine/index";
import type { Span } from "../../shared/spans";
import { splitLines } from "../../shared/text-lines";

/** The parts of the source that Shrink must leave as they are. */
export class Pins {
  private constructor(private readonly spans: readonly Span[]) {}

  /** The header above a line is pinned with it, or its key would pass to another table. Lines count from 1. */
  static onLines(source: string, numbers: readonly number[]): Pins {
    if (!numbers.length) return new Pins([]);
    let end = 0;
    const lines = splitLines(source).map((line) => {
      end += line.length;
      return { from: end - line.length, to: end };
    });
    const pinned = numbers.flatMap((number) => lines[number - 1] ?? []);
    const headers = inspect(source).tree.children?.filter(({ kind }) => kind.endsWith("header")) ?? [];
    return new Pins([...pinned, ...pinned.flatMap(({ to }) => headers.findLast(({ from }) => from < to) ?? [])]);
  }

  allow(cut: Change): boolean {
    return this.spans.every(({ from, to }) => cut.to <= from || to <= cut.from);
  }

  after(cuts: readonly Change[]): Pins {
    const after = offsetsAfter(cuts);
    return new Pins(this.spans.map(({ from, to }) => ({ from: after(from, "end"), to: after(to, "start") })));
  }
}
