import assert from "node:assert/strict";
import { isDeepStrictEqual } from "node:util";
import { POLICIES } from "../../decor/policy-names.js";
import { formatPath, inspect, type Options, parse, runScript, TomlError } from "../../index.js";
import type { Segment } from "../../values/types.js";
import { agreedValidity, smolData } from "../oracles.js";
import type { Random } from "../random.js";
import { mutate } from "./mutate.js";
import { SCRIPT_SEEDS, SCRIPT_TOKENS, SCRIPT_VALUES, TOML_TOKENS } from "./seeds.js";
import { applyInOrder, assertWithin, orTomlError, type Target } from "./target.js";
import { pickDocument } from "./toml-target.js";

function pathsIn(value: unknown, path: Segment[] = []): Segment[][] {
  if (typeof value !== "object" || !value) return [path];
  const children = Array.isArray(value) ? [...value.entries()] : Object.entries(value);
  return [path, ...children.flatMap(([key, child]) => pathsIn(child, [...path, key]))];
}

/** Fills a seed line with the document's own paths and keys, so that most commands get to make an edit. */
function writeCommand(random: Random, paths: readonly Segment[][]): string {
  const parts: Record<string, () => string> = {
    PATH: () => {
      const path = random.pick(paths);
      const spelled = formatPath(path.slice(0, random.oneIn(3) ? -1 : undefined));
      return random.oneIn(10) ? spelled.replace(/\[\d+\]/, "[*]").replace(/(^|\.)[\w-]+$/, "$1*") : spelled;
    },
    KEY: () => formatPath([String(random.pick(paths).at(-1) ?? "fresh")]),
    VALUE: () => random.pick(SCRIPT_VALUES),
  };
  const line = random.pick(SCRIPT_SEEDS).replace(/PATH|KEY|VALUE/g, (name) => parts[name]?.() || ".");
  // A key under the document's path, `.`, is spelled alone.
  return line.replace(" ..", " ");
}

const isValid = (text: string, options: Options): boolean =>
  !(orTomlError(() => parse(text, options)) instanceof TomlError);

const commentsIn = (text: string): string[] =>
  inspect(text)
    .comments.map(({ from, to }) => text.slice(from, to).trimEnd())
    .sort();

/** Whether the commands so far may have left owners, or knowledge of what was disabled, that the text alone does not show. */
const carriesMore = (earlier: string, text: string, { policy }: Options): boolean =>
  earlier !== "" && commentsIn(text).length > 0 && (policy === "paragraph" || /own|disable/.test(earlier));

/** Checks a command that turned `before` into `after`, following the `earlier` ones of its script. */
function assertStep(earlier: string, command: string, before: string, after: string, options: Options): void {
  const name = command.replace(/\W.*/s, "");
  if (!carriesMore(earlier, before, options)) {
    // Not on the first line, where a byte-order mark would be skipped.
    assert(runScript(before, `\n${command}`, options).text === after, `${name} acts differently on a fresh parse`);
  }
  if (/^(convert|style|comment|format|note|blank|space)$/.test(name)) {
    assert(isDeepStrictEqual(parse(before).toTagged(), parse(after).toTagged()), `${name} changed the data`);
  }
  if (/^(convert|style|format|sort|rename|move|blank|space)$/.test(name)) {
    assert(isDeepStrictEqual(commentsIn(before), commentsIn(after)), `${name} lost or added a comment`);
  }
}

export const scriptTarget: Target<{ source: string; script: string; policy: string; version: string }> = {
  generate(random, documents) {
    const seed = pickDocument(random, documents);
    const source = random.oneIn(3) ? mutate(seed, random, { seeds: documents, tokens: TOML_TOKENS }) : seed;
    const paths = pathsIn(smolData(source));
    const script = Array.from({ length: 1 + random.below(4) }, () => writeCommand(random, paths)).join("\n");
    return {
      source,
      script: random.oneIn(3) ? script : mutate(script, random, { seeds: SCRIPT_SEEDS, tokens: SCRIPT_TOKENS }),
      policy: random.pick(POLICIES),
      version: random.oneIn(4) ? "1.0" : "1.1",
    };
  },

  check({ source, script, policy, version }) {
    // Shrinking empties these two, which then stand for the defaults.
    const options: Options = {
      policy: POLICIES.find((name) => name === policy) ?? "paragraph",
      version: version === "1.0" ? "1.0" : "1.1",
    };
    const { text, changes, diagnostics, steps } = runScript(source, script, options);
    assert(applyInOrder(source, changes) === text, "the changes do not produce the text");
    for (const diagnostic of diagnostics) {
      assertWithin(diagnostic, diagnostic.in === "source" ? source : script, `the range of ${diagnostic.code}`);
    }
    if (text === source) return false;
    assert(isValid(source, options), "an invalid source was edited");
    assert(isValid(text, options), "a valid source became invalid");
    assert(agreedValidity(text) !== false || !agreedValidity(source), "both reference parsers refuse the result");
    let before = source;
    for (const step of steps) {
      const after = applyInOrder(before, step.changes);
      assertStep(script.slice(0, step.from), script.slice(step.from, step.to), before, after, options);
      before = after;
    }
    return true;
  },
};
