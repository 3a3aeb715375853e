import type { Snapshot } from "../snapshot";
import { javascript } from "./literals";
import { commentLines, type Recipe } from "./program";

/** A test for `node --test`. It asserts the expected result where there is one, and else what happens today. */
export function writeTest({ source, edits, expected, options }: Snapshot, result: string, codes: string[]): string {
  const title = expected === null ? "the edits give this result" : "the edits give the expected result";
  const codesCheck = `  assert.deepEqual(diagnostics.map(({ code }) => code), ${JSON.stringify(codes)});\n`;
  return `// Save as repro.test.mjs where tomlens is installed, then: node --test repro.test.mjs
import assert from "node:assert/strict";
import { test } from "node:test";
import { runScript } from "tomlens";

test("${title}", () => {
  const source = ${javascript.text(source, "  ")};
  const edits = ${javascript.text(edits, "  ")};
  const expected = ${javascript.text(expected ?? result, "  ")};

  const { text${expected === null ? ", diagnostics" : ""} } = runScript(source, edits, { version: "${options.version}", policy: "${options.policy}" });

  assert.equal(text, expected);
${expected === null ? codesCheck : ""}});
`;
}

/** `lines` find `source`, and leave `result`. */
export function writeJavaScript(
  { source, expected, remarks }: Recipe,
  { install, imports, lines }: { install: string; imports: string; lines: string[] },
): string {
  const check = expected === null ? "" : `\nassert.equal(result, ${javascript.text(expected)});\n`;
  return `${commentLines("//", [`Save as repro.mjs, then: npm install ${install} && node repro.mjs`, ...remarks])}${check && 'import assert from "node:assert/strict";\n'}${imports}

const source = ${javascript.text(source)};

${lines.join("\n")}
process.stdout.write(result);
${check}`;
}
