// Runs random edits on random documents, and checks the promises after each.
import { POLICIES } from "../../decor/policy-names.js";
import { inspect, parse, TomlError } from "../../index.js";
import { randomConfig } from "../configs.js";
import { randomDocument } from "../documents.js";
import { addFinding, type Outcome, type Seeds } from "../long-run.js";
import { Random } from "../random.js";
import { DIFFERENCES } from "./differences.js";
import { LAYOUT } from "./layout.js";
import { CORRECTIONS } from "./owners.js";
import { checkEdit } from "./promises.js";
import { REARRANGING } from "./rearranging.js";
import { REMOVING } from "./removing.js";
import type { EditMaker } from "./situation.js";
import { State } from "./state.js";
import { WRITING } from "./writing.js";

export const EDITS: Record<string, EditMaker> = {
  ...DIFFERENCES,
  ...WRITING,
  ...REMOVING,
  ...REARRANGING,
  ...LAYOUT,
  ...CORRECTIONS,
};
const KINDS = Object.keys(EDITS);
const EDITS_IN_A_SEQUENCE = 6;

function runSequence(seed: number, { tally, findings }: Outcome): void {
  const count = (what: string): void => {
    tally[what] = (tally[what] ?? 0) + 1;
  };
  const report = (problem: string, ...parts: string[]): void => {
    addFinding(findings, {
      problem,
      count: 1,
      seed,
      example: [JSON.stringify(options), ...parts].join("\n--------\n"),
    });
  };
  const random = new Random(seed);
  const source = random.oneIn(4) ? randomConfig(random) : randomDocument(random, { mayReopen: true });
  const isNew = inspect(source, { version: "1.0" }).diagnostics.some(({ code }) => code === "needs-1.1");
  const options = {
    version: isNew ? "1.1" : "1.0",
    policy: random.oneIn(2) ? "paragraph" : random.pick(POLICIES),
  } as const;
  const document = parse(source, options);
  let state = new State(source, options);
  if (!state.isPortable) count("documents that reopen a table");
  for (let made = 0; made < EDITS_IN_A_SEQUENCE; ) {
    const kind = random.pick(KINDS);
    const edit = EDITS[kind]?.({ random, state, document, data: state.data });
    if (!edit) continue;
    made++;
    try {
      const after = checkEdit(document, state, edit);
      count(after ? kind : "refused");
      state = after ?? state;
    } catch (error) {
      const problem = error instanceof TomlError ? error.reason.replace(/`.*?`/g, "…") : (error as Error).message;
      report(
        `${kind}: ${problem.replace(/\n.*/s, "")}`,
        ...(state.history.scripts.length ? [source, state.history.scripts.join("\n")] : []),
        edit.script,
        state.text,
        document.toString(),
        String(error),
      );
      return;
    }
  }
  const rewritten = document.set(".", document.toJS()).toString();
  if (rewritten !== state.text) report("setting the same data changed the text", state.text, rewritten);
  const merged = parse(source, options).merge(".", source).toString();
  if (merged !== source) report("merging a text into itself changed it", source, merged);
}

/** The tally has each kind of edit that was applied. */
export function runSequences({ firstSeed, count }: Seeds): Outcome {
  const outcome: Outcome = { tally: {}, findings: [] };
  for (let seed = firstSeed; seed < firstSeed + count; seed++) {
    try {
      runSequence(seed, outcome);
    } catch (error) {
      addFinding(outcome.findings, {
        problem: "a fault between edits",
        count: 1,
        seed,
        example: `${(error as Error).stack}`,
      });
    }
  }
  return outcome;
}
