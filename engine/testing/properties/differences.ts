// Random edits that set data over what is there, which the engine applies as a difference.
import assert from "node:assert/strict";
import type { Segment, TableForm } from "../../index.js";
import { formatValue } from "../../script/format-value.js";
import * as plain from "../plain.js";
import { at, type Plain, setAt } from "../plain.js";
import {
  type Edit,
  type EditMaker,
  isContainer,
  isKeyed,
  isTable,
  isWithin,
  pickForm,
  pickPath,
  type Situation,
  spell,
  words,
} from "./situation.js";
import type { State } from "./state.js";
import { isUnique, uncertain } from "./survivors.js";

/** A table or array with one child more. */
const grown = (value: Plain): Plain =>
  value instanceof Map ? new Map([...value, ["one more", 1n]]) : [...(value as Plain[]), new Map([["one more", 1n]])];

/** Sets data over what is there. What plainly survives keeps its comments, and takes no other element's. */
function setting({ data, state }: Situation, path: Segment[], value: Plain, as?: TableForm): Edit {
  const mayLose = uncertain(at(data, path) as Plain, value, path);
  const isOfElement = ({ rule, owner }: State["comments"][number], within: State): boolean =>
    rule === "same-line" && typeof owner.at(-1) === "number" && !isContainer(at(within.data, owner));
  return {
    script: `set ${spell(path)} = ${formatValue(value)}${words({ as })}`,
    call: (document) => document.set(path, value, { as }),
    model: (root) => setAt(root, path, value),
    refusals: /holds nothing else|no section can stand|takes its form/,
    mayLose,
    reorders: isContainer(value),
    check(after) {
      const [keysWere, keysAre] = [state, after].map(({ visits }) =>
        visits.filter((each) => each.form === "value" && isKeyed(each.path)).map((each) => JSON.stringify(each.path)),
      ) as [string[], string[]];
      const shared = (paths: string[], others: string[]): string[] => paths.filter((each) => others.includes(each));
      if (!as) assert.deepEqual(shared(keysAre, keysWere), shared(keysWere, keysAre), "keys that stay were reordered");
      for (const old of state.numbered) {
        const now = after.numbered.find(({ text }) => text === old.text);
        if (!now || !isOfElement(old, state) || !isOfElement(now, after) || isWithin(path, old.owner)) continue;
        const [was, is] = [at(data, old.owner), at(after.data, now.owner)];
        const isSameOwner =
          plain.isSame(was, is) || (!!plain.leadingWordOf(was) && plain.leadingWordOf(was) === plain.leadingWordOf(is));
        assert(
          isSameOwner || mayLose.some((each) => isWithin(old.owner, each)),
          `a comment changed its owner\n${old.text}`,
        );
      }
    },
  };
}

export const DIFFERENCES: Record<string, EditMaker> = {
  replace(situation) {
    const { random, data } = situation;
    const path = pickPath(situation, random.oneIn(2) ? isContainer : () => true) ?? [];
    const old = at(data, path) as Plain;
    const value = !path.length || random.oneIn(2) ? plain.varied(random, old) : plain.randomValue(random);
    return setting(situation, path, value, path.length && random.oneIn(8) ? pickForm(random) : undefined);
  },
  writeBack(situation) {
    const { random, data } = situation;
    const list = pickPath(situation, (value) => Array.isArray(value) && value.length > 1);
    if (!list) return undefined;
    const changed = setAt(structuredClone(data), list, plain.rearranged(random, at(data, list) as Plain[]));
    const path = list.slice(0, random.oneIn(2) ? undefined : random.below(list.length));
    return setting(situation, path, at(changed, path) as Plain);
  },
  reparent(situation) {
    const { random, data, state } = situation;
    const from = pickPath(situation, (value, path) => isContainer(value) && path.length > 0 && isKeyed(path));
    const parent =
      from && pickPath(situation, (value, path) => isTable(value) && isKeyed(path) && !isWithin(path, from));
    if (!from || !parent) return undefined;
    const moved = at(data, from) as Plain;
    const to = [...parent, ...(random.oneIn(3) ? ["new"] : []), ...from.slice(-1)];
    if (at(data, to.slice(0, parent.length + 1)) !== undefined || !isUnique(data, moved)) return undefined;
    const changed = setAt(structuredClone(data), to, random.oneIn(2) ? moved : grown(moved));
    plain.removeAt(changed, from, () => false);
    if (!isUnique(changed, at(changed, to) as Plain)) return undefined;
    const check = ({ numbered }: State): void =>
      assert.equal(numbered.length, state.numbered.length, "an item lost a comment with its parent");
    return { ...setting(situation, [], changed), check };
  },
  /** Anything goes anywhere, and may change on the way. Which comments survive is open, but none is copied. */
  reshape(situation) {
    const { random, data } = situation;
    const from = pickPath(situation, (_, path) => path.length > 0);
    const parent = from && pickPath(situation, (value, path) => isContainer(value) && !isWithin(path, from));
    if (!from || !parent) return undefined;
    const [old, holder] = [at(data, from) as Plain, at(data, parent)];
    const value = random.pick([old, old, plain.varied(random, old), [old, plain.varied(random, old)]]);
    const key = Array.isArray(holder)
      ? random.below(holder.length + 1)
      : from.findLast((each) => typeof each === "string");
    const to = [...parent, key as Segment];
    const changed = setAt(structuredClone(data), to, structuredClone(value));
    if (!isWithin(from, to)) plain.removeAt(changed, from, () => false);
    const { check: _, ...edit } = setting(situation, [], changed);
    return { ...edit, mayLose: [[]] };
  },
};
