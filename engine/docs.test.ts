// Runs the examples in the README and docs/. docs/architecture.md says how they are written.
import { readdirSync, readFileSync } from "node:fs";
import { format } from "node:util";
import { describe, expect, test } from "vitest";
import * as tomlens from "./index.js";
import * as reader from "./read.js";

const read = (path) => readFileSync(new URL(`../${path}`, import.meta.url), "utf8");
const pages = readdirSync(new URL("../docs", import.meta.url)).filter((name) => name.endsWith(".md"));

function printedBy(code) {
  const lines = [];
  const body = code.replace(/^import (\{.*\}) from ("tomlens.*");/gm, "const $1 = entries[$2];");
  new Function("entries", "console", body)(
    { tomlens, "tomlens/read": reader },
    { log: (...values) => lines.push(format(...values)) },
  );
  return lines.join("\n");
}

function edited(source, script) {
  const { text, diagnostics } = tomlens.runScript(source, script);
  expect(diagnostics).toEqual([]);
  return text;
}

function owners(source, policy) {
  const describeOne = ({ from, to, owner, rule }) =>
    `${source.slice(from, to)} => ${tomlens.formatPath(owner) || "(document)"} ${rule}\n`;
  return tomlens.inspect(source, { policy }).comments.map(describeOne).join("");
}

function examplesIn(page) {
  const text = read(page);
  const blocks = [...text.matchAll(/^```(\w+) ?(\w*)\n(.*?)^```$/gms)].map(
    ({ 1: kind, 2: detail, 3: body, index }) => ({
      kind,
      detail,
      body,
      line: text.slice(0, index).split("\n").length,
    }),
  );
  return blocks.flatMap(({ kind, detail, body, line }, i) => {
    const source = blocks.slice(0, i).findLast((block) => block.kind === "toml")?.body;
    const next = blocks[i + 1]?.body;
    if (kind === "js" && body.includes('from "tomlens')) return { line, actual: () => printedBy(body), expected: next };
    if (kind === "edits") return { line, actual: () => edited(source, body), expected: next };
    if (kind !== "owners") return [];
    return { line, actual: () => owners(source, detail || undefined), expected: body.replace(/ +=> /g, " => ") };
  });
}

const withExamples = ["README.md", ...pages.map((name) => `docs/${name}`)]
  .map((page) => [page, examplesIn(page)])
  .filter(([, examples]) => examples.length);

describe.each(withExamples)("%s", (_page, examples) => {
  test.each(examples)("the example at line $line", ({ actual, expected }) => {
    expect(actual().trimEnd()).toBe(expected.trimEnd());
  });
});

test("docs/errors.md describes every error code, and no other", () => {
  const codes = [...read("engine/base/errors.ts").matchAll(/^ {2}\| "(.+)"/gm)].map(([, code]) => code);
  expect([...read("docs/errors.md").matchAll(/^\| `([^`]+)` +\|/gm)].map(([, code]) => code)).toEqual(codes);
});

test("the README lists every page", () => {
  expect(pages.filter((name) => !read("README.md").includes(`(docs/${name})`))).toEqual([]);
});
