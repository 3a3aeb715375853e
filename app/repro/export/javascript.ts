import type { Snapshot } from "../snapshot";
import { conditionFor, type Dialect } from "./checks";
import { javascript } from "./literals";
import { type Assertion, commentLines, type Recipe } from "./program";

const TEST_START = `// Save as repro.test.mjs where tomlens is installed, then: node --test repro.test.mjs
import assert from "node:assert/strict";
import { test } from "node:test";
import { runScript } from "tomlens";

`;

const DIALECT: Dialect = {
  string: javascript.string,
  withoutCr: (text) => `${text}.replaceAll("\\r", "")`,
  count: (text, snippet) => `${text}.split(${snippet}).length - 1`,
  start: "startsWith",
  end: "endsWith",
  not: "!",
  differs: "!==",
};

function assertionLine(assertion: Assertion | undefined, source: string, variable?: string): string {
  const condition = assertion?.check && conditionFor(assertion.check, source, DIALECT, variable);
  return condition ? `assert.ok(${condition}, ${javascript.string(assertion.message)});\n` : "";
}

/** A test for `node --test` that fails for as long as tomlens itself has a fault. */
export function writeFaultTest({ source, edits, options }: Snapshot, assertion: Assertion): string {
  return `${TEST_START}test("the edits do no damage", () => {
  const source = ${javascript.text(source, "  ")};
  const edits = ${javascript.text(edits, "  ")};

  const { text, diagnostics } = runScript(source, edits, { version: "${options.version}", policy: "${options.policy}" });

  ${assertionLine(assertion, source, "text") || "assert.deepEqual(diagnostics, []);\n"}});
`;
}

/** A test for `node --test`. It asserts the expected result where there is one, and else what happens today. */
export function writeTest({ source, edits, expected, options }: Snapshot, result: string, codes: string[]): string {
  const title = expected === null ? "the edits give this result" : "the edits give the expected result";
  const codesCheck = `  assert.deepEqual(diagnostics.map(({ code }) => code), ${JSON.stringify(codes)});\n`;
  return `${TEST_START}test("${title}", () => {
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
  { source, expected, assertion, remarks }: Recipe,
  { install, imports, lines }: { install: string; imports: string; lines: string[] },
): string {
  const whole = expected === null ? "" : `assert.equal(result, ${javascript.text(expected)});\n`;
  const check = assertionLine(assertion, source) + whole;
  return `${commentLines("//", [`Save as repro.mjs, then: npm install ${install} && node repro.mjs`, ...remarks])}${check && 'import assert from "node:assert/strict";\n'}${imports}

const source = ${javascript.text(source)};

${lines.join("\n")}
process.stdout.write(result);
${check && `\n${check}`}`;
}
