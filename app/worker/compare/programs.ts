import { runScript } from "../../../engine/index";
import { writeJavaScript, writeTest } from "../../export/javascript";
import type { Recipe } from "../../export/program";
import { limitOfTomlkit, writePython } from "../../export/python";
import { limitOfTomlEdit, writeRust } from "../../export/rust";
import type { Program, ProgramName } from "../../shared/comparison";
import type { Snapshot } from "../../shared/snapshot";
import type { Limit } from "../peers/peer";
import { PEERS } from "../peers/peers";
import { assign } from "./assignment";
import { readScript, rootOf } from "./requests";
import { mistakeIn } from "./trial";

function recipeOf({ source, edits, expected, options }: Snapshot, limit: Limit, remarks: string[]): Recipe {
  if (mistakeIn(source, options)) return { source, calls: [], expected, remarks };
  const { calls, omissions } = assign(rootOf(source, options), readScript(source, edits, options).requests, limit);
  return {
    source,
    calls,
    expected,
    remarks: [...remarks, ...omissions.map(({ line, message }) => `Edit ${line}: ${message}`)],
  };
}

/** A program that makes the edits with one library. It is written without running that library, which may hang. */
export function programOf(name: ProgramName, snapshot: Snapshot, finding: string | undefined): Program {
  const remarks = finding ? [`Look for this in what it prints: ${finding}`] : [];
  if (name === "tomlkit")
    return { fileName: "repro.py", text: writePython(recipeOf(snapshot, limitOfTomlkit, remarks)) };
  if (name === "rust") return { fileName: "main.rs", text: writeRust(recipeOf(snapshot, limitOfTomlEdit, remarks)) };
  if (name === "tomlens") {
    const { text, diagnostics } = runScript(snapshot.source, snapshot.edits, snapshot.options);
    return {
      fileName: "repro.test.mjs",
      text: writeTest(
        snapshot,
        text,
        diagnostics.map(({ code }) => code),
      ),
    };
  }
  const peer = PEERS[name];
  const recipe = recipeOf(snapshot, peer.limit, remarks);
  return {
    fileName: "repro.mjs",
    text: writeJavaScript(recipe, { install: peer.package, ...peer.program(recipe.calls) }),
  };
}
