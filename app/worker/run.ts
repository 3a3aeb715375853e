import type { Change, Diagnostic, runScript } from "../../engine/index";
import { EditLog, type OwnersInForce } from "../../engine/internal";
import { memo } from "../shared/memo";
import { ParsedText } from "../text/parsed-text";

export type Step = ReturnType<typeof runScript>["steps"][number];

/** What a script did to a source. */
export interface Run {
  source: ParsedText;
  result: ParsedText;
  changes: Change[];
  steps: Step[];
  log: EditLog;
  /** Who owns each comment while the script runs. Nothing where no script has run. */
  owners?: OwnersInForce | undefined;
}

export const untouched = (source: ParsedText): Run => ({
  source,
  result: source,
  changes: [],
  steps: [],
  log: new EditLog(),
});

export function runEdits(source: ParsedText, script: string): { run: Run; diagnostics: Diagnostic[] } {
  const log = new EditLog();
  const { result: outcome, owners } = source.exploration.runWithOwners(script, log);
  const { text, changes, steps, diagnostics } = outcome;
  const result = changes.length ? new ParsedText(text, source.options) : source;
  return { run: { source, result, changes, steps, log, owners }, diagnostics };
}

/** Which item of the source is which item of the result. The edits say so, and nothing is guessed. */
export const matchingOf = memo(({ source, result, log }: Run) => source.exploration.match(result.exploration, log));
