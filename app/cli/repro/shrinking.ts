import { inspect } from "../../../engine/index.js";
import { isSameFault } from "../../repro/judge/faults.js";
import { ShrinkSearch } from "../../repro/shrink/search.js";
import type { Settings } from "../../shared/settings.js";
import { splitLines } from "../../shared/text-lines.js";
import { count } from "../../shared/wording.js";
import { isError } from "../diagnostics.js";
import { Progress } from "./progress.js";
import type { Sighting, Trials } from "./trials.js";

const sizeOf = ({ source }: Sighting): string => count(splitLines(source).length, "line");

/** Cuts the file for as long as the tool accepts it and does the same damage, or until `share` of the time is up. */
export async function shrink(
  original: Sighting,
  trials: Trials,
  options: Settings,
  share: number,
): Promise<{ best: Sighting; isFinished: boolean }> {
  const progress = new Progress("Shrinking");
  const { name, source, command, fault } = original;
  const tries = new ShrinkSearch({ source, edits: "", expected: null, toolOutput: null }).tries();
  // Several kinds of cut often lead to the same text.
  const refused = new Set<string>();
  let best = original;
  let next = tries.next();
  while (!next.done && !trials.isOver(share)) {
    progress.show(`${sizeOf(best)} left, ${count(trials.runs, "run")} so far`);
    const { source } = next.value;
    const isWorthARun = !refused.has(source) && !inspect(source, options).diagnostics.some(isError);
    const found = isWorthARun && (await trials.lookFor((each) => isSameFault(each, fault), { name, source, command }));
    if (found) best = found;
    else if (isWorthARun) refused.add(source);
    next = tries.next(!!found);
  }
  progress.end(`Shrunk ${sizeOf(original)} to ${sizeOf(best)} in ${count(trials.runs, "run")}.`);
  return { best, isFinished: !!next.done };
}
