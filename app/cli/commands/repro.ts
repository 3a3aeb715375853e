import { constants } from "node:os";
import { basename } from "node:path";
import { inspect } from "../../../engine/index.js";
import { describeFault } from "../../repro/judge/evidence.js";
import { damageIn, type KnownFault } from "../../repro/judge/faults.js";
import { writeRepro } from "../../repro/repro-file.js";
import { count } from "../../shared/wording.js";
import { describeAll, isError, readText } from "../diagnostics.js";
import { complain, print, printAside, printable } from "../io/output.js";
import { writeWhole } from "../io/save.js";
import { anonymise } from "../repro/anonymising.js";
import { type Copy, commandForCopies, copiesFor, uncopiedFiles } from "../repro/copies.js";
import { listWordsLeft, markdownOf, snapshotOf } from "../repro/reporting.js";
import { HELP, type ReproRequest, readRequest } from "../repro/request.js";
import type { Case } from "../repro/scratch.js";
import { shrink } from "../repro/shrinking.js";
import { type Sighting, Trials } from "../repro/trials.js";
import { STATUS } from "../status.js";

const MOST_FINDINGS_LISTED = 50;
/** The rest of the time is kept for anonymising. */
const SHRINKING_SHARE = 0.7;

const say = (line: string): void => printAside(printable(`${line}\n`));

function showOutput(output: string): void {
  say(output.trim() ? `Its output was:\n${output.replaceAll("\r\n", "\n").trimEnd()}` : "It printed nothing.");
}

function listFindings(faults: readonly KnownFault[], chosen: number): void {
  for (const [index, fault] of faults.entries()) {
    if (index < MOST_FINDINGS_LISTED || index + 1 === chosen) say(`  ${index + 1}. ${describeFault(fault)}`);
  }
  if (faults.length > MOST_FINDINGS_LISTED) say(`  … and more, up to ${faults.length}.`);
}

/** The tool's damage to the whole file, or else the exit status. */
async function findDamage(
  original: Case,
  trials: Trials,
  copies: readonly Copy[],
  { file, command: given, finding, options }: ReproRequest,
): Promise<Sighting | number> {
  const { name, source, command } = original;
  const tool = basename(command[0] ?? "");
  say(`Running ${tool} on a copy of ${name}.`);
  const { result, failure, output } = await trials.first(original);
  if (trials.interruptedBy) {
    complain(`stopped before ${tool} had finished, so there is no report.`);
    return STATUS.trouble;
  }
  if (result === undefined) {
    complain(`${tool} ${failure}.`);
    if (!failure?.startsWith("could not")) showOutput(output);
    if (failure?.startsWith("failed")) {
      say(`It ran in a folder of copies. If it needs more than ${name}, add --with PATH.`);
      for (const path of uncopiedFiles(given, file, copies)) say(`${path} was not copied, so try --with ${path}`);
    }
    return STATUS.trouble;
  }
  const faults = damageIn(source, result, options);
  if (!faults.length) {
    const what =
      result === source
        ? `did not change ${name}. It has to edit the file in place`
        : `changed ${name}, but did no damage`;
    complain(`${tool} ${what}.`);
    showOutput(output);
    return STATUS.no;
  }
  say(
    faults[0]?.kind === "invalid"
      ? `${tool} wrote invalid TOML:`
      : `${tool} damaged it. ${count(faults.length, "finding")}:`,
  );
  listFindings(faults, finding);
  const fault = faults[finding - 1];
  if (!fault) throw new Error(`there is no finding ${finding}. Choose one from 1 to ${faults.length}.`);
  if (faults.length > 1) say(`Taking finding ${finding}. To take another, add --finding N.`);
  return { ...original, result, faults, fault };
}

async function reduce(original: Sighting, trials: Trials, copies: Copy[], { isAnonymous, options }: ReproRequest) {
  const remarks = copies.length ? [`The tool also needs: ${copies.map(({ name }) => name).join(", ")}`] : [];
  const { best, isFinished } = await shrink(original, trials, options, isAnonymous ? SHRINKING_SHARE : 1);
  const stopped = () => (trials.interruptedBy ? "Stopped early" : "The time limit was reached (see --time-limit)");
  if (!isFinished) say(`${stopped()}, so the file may not be as small as it can be.`);
  if (!isAnonymous) return { best, remarks };
  const anonymised = await anonymise(best, trials, copies, options);
  if (!anonymised.isChecked) {
    const remark = "The words were replaced without a last run of the tool, which may refuse this file.";
    say(`${stopped()}. ${remark}`);
    remarks.push(remark);
  }
  for (const line of listWordsLeft(anonymised.left)) say(line);
  if (copies.length) say("The report also names the files that you gave with --with, but holds none of their text.");
  return { best: anonymised.best, remarks };
}

async function report(source: string, trials: Trials, copies: Copy[], request: ReproRequest): Promise<number> {
  const { file, command, out, options } = request;
  const original = { name: basename(file), source, command: commandForCopies(command, file, copies) };
  const damage = await findDamage(original, trials, copies, request);
  if (typeof damage === "number") return damage;
  const { best, remarks } = await reduce(damage, trials, copies, request);
  const snapshot = snapshotOf(best, options, remarks);
  say("Add the tool's version to the report, and read it for anything private before you send it.");
  await print(markdownOf(snapshot, best));
  if (out === undefined) return STATUS.done;
  await writeWhole(out, writeRepro(snapshot));
  say(`Saved ${out}. To see it in the playground: tomlens ${out}`);
  return STATUS.done;
}

export async function run(args: string[]): Promise<number> {
  const request = readRequest(args);
  if (!request) return print(HELP).then(() => STATUS.done);
  const source = await readText(request.file);
  const mistakes =
    "badBytes" in source
      ? source.badBytes
      : describeAll(source, inspect(source.text, request.options).diagnostics.filter(isError));
  if (mistakes || "badBytes" in source) {
    printAside(mistakes);
    throw new Error(`${request.file} is not valid TOML, so what a tool does to it cannot be judged.`);
  }
  const copies = copiesFor(request.file, request.others);
  const trials = new Trials(copies, request.options, request.seconds);
  try {
    const status = await report(source.text, trials, copies, request);
    // As a shell reports a command that a signal ended.
    return trials.interruptedBy ? 128 + constants.signals[trials.interruptedBy] : status;
  } finally {
    trials.close();
  }
}
