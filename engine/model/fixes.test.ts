import { expect, test } from "vitest";
import { applyChanges } from "../base/changes.js";
import { inspect } from "../index.js";
import { randomDocument } from "../testing/documents.js";
import { Random } from "../testing/random.js";

const TYPED = ["abc#123", "http://x.org/#top", "1;", "1; b = 2", "'it's'", `"abc'`, "2024-1-5", "“x”", "//x", "True"];
const MARKS = [..."\"'#;,=[]{}\\: \n”\xa0", "//", '"""'];

/** A generated document with a few slips of the hand. */
function brokenDocument(random: Random): string {
  let text = randomDocument(random);
  for (let slips = 1 + random.below(3); slips; slips--) {
    const at = random.below(text.length + 1);
    const head = text.slice(0, at);
    const rest = text.slice(at);
    const slipped = [
      rest.slice(1),
      random.pick(MARKS) + rest,
      random.pick(MARKS) + rest.slice(1),
      rest.replace(/[^\w\s]/, ""),
      rest.replace(/= *[^\s,[{]+/, `= ${random.pick(TYPED)}`),
      rest.replace(/^\[.*\n.*\n/m, "$&$&"),
    ];
    text = head + random.pick(slipped);
  }
  return text;
}

const errorsOf = (text: string) => inspect(text).diagnostics.filter(({ severity }) => severity === "error");
const lettersOf = (text: string): number => text.replace(/[^\p{L}1-9]/gu, "").length;

function withoutComments(text: string): string {
  const cuts = inspect(text).comments.map(({ from, to }) => ({ from, to, insert: "" }));
  return applyChanges(text, cuts);
}

/** What a broken string hides or another language marks was still typed as a comment, if it has a space or a generated text. */
const TYPED_COMMENT = /(?:(?<!\S)(?:#|;|\/\/)|#[ c]).*/g;

test("a fix drops no text, moves none into a comment, and adds no error", () => {
  let tried = 0;
  for (let seed = 0; seed < Number(process.env.SEQUENCES ?? 1000); seed++) {
    const text = brokenDocument(new Random(seed));
    const errors = errorsOf(text);
    for (const { fixes, from } of errors) {
      for (const { title, changes } of fixes ?? []) {
        const fixed = applyChanges(text, changes);
        const context = `seed ${seed}, "${title}" at ${from}\n${text}\n--------\n${fixed}`;
        const codes = errors.map(({ code }) => code);
        const left = errorsOf(fixed).map(({ code }) => code);
        expect(left.length, context).toBeLessThan(errors.length);
        expect(codes, context).toEqual(expect.arrayContaining(left));
        tried++;
        // These leave out a header or a key that says the same again.
        if (/^(Join the two|Move it)/.test(title)) continue;
        expect(lettersOf(fixed), context).toBeGreaterThanOrEqual(lettersOf(text));
        const code = withoutComments(text).replace(TYPED_COMMENT, "");
        expect(lettersOf(withoutComments(fixed)), context).toBeGreaterThanOrEqual(lettersOf(code));
      }
    }
  }
  expect(tried).toBeGreaterThan(300);
});

test("in a text with very many errors the first have fixes, and the last none", () => {
  const errors = errorsOf(Array.from({ length: 2000 }, (_, i) => `k${i} = word`).join("\n"));
  expect([errors[0]?.fixes?.length, errors[900]?.fixes]).toEqual([1, undefined]);
});
