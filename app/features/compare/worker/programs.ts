import { diff, runScript } from "../../../../engine/index";
import { chosenAmong, type Program, type ProgramName, programsFor } from "../../../repro/comparison";
import { writeFaultTest, writeJavaScript, writeTest } from "../../../repro/export/javascript";
import type { Assertion, Recipe } from "../../../repro/export/program";
import { limitOfTomlkit, writePython } from "../../../repro/export/python";
import { limitOfTomlEdit, writeRust } from "../../../repro/export/rust";
import { writeShell } from "../../../repro/export/shell";
import type { Snapshot } from "../../../repro/snapshot";
import { assign } from "./assignment";
import { checkFor } from "./checks";
import { outcomeOf } from "./chosen";
import type { Limit } from "./peers/peer";
import { PEERS } from "./peers/peers";
import { readScript, rootOf } from "./requests";
import { mistakeIn, type Outcome } from "./trial";

/** For the chosen fault. With none chosen and no expected result, it is for the first, so that the program can fail. */
export function assertionFor({ source, expected, report }: Snapshot, outcome: Outcome): Assertion | undefined {
  const { faults, result, wanted } = outcome;
  const fault = chosenAmong(faults, report.fault) ?? (expected === null ? faults[0] : undefined);
  if (!fault || fault.kind === "unexpected") return undefined;
  const check = result === undefined ? undefined : checkFor(fault, source, result, wanted?.text ?? source);
  return { message: fault.message, check };
}

/** The edits that give what a tool should have written. */
export const editsFor = ({ source, options }: Snapshot, { wanted }: Outcome): string =>
  wanted && !mistakeIn(wanted.text, options) ? diff(source, wanted.text, options) : "";

function recipeOf({ source, edits, expected, options }: Snapshot, assertion?: Assertion, limit?: Limit): Recipe {
  const remarks = assertion ? [`It fails for as long as this is so: ${assertion.message}`] : [];
  const recipe = { source, calls: [], expected, assertion, remarks };
  if (!limit || mistakeIn(source, options)) return recipe;
  const { calls, omissions } = assign(rootOf(source, options), readScript(source, edits, options).requests, limit);
  return {
    ...recipe,
    calls,
    remarks: [...remarks, ...omissions.map(({ line, message }) => `Edit ${line}: ${message}`)],
  };
}

function ownTest(snapshot: Snapshot, assertion: Assertion | undefined): string {
  if (assertion) return writeFaultTest(snapshot, assertion);
  const { text, diagnostics } = runScript(snapshot.source, snapshot.edits, snapshot.options);
  return writeTest(
    snapshot,
    text,
    diagnostics.map(({ code }) => code),
  );
}

/** A program that makes the edits with one library. It is written without running that library, which may hang. */
export function programOf(name: ProgramName, snapshot: Snapshot, assertion?: Assertion): Program {
  const recipe = (limit?: Limit) => recipeOf(snapshot, assertion, limit);
  switch (name) {
    case "tomlens":
      return { fileName: "repro.test.mjs", text: ownTest(snapshot, assertion) };
    case "tomlkit":
      return { fileName: "repro.py", text: writePython(recipe(limitOfTomlkit)) };
    case "rust":
      return { fileName: "main.rs", text: writeRust(recipe(limitOfTomlEdit)) };
    case "shell":
      return { fileName: "repro.sh", text: writeShell(recipe(), snapshot.name, snapshot.report.command) };
    default: {
      const peer = PEERS[name];
      const made = recipe(peer.limit);
      const program = { install: peer.package, ...peer.program(made.source, made.calls) };
      return { fileName: "repro.mjs", text: writeJavaScript(made, program) };
    }
  }
}

/** A program that asserts the fault of a report, where it is for the tool that has it. This runs that tool. */
export async function faultProgramOf(name: ProgramName, snapshot: Snapshot): Promise<Program> {
  if (!programsFor(snapshot.report).includes(name)) return programOf(name, snapshot);
  const outcome = await outcomeOf(snapshot);
  const edits = outcome.isDataJudged ? snapshot.edits : editsFor(snapshot, outcome);
  return programOf(name, { ...snapshot, edits }, assertionFor(snapshot, outcome));
}
