import { expect, test } from "vitest";
import { parse, runScript } from "../../index.js";
import { randomDocument } from "../../testing/documents.js";
import { smolData } from "../../testing/oracles.js";
import { isSame, readPlain } from "../../testing/plain.js";
import { EDITS } from "../../testing/properties/sequence.js";
import { State } from "../../testing/properties/state.js";
import { Random } from "../../testing/random.js";
import { scriptChange } from "./diff.js";

/** For a longer run: DIFF_PAIRS=20000 npx vitest run engine/compare/diff/properties --testTimeout=0 */
const count = Number(process.env.DIFF_PAIRS ?? 120);

/** After a few commands of any kind. */
function scripted(random, text, options) {
  let state = new State(text, options);
  for (let left = 1 + random.below(3); left; ) {
    const edit = random.pick(Object.values(EDITS))({
      random,
      state,
      data: state.data,
      document: parse(state.text, options),
    });
    if (!edit) continue;
    state = new State(runScript(state.text, edit.script, options).text, options);
    left--;
  }
  return state.text;
}

/** After a line was deleted, moved, pasted in, commented out or brought back, as in a text editor. */
function retyped(random, text) {
  const linesOf = (some) => some.replace("\uFEFF", "").split(/(?<=\n)/);
  const pasted = linesOf(randomDocument(random).replace(/\r?\n/g, text.includes("\r") ? "\r\n" : "\n"));
  for (;;) {
    const lines = linesOf(text);
    const at = random.below(lines.length);
    random.pick([
      () => lines.splice(at, 1),
      () => lines.splice(random.below(lines.length), 0, ...lines.splice(at, 1)),
      () => lines.splice(at, 0, random.pick(pasted)),
      () => lines.splice(at, 1, `# ${lines[at]}`),
      () => lines.splice(at, 1, lines[at].replace(/# ?/, "")),
    ])();
    if (smolData(lines.join("")) !== undefined) return lines.join("");
    if (smolData(text) === undefined) return text;
  }
}

/** Mixed line endings, and spaces within a header or around a dot, have no command. Nor has a reopened table. */
const canBeSaid = (text) =>
  smolData(text) !== undefined &&
  !(/\r/.test(text) && /(?<!\r)\n/.test(text)) &&
  !/ \. |^\s*\[ .* \]\s*(#|$)/m.test(text);

test.each([
  // Their scripts are ten times as long.
  ["an unrelated document", count / 3, (random) => randomDocument(random, { mayReopen: true })],
  ["the document after some commands", count, scripted],
  ["the document after a line was retyped", count, retyped],
])("the script gives the data of %s, in %i pairs", (_, pairs, makeAfter) => {
  let [sayable, exact] = [0, 0];
  for (let seed = 1; seed <= pairs; seed++) {
    const random = new Random(seed);
    const options = { version: "1.1", policy: random.pick(["paragraph", "paragraph", "prefix", "container"]) };
    const before = randomDocument(random, { mayReopen: true });
    const after = makeAfter(random, before, options);
    const { commands, text, unsaid } = scriptChange(before, after, options);
    const result = runScript(before, commands.join("\n"), options);
    const example = [`seed ${seed}`, before, after, ...commands].join("\n--------\n");
    expect(
      result.steps.map(({ outcome }) => outcome),
      example,
    ).toEqual(commands.map(() => "applied"));
    expect(result.text, example).toBe(text);
    expect(isSame(readPlain(text), readPlain(after)), example).toBe(true);
    expect(unsaid.length === 0, example).toBe(text === after);
    if (!canBeSaid(before) || !canBeSaid(after)) continue;
    sayable++;
    exact += Number(text === after);
  }
  // A few still differ, as when one key has other quotes in each of its headers.
  expect(exact / sayable).toBeGreaterThan(0.9);
});
