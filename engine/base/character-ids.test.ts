import { expect, test } from "vitest";
import { Random } from "../testing/random.js";
import { applyChanges, invertChanges } from "./changes.js";
import { CharacterIds } from "./character-ids.js";

const idsOf = (ids, text) => Array.from(text, (_, offset) => ids.at(offset));

function randomChanges(random, length) {
  const changes = [];
  for (let from = random.below(12); from <= length; ) {
    const to = Math.min(length, from + random.below(3));
    changes.push({ from, to, insert: "#".repeat(random.below(4)) });
    from = to + random.below(40) + +(to === length);
  }
  return changes;
}

test("a character keeps its id through any changes, and is found by it", () => {
  for (let seed = 1; seed <= 40; seed++) {
    const random = new Random(seed);
    let text = "a".repeat(60);
    const ids = new CharacterIds(text.length);
    for (let round = 0; round < 25; round++) {
      const changes = randomChanges(random, text.length);
      const inverse = invertChanges(text, changes);
      const wanted = idsOf(ids, text);
      const firstNew = ids.next;
      for (const [i, { from, to, insert }] of [...changes.entries()].reverse()) {
        if (insert !== inverse[i].insert) wanted.splice(from, to - from, ...Array.from(insert, () => "new"));
      }
      ids.record(changes, inverse);
      text = applyChanges(text, changes);
      const found = idsOf(ids, text);
      expect(found.map((id) => (id < firstNew ? id : "new"))).toEqual(wanted);
      expect(new Set(found).size).toBe(found.length);
      const original = found.filter((id) => ids.isOriginal(id));
      expect(original.map((id) => found[ids.offsetOf(id)])).toEqual(original);
      const offsets = Array.from({ length: 60 }, (_, id) => ids.offsetOf(id));
      expect(offsets).toEqual(offsets.toSorted((a, b) => a - b));
    }
  }
});

test("a renamed key keeps the id of its first character, until the change is taken back", () => {
  const ids = new CharacterIds(5);
  const undo = ids.checkpoint();
  const changes = [{ from: 0, to: 1, insert: "long" }];
  ids.record(changes, invertChanges("a = 1", changes));
  expect([ids.at(0), ids.isOriginal(ids.at(1)), ids.at(4)]).toEqual([0, false, 1]);
  undo();
  expect(ids.at(4)).toBe(4);
});
