// From a text that was typed over the result, to the edits that give it.
import { type Change, inspect, TomlError } from "../../../../engine/index";
import { applyChanges, nextLineStart, type ScriptedChange, scriptChange } from "../../../../engine/internal";
import { memo } from "../../../shared/memo";
import type { Obstacle, OwnCommands, Remark, Rewrite } from "../../../shared/rewriting";
import { type Span, touching } from "../../../shared/spans";
import { rawLineStart } from "../../../shared/text-lines";
import { changeOf, changesBetween, lineHunks } from "../../../text/line-diff";
import { ParsedText } from "../../../text/parsed-text";
import type { Workspace } from "../../../worker/workspace";
import { spansInResult, stepSpans } from "../../changes/worker/runs";
import { retype } from "./retype";

/** Each try is a diff of the whole file. Two keep a `sort` and the `set` after it apart; more have not been needed. */
const MOST_PARTIAL_TRIES = 2;
/** Finding what a command touches follows it through all later ones, so a very long script is searched at its end. */
const MOST_COMMANDS_SEARCHED = 200;
const MOST_REMARKS = 50;

/** Some commands' lines, to be taken out of the script, and what is to be written in their place. */
interface Plan extends ScriptedChange {
  dropped: Span[];
}

const failuresOf = ({ steps }: Pick<Workspace["run"], "steps">): number =>
  steps.filter(({ outcome }) => outcome === "failed").length;

/** The script without the lines of one value is the same from key to key. */
const tryRemaining = memo((source: ParsedText, script: string) => {
  const run = source.exploration.run(script);
  return { text: run.text, failures: failuresOf(run) };
});

const deletions = (lines: readonly Span[]): Change[] => lines.map(({ from, to }) => ({ from, to, insert: "" }));

/** Those that say something, without the spaces and the comma that their place gives them. */
const linesIn = (text: string): string[] => text.split("\n").flatMap((line) => line.trim().replace(/,$/, "") || []);

/** The lines of the page's own commands that have to do with what was typed, in their order. */
function touchedCommands({ run, edits }: Workspace, typed: string, { written, recent }: OwnCommands): Span[] {
  const changed = lineHunks(run.result.text, typed).map(changeOf);
  const isOwn = new Set(written);
  const added = new Set(changed.flatMap(({ insert }) => linesIn(insert)));
  // What was cut in one place and is now pasted in another has moved.
  const isPutBack = ({ from }: Span) =>
    stepSpans(run, from).inSource.some((span) => linesIn(run.source.slice(span)).some((line) => added.has(line)));
  return run.steps.slice(-MOST_COMMANDS_SEARCHED).flatMap((step) => {
    const lines = { from: rawLineStart(edits.text, step.from), to: nextLineStart(edits.text, step.to) };
    const command = edits.slice(lines).trim();
    if (!isOwn.has(command) || step.outcome === "failed") return [];
    const touches = () => spansInResult(run, run.steps.indexOf(step)).some((span) => touching(changed, span).length);
    return recent.includes(command) || touches() || (command.startsWith("remove ") && isPutBack(step)) ? [lines] : [];
  });
}

/** Nothing where a command that stays needs one of those that go. */
function planWithout({ source, edits, run }: Workspace, typed: string, dropped: Span[]): Plan | undefined {
  const before = dropped.length ? tryRemaining(source, applyChanges(edits.text, deletions(dropped))) : undefined;
  if (before && before.failures > failuresOf(run)) return undefined;
  return { dropped, ...scriptChange((before ?? run.result).text, typed, source.options) };
}

const growthOf = ({ commands, dropped }: Plan): number => commands.length - dropped.length;

/** The plan that says the most, in the fewest lines. Of two that are as good, it keeps more of the script. */
function bestPlan(workspace: Workspace, typed: string, touched: Span[]): Plan {
  const whole = planWithout(workspace, typed, touched);
  if (whole && (!touched.length || (whole.commands.length <= 1 && !whole.unsaid.length))) return whole;
  const counts = Array.from({ length: Math.min(touched.length, MOST_PARTIAL_TRIES + 1) }, (_, count) => count);
  const partial = counts.map((count) => planWithout(workspace, typed, touched.slice(touched.length - count)));
  return [...partial, whole]
    .filter((plan) => plan !== undefined)
    .reduce((best, plan) =>
      (plan.unsaid.length - best.unsaid.length || growthOf(plan) - growthOf(best)) < 0 ? plan : best,
    );
}

