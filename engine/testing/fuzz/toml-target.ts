import assert from "node:assert/strict";
import { type Document, inspect, type Options, parse, type SyntaxNode, TomlError } from "../../index.js";
import { read } from "../../read.js";
import { agreedValidity, eslintTree, isSameData, smolData, smolMisreads } from "../oracles.js";
import type { Random } from "../random.js";
import { mutate } from "./mutate.js";
import { TOML_TOKENS } from "./seeds.js";
import { specOverrules } from "./spec-exceptions.js";
import { applyInOrder, assertWithin, orTomlError, type Target } from "./target.js";

const LONGEST_WHOLE_SEED = 600;

/** A seed, or a few of its lines: in a long text one mistake would hide all the others. */
export function pickDocument(random: Random, documents: readonly string[]): string {
  const text = random.pick(documents);
  if (text.length <= LONGEST_WHOLE_SEED && random.oneIn(2)) return text;
  const from = text.lastIndexOf("\n", random.below(text.length)) + 1;
  const lines = text.slice(from, from + 4 * LONGEST_WHOLE_SEED).split("\n");
  return `${lines.slice(0, 1 + random.below(12)).join("\n")}\n`;
}

/** Returns where the node's leaves end. */
function assertCovers(node: SyntaxNode, from: number): number {
  assert(node.from === from && node.to >= from, `a ${node.kind} node leaves a gap or overlaps`);
  if (!node.children?.length) return node.to;
  const end = node.children.reduce((position, child) => assertCovers(child, position), from);
  assert(end === node.to, `a ${node.kind} node does not end with its children`);
  return end;
}

const inOrder = (data: unknown): string => JSON.stringify(data, (_, each) => (typeof each === "bigint" ? "" : each));

/** Checks that `read` gives the data or the error that `parse` does. Says whether the source is valid. */
export function assertReadsAlike(source: string | Uint8Array, options?: Options): boolean {
  const expected = orTomlError(() => parse(source, options).toJS());
  const actual = orTomlError(() => read(source, options));
  assert.deepEqual(actual, expected, "read and parse disagree");
  assert(inOrder(actual) === inOrder(expected), "read and parse order the keys differently");
  return !(expected instanceof TomlError);
}

/** Checks that `inspect` is sound, and that `parse` and `read` agree with it. */
function readEveryWay(source: string, options: Options): Document | TomlError {
  const { tree, diagnostics, comments } = inspect(source, options);
  assert(assertCovers(tree, 0) === source.length, "the tree does not end with the text");
  for (const diagnostic of diagnostics) {
    for (const { changes } of diagnostic.fixes ?? []) {
      assert(applyInOrder(source, changes) !== source, `a fix of ${diagnostic.code} changes nothing`);
    }
    for (const range of [diagnostic, ...(diagnostic.related ?? [])]) {
      assertWithin(range, source, `a range of ${diagnostic.code}`);
    }
  }
  for (const comment of comments) {
    assertWithin(comment, source, "a comment");
    assert(source[comment.from] === "#", "an attribution is not at a comment");
  }
  const document = orTomlError(() => parse(source, options));
  const hasError = diagnostics.some(({ severity }) => severity === "error");
  assert(hasError === document instanceof TomlError, "inspect and parse disagree");
  assert(document instanceof TomlError || document.toString() === source, "the text did not come back");
  assertReadsAlike(source, options);
  return document;
}

function assertVerdict(source: string, document: Document | TomlError, valid: boolean, version: string): void {
  if (specOverrules(source, document)) return;
  if (document instanceof TomlError) assert(!valid, `valid TOML ${version} is refused with ${document.code}`);
  else assert(valid, `invalid TOML ${version} is accepted`);
}

export const tomlTarget: Target<{ source: string }> = {
  generate: (random, documents) => ({
    source: mutate(pickDocument(random, documents), random, { seeds: documents, tokens: TOML_TOKENS }),
  }),

  check({ source }) {
    const document = readEveryWay(source, { version: "1.1", policy: "paragraph" });
    const older = readEveryWay(source, { version: "1.0", policy: source.length % 2 ? "prefix" : "container" });
    const valid = agreedValidity(source);
    if (valid !== undefined) {
      assertVerdict(source, document, valid, "1.1");
      // Only one of the two parsers reads 1.0, so it is heard where they agree on 1.1.
      assertVerdict(source, older, valid && eslintTree(source, "1.0") !== undefined, "1.0");
    }
    if (document instanceof TomlError) return false;
    const data = document.toJS();
    assert(!valid || smolMisreads(source) || isSameData(data, smolData(source)), "the data differs from smol-toml's");
    return true;
  },
};
