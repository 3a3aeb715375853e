import type { Snapshot } from "../shared/snapshot";

/** One string literal a line, with every invisible character escaped, so that no editor can alter the bytes. */
function literal(text: string): string {
  const escapeUnits = (found: string) =>
    found.replace(/[\s\S]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`);
  const lines = text.split(/(?<=\n)/).map((line) => JSON.stringify(line).replace(/(?! )[\p{C}\p{Z}]/gu, escapeUnits));
  return `[\n${lines.map((line) => `    ${line},\n`).join("")}  ].join("")`;
}

/** A test for `node --test`. It asserts the expected result where there is one, and else what happens today. */
export function writeTest({ source, edits, expected, options }: Snapshot, result: string, codes: string[]): string {
  const title = expected === null ? "the edits give this result" : "the edits give the expected result";
  const codesCheck = `  assert.deepEqual(diagnostics.map(({ code }) => code), ${JSON.stringify(codes)});\n`;
  return `import assert from "node:assert/strict";
import { test } from "node:test";
import { runScript } from "tomlens";

test("${title}", () => {
  const source = ${literal(source)};
  const edits = ${literal(edits)};
  const expected = ${literal(expected ?? result)};

  const { text${expected === null ? ", diagnostics" : ""} } = runScript(source, edits, { version: "${options.version}", policy: "${options.policy}" });

  assert.equal(text, expected);
${expected === null ? codesCheck : ""}});
`;
}
