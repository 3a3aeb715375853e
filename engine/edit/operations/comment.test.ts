import { expect, test } from "vitest";
import { POLICIES } from "../../decor/policy-names.js";
import { parse, TomlError } from "../../index.js";
import { randomDocument } from "../../testing/documents.js";
import { Random } from "../../testing/random.js";

/** Each could be taken for something that is not the item's comment. */
const TEXTS = [
  "note",
  "Plugins",
  "these two",
  "b = 1",
  '"x",',
  "[t]",
  "=== A ===",
  "Copyright 2031",
  "@next",
  "\na\n\nb",
];

function checkRoundTrip(seed: number): void {
  const random = new Random(seed);
  const options = { policy: random.oneIn(3) ? random.pick(POLICIES) : undefined };
  const source = randomDocument(random);
  const paths = parse(source)
    .walk()
    .map(({ path }) => path);
  const path = random.oneIn(10) ? [] : random.pick([[], ...paths]);
  const place = random.oneIn(4) ? "beside" : "above";
  const [first, second] = [random.pick(TEXTS), random.pick(TEXTS)];
  const context = `seed ${seed}: ${JSON.stringify([path, place, first, second, options])}\n${source}`;
  const document = parse(source, options);
  try {
    document.comment(path, place, first);
  } catch (error) {
    if (error instanceof TomlError && error.code === "cannot-represent") return;
    throw error;
  }
  const fresh = parse(document.toString(), options);
  expect([document.getComment(path, place), fresh.getComment(path, place)], context).toEqual([first, first]);
  if (place === "beside" && second.includes("\n")) return;
  const once = parse(source, options).comment(path, place, second);
  const nonBlank = (text: unknown) => `${text}`.split(/\r?\n/).filter((line) => line.trim());
  expect(fresh.comment(path, place, second).getComment(path, place), context).toBe(second);
  expect(nonBlank(fresh), context).toEqual(nonBlank(once));
}

test("what comment writes, getComment reads back, and a second call replaces it", () => {
  for (let seed = 0; seed < Number(process.env.SEQUENCES ?? 1500); seed++) checkRoundTrip(seed);
});
