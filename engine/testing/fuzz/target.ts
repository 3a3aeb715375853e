import assert from "node:assert/strict";
import { type Change, type Range, TomlError } from "../../index.js";
import type { Outcome, Seeds } from "../long-run.js";
import { Random } from "../random.js";
import { shrink } from "./mutate.js";

/** A parser under test. An input is a record of texts, each of which can be shrunk. */
export interface Target<Input extends Record<string, string>> {
  generate(random: Random, documents: readonly string[]): Input;
  /** Throws where the engine breaks a promise; else says whether it accepted the input. */
  check(input: Input): boolean;
}

/** The result, or the `TomlError` thrown in its place. Any other error is a finding. */
export function orTomlError<Result>(run: () => Result): Result | TomlError {
  try {
    return run();
  } catch (error) {
    if (error instanceof TomlError) return error;
    throw error;
  }
}

export function assertWithin({ from, to }: Range, text: string, what: string): void {
  assert(from >= 0 && from <= to && to <= text.length, `${what} lies outside its text`);
}

/** Not the engine's own `applyChanges`, which would share its mistakes. */
export function applyInOrder(source: string, changes: readonly Change[]): string {
  let text = "";
  let position = 0;
  for (const change of changes) {
    assertWithin(change, source, "a change");
    assert(change.from >= position, "the changes overlap or are out of order");
    text += source.slice(position, change.from) + change.insert;
    position = change.to;
  }
  return text + source.slice(position);
}

function tryInput<Input extends Record<string, string>>(target: Target<Input>, input: Input): boolean | string {
  try {
    return target.check(input);
  } catch (error) {
    return String(error).replace(/\n.*/s, "");
  }
}

function shrinkInput<Input extends Record<string, string>>(
  target: Target<Input>,
  input: Input,
  problem: string,
): Input {
  let small = input;
  for (const [field, text] of Object.entries(input).reverse()) {
    const stillFails = (shorter: string): boolean => tryInput(target, { ...small, [field]: shorter }) === problem;
    small = { ...small, [field]: shrink(text, stillFails) };
  }
  return small;
}

/** Checks `count` inputs, each made from its own seed, and shrinks the first of each kind of failure. */
export function fuzz<Input extends Record<string, string>>(
  target: Target<Input>,
  { count, firstSeed, documents }: Seeds & { documents: readonly string[] },
): Outcome {
  const tally = { accepted: 0, rejected: 0 };
  const outcome: Outcome = { tally, findings: [] };
  for (let seed = firstSeed; seed < firstSeed + count; seed++) {
    const input = target.generate(new Random(seed), documents);
    const result = tryInput(target, input);
    if (typeof result === "boolean") {
      tally[result ? "accepted" : "rejected"]++;
      continue;
    }
    const known = outcome.findings.find(({ problem }) => problem === result);
    if (known) known.count++;
    else
      outcome.findings.push({
        problem: result,
        count: 1,
        seed,
        example: JSON.stringify(shrinkInput(target, input, result)),
      });
  }
  return outcome;
}