/** The changes that take a plan's lines out of the script, and put its commands at an offset. */
function changesFor(script: string, { dropped, commands }: Plan, at: number): Change[] {
  const isReplacing = dropped.some(({ from, to }) => from < at && to === at);
  const lead = at > 0 && script[at - 1] !== "\n" && !isReplacing ? "\n" : "";
  const insertion = { from: at, to: at, insert: lead + commands.map((command) => `${command}\n`).join("") };
  return [...(commands.length ? [insertion] : []), ...deletions(dropped)].sort(
    (a, b) => a.from - b.from || a.to - b.to,
  );
}

/**
 * The commands go where the ones that they replace stood, else at the end, else above a last command that is half
 * written and would swallow them.
 */
function place(workspace: Workspace, plan: Plan): { changes: Change[]; text: string } | undefined {
  const { edits, run } = workspace;
  const last = run.steps.at(-1);
  const unfinished = last?.outcome === "failed" ? rawLineStart(edits.text, last.from) : undefined;
  const places = new Set([plan.dropped[0]?.from, edits.text.length, unfinished]);
  let nearest: { changes: Change[]; text: string } | undefined;
  for (const at of places) {
    if (at === undefined) continue;
    const changes = changesFor(edits.text, plan, at);
    if (run.steps.length === plan.dropped.length) return { changes, text: plan.text };
    const tried = workspace.tryEdits(applyChanges(edits.text, changes)).run;
    const [text, failures] = [tried.result.text, failuresOf(tried)];
    if (text === plan.text && failures <= failuresOf(run)) return { changes, text };
    // An `own` above can give a command another effect on the comments than it has alone.
    if (at === edits.text.length && unfinished === undefined && failures <= failuresOf(run))
      nearest = { changes, text };
  }
  return nearest;
}

function invalid(typed: ParsedText, error: TomlError): Obstacle {
  const found = inspect(typed.text, typed.options).diagnostics.find(({ severity }) => severity === "error");
  if (!found) return { kind: "blocked", reason: error.reason };
  const { from, to, message, fixes = [] } = found;
  return { kind: "invalid", error: { from, to, line: typed.lineOf(from), message }, fixes };
}

function remarksOn(typed: ParsedText, text: string, plan: Plan): Remark[] {
  if (text === plan.text) return plan.unsaid.map(({ description, ...part }) => ({ ...part, message: description }));
  return lineHunks(text, typed.text).map(({ after: at }) => {
    const line = typed.lineOf(at);
    return { from: at, to: at, line, message: `the comments near line ${line}` };
  });
}

/** Leaves the edits as they are. */
export function refusal(obstacle: Obstacle, rest: Change[] = []): Rewrite {
  return { edits: [], commands: [], patch: [], rest, obstacle };
}

/** How to change the edits so that they give a text. Only the page's own commands are taken out. */
export function rewriteFor(workspace: Workspace, text: string, own: OwnCommands): Rewrite {
  const { result } = workspace.run;
  const typed = new ParsedText(text, result.options);
  const refuse = (obstacle: Obstacle) => refusal(obstacle, changesBetween(result.text, text));
  if (workspace.isStale) return refuse({ kind: "blocked", reason: "The source has errors, so the edits cannot run." });
  if (text === result.text) return { edits: [], commands: [], patch: [], rest: [], obstacle: null };
  try {
    const touched = touchedCommands(workspace, text, own);
    const [only, another] = touched;
    const retyped = only && !another && own.recent.length === 1 && retype(workspace, text, only);
    if (retyped) return retyped;
    const plan = bestPlan(workspace, text, touched);
    const placed = place(workspace, plan);
    if (!placed) return refuse({ kind: "blocked", reason: "A line in Edits is unfinished. Mend it first." });
    const parts = remarksOn(typed, placed.text, plan).slice(0, MOST_REMARKS);
    const isSame = applyChanges(workspace.edits.text, placed.changes) === workspace.edits.text;
    return {
      edits: isSame ? [] : placed.changes,
      commands: plan.commands,
      patch: changesBetween(result.text, placed.text),
      rest: changesBetween(placed.text, text),
      obstacle: parts.length ? { kind: "unsaid", parts } : null,
    };
  } catch (error) {
    if (error instanceof TomlError) return refuse(invalid(typed, error));
    throw error;
  }
}

/** `typed` turns the result into what Result shows. */
export const rewrite = (workspace: Workspace, { typed, ...own }: OwnCommands & { typed: Change[] }): Rewrite =>
  rewriteFor(workspace, applyChanges(workspace.run.result.text, typed), own);
