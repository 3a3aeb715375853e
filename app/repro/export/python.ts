import type { Segment } from "../../../engine/index";
import { type Call, folded, split } from "./calls";
import { conditionFor, type Dialect } from "./checks";
import { literalLines, python } from "./literals";
import { commentLines, type Recipe } from "./program";

const DIALECT: Dialect = {
  string: python.string,
  withoutCr: (text) => `${text}.replace("\\r", "")`,
  count: (text, snippet) => `${text}.count(${snippet})`,
  start: "startswith",
  end: "endswith",
  not: "not ",
  differs: "!=",
};

export const limitOfTomlkit = (call: Call): string | undefined =>
  call.kind === "order" ? "tomlkit has no call that reorders" : undefined;

const place = (path: Segment[]): string => `doc${python.path(path)}`;
const text = (value: string): string => `(\n${literalLines(value, python.string, "    ", "")})`;

function statementFor(call: Call): string {
  const target = place(call.path);
  if (call.kind === "set") return `${place(folded(call).path)} = ${python.value(folded(call).value)}\n`;
  if (call.kind === "insert")
    return `${target}.${call.isLast ? "append(" : `insert(${call.index}, `}${python.value(call.value)})\n`;
  if (call.kind !== "move") return `del ${target}\n`;
  const [parent, key] = split(call.path);
  return `${place(call.to)} = ${place(parent)}.pop(${python.string(String(key))})\n`;
}

export function writePython({ source, calls, expected, assertion, remarks }: Recipe): string {
  const condition = assertion?.check && conditionFor(assertion.check, source, DIALECT);
  const check = condition ? `\nassert ${condition}, ${python.string(assertion.message)}\n` : "";
  // Python takes `coding: NAME` in either of the first two lines as the file's encoding, so the remarks come later.
  return `# Save as repro.py, then: pip install tomlkit && python repro.py
import sys

import tomlkit

${commentLines("#", remarks)}source = ${text(source)}

doc = tomlkit.parse(source)
${calls.map(statementFor).join("")}result = tomlkit.dumps(doc)
sys.stdout.buffer.write(result.encode())
${check}${expected === null ? "" : `\nassert result == ${text(expected)}\n`}`;
}
