import { runScript } from "../../../../engine/index";
import type { Program, ProgramName } from "../../../repro/comparison";
import { writeJavaScript, writeTest } from "../../../repro/export/javascript";
import type { Recipe } from "../../../repro/export/program";
import { limitOfTomlkit, writePython } from "../../../repro/export/python";
import { limitOfTomlEdit, writeRust } from "../../../repro/export/rust";
import type { Snapshot } from "../../../repro/snapshot";
import { assign } from "./assignment";
import type { Limit } from "./peers/peer";
import { PEERS } from "./peers/peers";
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
