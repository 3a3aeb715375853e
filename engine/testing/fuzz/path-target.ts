import assert from "node:assert/strict";
import { isDeepStrictEqual } from "node:util";
import { formatPath, parse, parsePath, TomlError } from "../../index.js";
import { agreedValidity, isSameData, smolData } from "../oracles.js";
import { mutate } from "./mutate.js";
import { PATH_SEEDS, PATH_TOKENS, TOML_SEEDS } from "./seeds.js";
import { specOverrules } from "./spec-exceptions.js";
import { assertWithin, orTomlError, type Target } from "./target.js";

const QUOTED = /"(?:\\.|[^"\\])*"|'[^']*'/g;

/** After any leading dot, a path of keys alone is spelled as a TOML key, so the reference parsers can judge it. */
function assertReadsAsKey(path: string, segments: readonly unknown[] | TomlError): void {
  if (/[[*=#\n\uFEFF]|^\s*\.?\s*$/.test(path.replace(QUOTED, "key"))) return;
  const pair = `${path.replace(/^\.(?=\S)/, "")} = 1`;
  const valid = agreedValidity(pair);
  if (segments instanceof TomlError) {
    const asPair = orTomlError(() => parse(pair));
    assert(!valid || specOverrules(pair, asPair), "a valid key is refused as a path");
    return;
  }
  assert(valid !== false, "an invalid key is accepted as a path");
  const nested = segments.reduceRight((child, key) => Object.fromEntries([[key, child]]), 1);
  assert(!valid || isSameData(nested, smolData(pair)), "the keys differ from smol-toml's");
}

export const pathTarget: Target<{ source: string; path: string }> = {
  generate: (random) => ({
    source: random.pick(TOML_SEEDS),
    path: mutate(random.pick(PATH_SEEDS), random, { seeds: PATH_SEEDS, tokens: PATH_TOKENS }),
  }),

  check({ source, path }) {
    orTomlError(() => parse(source).get(path));
    const segments = orTomlError(() => parsePath(path));
    assertReadsAsKey(path, segments);
    if (segments instanceof TomlError) {
      assertWithin(segments, path, `the range of ${segments.code}`);
      return false;
    }
    assert(isDeepStrictEqual(parsePath(formatPath(segments)), segments), "the formatted path reads back differently");
    return true;
  },
};
