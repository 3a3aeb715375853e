import { type Change, parsePath } from "../../../engine/index";
import { applyChanges, Exploration } from "../../../engine/internal";
import type { Repro } from "../shrinking";
import { covers } from "./spans";

const STRING = String.raw`"(?:\\.|[^"\\\n])*"|'[^'\n]*'`;
const STEP = String.raw`${STRING}|[\w*.-]+|\[(?:${STRING}|[^\]\n])*\]`;
const PATHS = new RegExp(`(?:${STEP})+`, "g");
const STEPS = new RegExp(STEP, "g");

/** An index in the script, and where the elements start that it counts past. */
interface Index {
  from: number;
  to: number;
  value: number;
  passed: number[];
}

function elementStarts(source: Exploration, path: string): number[] {
  try {
    const [array] = source.select(parsePath(path));
    return array?.type === "array" ? array.children().map(({ from }) => from) : [];
  } catch {
    return [];
  }
}

function indexesIn({ source, edits }: Repro): Index[] {
  const indexes: Index[] = [];
  let explored: Exploration | undefined;
  for (const { 0: path, index: start } of edits.matchAll(PATHS)) {
    for (const { 0: step, index: at } of path.matchAll(STEPS)) {
      if (!at || !/^\[-?\d+\]$/.test(step)) continue;
      const value = Number(step.slice(1, -1));
      explored ??= new Exploration(source);
      const starts = elementStarts(explored, path.slice(0, at));
      const passed = value < 0 ? starts.slice(Math.max(0, starts.length + value + 1)) : starts.slice(0, value);
      indexes.push({ from: start + at + 1, to: start + at + step.length - 1, value, passed });
    }
  }
  return indexes;
}

/** Keeps `remove l[9]` pointing at the same element while the elements before it are cut. */
export class IndexLowering {
  private indexes: Index[] | undefined;

  constructor(private readonly repro: Repro) {}

  editsAfter(sourceCuts: readonly Change[]): string {
    this.indexes ??= indexesIn(this.repro);
    const deletions = sourceCuts.filter(({ insert }) => !insert);
    const changes = this.indexes.flatMap(({ from, to, value, passed }) => {
      const dropped = passed.filter((start) => covers(deletions, { from: start, to: start + 1 })).length;
      return dropped ? { from, to, insert: String(value - Math.sign(value) * dropped) } : [];
    });
    return applyChanges(this.repro.edits, changes);
  }
}
