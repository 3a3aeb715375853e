// The five laws: what must hold of several edits, where the promises cover one.
import assert from "node:assert/strict";
import { Exploration } from "../../explore.js";
import { inspect, runScript, type Segment } from "../../index.js";
import { randomConfig } from "../configs.js";
import { randomDocument } from "../documents.js";
import { addFinding, type Outcome, type Seeds } from "../long-run.js";
import { allPaths, at, childrenOf, isSame, type Plain, type PlainTable, readPlain } from "../plain.js";
import { Random } from "../random.js";
import { isContainer, isTable, spell, words } from "./situation.js";

class Trial {
  /** Every script that was run, for the report. */
  readonly scripts: string[] = [];
  readonly data: PlainTable;

  constructor(
    readonly random: Random,
    readonly source: string,
  ) {
    this.data = readPlain(source);
  }

  /** Each script runs on a fresh parse of what the one before it gave. */
  run(...scripts: string[]): string {
    this.scripts.push(scripts.join("\n(in a later run)\n"));
    return scripts.reduce((text, script) => runScript(text, script).text, this.source);
  }

  pickPath(fits: (value: Plain | undefined, path: Segment[]) => boolean): Segment[] | undefined {
    return this.random.pick(allPaths(this.data).filter((path) => fits(at(this.data, path), path)));
  }

  canDisable(path: readonly Segment[]): boolean {
    return runScript(this.source, `disable ${spell(path)}`).steps[0]?.outcome === "applied";
  }
}

const commentsOf = (text: string): string[] =>
  inspect(text).comments.map(({ from, to }) => text.slice(from, to).trim());

function assertNoneLost(before: string, after: string): void {
  const left = commentsOf(after);
  for (const comment of commentsOf(before)) {
    assert(left.includes(comment), `a comment was lost\n${comment}\n${after}`);
    left.splice(left.indexOf(comment), 1);
  }
}

/** Each tells whether the document gave it something to try. */
export const LAWS: Record<string, (trial: Trial) => boolean> = {
  "a default outlives a trial value"(trial) {
    const defaults = new Exploration(trial.source)
      .disabled()
      .filter(({ kind, path, within, under }) => kind === "pair" && !under && path.length === within.length + 1);
    const item = trial.random.pick(defaults);
    // A dotted default names a table that it does not stand in.
    if (!item || /^[^=]*\./.test(trial.source.slice(item.from, item.to))) return false;
    const [set, remove] = [`set ${spell(item.path)} = 7`, `remove ${spell(item.path)}`];
    for (const removal of [remove, `${remove} prune`]) assertNoneLost(trial.source, trial.run(set, removal));
    return true;
  },
  "enable undoes disable"(trial) {
    const path = trial.pickPath((_, { length }) => length > 0);
    if (!path || !trial.canDisable(path)) return false;
    const text = trial.run(`disable ${spell(path)}\nenable ${spell(path)}`);
    assert(text === trial.source, `the text changed\n${text}`);
    return true;
  },
  "a disabled item outlives its neighbour"(trial) {
    const parent = trial.pickPath((value) => childrenOf(value).length > 1);
    if (!parent) return false;
    const keys = childrenOf(at(trial.data, parent)).map(([key]) => key);
    const first = trial.random.below(keys.length - 1);
    const [one, other] = trial.random.oneIn(2) ? [first, first + 1] : [first + 1, first];
    const pathAt = (index: number, isShifted = false): Segment[] => [
      ...parent,
      typeof keys[index] === "number" ? index - +isShifted : (keys[index] as string),
    ];
    if (!trial.canDisable(pathAt(one))) return false;
    const wanted = trial.run(`remove ${spell(pathAt(other))}`);
    const text = trial.run(
      `disable ${spell(pathAt(one))}\nremove ${spell(pathAt(other, one < other))}\nenable ${spell(pathAt(one, other < one))}`,
    );
    assert(isSame(readPlain(text), readPlain(wanted)), `other data than after the removal alone\n${text}`);
    assertNoneLost(wanted, text);
    return true;
  },
  "keys come and go without a loss"(trial) {
    const { random } = trial;
    const table = trial.pickPath(isTable) ?? [];
    const paths = ["aaa", "mmm", "zzz"].filter(() => !random.oneIn(4)).map((key) => spell([...table, key]));
    const sets = paths.map(
      (path) => `set ${path} = ${random.pick(["1", "1", "{ k = 1 }"])}${random.pick(["", " fit", " sorted"])}`,
    );
    const removals = (random.oneIn(2) ? paths : paths.toReversed()).map((path) => `remove ${path}`);
    assertNoneLost(trial.source, trial.run([...sets, ...removals].join("\n")));
    return paths.length > 0;
  },
  "a second sort changes nothing"(trial) {
    const { random } = trial;
    const path = random.oneIn(2) ? [] : (trial.pickPath(isContainer) ?? []);
    const sort = `sort ${spell(path)}${words({ deep: !path.length, natural: random.oneIn(3), acrossGroups: random.oneIn(5) })}`;
    const sorted = trial.run(sort);
    assertNoneLost(trial.source, sorted);
    assert(sorted === trial.run(`${sort}\n${sort}`), `the text changed in the same run\n${sorted}`);
    assert(sorted === trial.run(sort, sort), `the text changed in a later run\n${sorted}`);
    return sorted !== trial.source;
  },
};

/** The tally has each law that was tried. */
export function runLaws({ firstSeed, count }: Seeds): Outcome {
  const outcome: Outcome = { tally: {}, findings: [] };
  for (let seed = firstSeed; seed < firstSeed + count; seed++) {
    const random = new Random(seed);
    const source = random.oneIn(3) ? randomDocument(random) : randomConfig(random);
    for (const [name, law] of Object.entries(LAWS)) {
      const trial = new Trial(random, source);
      try {
        if (law(trial)) outcome.tally[name] = (outcome.tally[name] ?? 0) + 1;
      } catch (error) {
        const { message } = error as Error;
        const example = [source, ...trial.scripts, message].join("\n--------\n");
        addFinding(outcome.findings, { problem: `${name}: ${message.replace(/\n.*/s, "")}`, count: 1, seed, example });
      }
    }
  }
  return outcome;
}
