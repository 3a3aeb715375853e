// Random edits that write values and comments: each as a call, as a line of script, and as what it does to plain data.
import assert from "node:assert/strict";
import { inspect, type Segment, type TableForm } from "../../index.js";
import { formatValue } from "../../script/format-value.js";
import { randomDocument } from "../documents.js";
import * as plain from "../plain.js";
import { at, childrenOf, type Plain, setAt } from "../plain.js";
import {
  type Edit,
  type EditMaker,
  isContainer,
  isTable,
  isWithin,
  pickForm,
  pickNewPath,
  pickPath,
  pickTargets,
  type Situation,
  spell,
  words,
} from "./situation.js";
import { isNumbered, type State } from "./state.js";
import { isUnique, uncertain } from "./survivors.js";

const isKeyed = (path: Segment[]): boolean => path.every((key) => typeof key === "string");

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

export const WRITING: Record<string, EditMaker> = {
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
    const changed = setAt(structuredClone(data), to, moved);
    plain.removeAt(changed, from, () => false);
    if (!isUnique(changed, moved)) return undefined;
    const check = ({ numbered }: State): void =>
      assert.equal(numbered.length, state.numbered.length, "an item lost a comment with its parent");
    return { ...setting(situation, [], changed), check };
  },
  add(situation) {
    const { random, data } = situation;
    const path = pickNewPath(situation);
    if (!path) return undefined;
    const value = plain.randomValue(random);
    const sibling = random.pick(childrenOf(at(data, path.slice(0, -1))))?.[0] as string | undefined;
    const place = random.pick([{}, {}, { sorted: true }, { fit: true }, { before: sibling }, { after: sibling }]);
    const options = { ...place, as: random.oneIn(3) ? pickForm(random) : undefined };
    return {
      script: `set ${spell(path)} = ${formatValue(value)}${words(options)}`,
      call: (document) => document.set(path, value, options),
      model: (root) => setAt(root, path, value),
      refusals: options.as === "table" ? /no section can stand/ : undefined,
      only: "adds",
    };
  },
  setInEach(situation) {
    const { random, data } = situation;
    const parent = pickPath(situation, isContainer) ?? [];
    const keys = Array.from({ length: 1 + random.below(2) }, () => random.pick(["new", "key"]));
    const pattern = [...parent, { wildcard: "key" } as const, ...keys];
    const value = plain.randomValue(random);
    const paths = childrenOf(at(data, parent))
      .filter(([, child]) => isTable(child) && (keys.length < 2 || isTable(at(child, keys.slice(0, 1)) ?? new Map())))
      .map(([key]) => [...parent, key, ...keys]);
    return {
      script: `set ${spell(pattern)} = ${formatValue(value)}`,
      call: (document) => document.set(pattern, value),
      model: (root) => paths.reduce((each, path) => setAt(each, path, value), root),
      mayLose: paths,
    };
  },
  insert(situation) {
    const { random, data } = situation;
    const path = pickPath(situation, Array.isArray);
    if (!path) return undefined;
    const list = at(data, path) as Plain[];
    const { length } = list;
    const index = random.oneIn(2) ? length : random.below(length + 1);
    const value = random.oneIn(2) ? plain.randomTable(random) : plain.randomValue(random);
    const next = at(data, [...path, index]);
    const isSelected =
      next !== undefined && random.oneIn(3) && list.filter((each) => plain.isSame(each, next)).length === 1;
    const place = [...path, isSelected ? { where: [], equals: formatValue(next) } : index];
    return {
      script: `insert ${spell(place)} = ${formatValue(value)}`,
      call: (document) => document.insert(place, value),
      model: (root) => setAt(root, path, list.toSpliced(index, 0, value)),
      refusals: isTable(value) ? undefined : /holds nothing else/,
      only: "adds",
    };
  },
  append(situation) {
    const { random, data } = situation;
    const path = random.oneIn(6) ? pickNewPath(situation) : pickPath(situation, Array.isArray);
    if (!path) return undefined;
    const old = (at(data, path) ?? []) as Plain[];
    const value =
      (random.oneIn(3) && random.pick(old)) ||
      (random.oneIn(2) ? plain.randomTable(random) : plain.randomValue(random));
    const place = random.pick([{}, {}, { sorted: true }, { fit: true }]);
    const as = isTable(value) && random.oneIn(4) ? random.pick(["inline", "table"] as const) : undefined;
    const options = { ...place, unique: random.oneIn(3), as };
    return {
      script: `append ${spell(path)} = ${formatValue(value)}${words(options)}`,
      call: (document) => document.append(path, value, options),
      model(root, result) {
        if (options.unique && old.some((each) => plain.isSame(each, value))) return root;
        const now = (at(result, path) ?? []) as Plain[];
        const index = Object.keys(place).length ? old.findIndex((each, i) => !plain.isSame(each, now[i])) : -1;
        return setAt(root, path, old.toSpliced(index < 0 ? old.length : index, 0, value));
      },
      refusals: as ? /no section can stand|takes? (its|that) form/ : isTable(value) ? undefined : /holds nothing else/,
      reorders: !!as,
      only: as ? undefined : "adds",
    };
  },
  comment(situation) {
    const { random, state } = situation;
    const { pattern = [], paths = [[]] } = (random.oneIn(8) ? undefined : pickTargets(situation)) ?? {};
    const place = random.pick(["above", "beside"] as const);
    const text = random.pick(["", "new", place === "above" ? "new\n\nnew = 1" : "[new]"]);
    return {
      script: `comment ${spell(pattern)} ${place} = ${formatValue(text)}`,
      call: (document) => document.comment(pattern, place, text),
      refusals: /no line to itself/,
      replaces: paths.flatMap((path) => state.document.getComment(path, place)?.split("\n") ?? []),
    };
  },
  merge(situation) {
    const { random, data, state } = situation;
    const path = (random.oneIn(5) ? pickNewPath(situation) : pickPath(situation, isTable)) ?? [];
    // Its comments get other numbers than the document's.
    const toml = randomDocument(random, { firstComment: (1000 + random.below(1e9)) * 1000 });
    const delta = plain.readPlain(toml);
    const options = { appendArrays: random.oneIn(2), keepExisting: random.oneIn(3) };
    const comes = (owner: Segment[]): boolean => {
      if (!options.keepExisting) return owner.length > 0 || at(data, path) !== undefined;
      const known = owner.findIndex((_, i) => at(data, [...path, ...owner.slice(0, i + 1)]) === undefined);
      return known >= 0 && isKeyed(owner.slice(0, known + 1)) && isTable(at(data, [...path, ...owner.slice(0, known)]));
    };
    return {
      script: `merge ${spell(path)} = ${formatValue(toml)}${words(options)}`,
      call: (document) => document.merge(path, toml, options),
      model: (root) => setAt(root, path, plain.merged(at(root, path), delta, options)),
      brings: inspect(toml, state.options)
        .comments.filter(({ rule, owner }) => rule !== "directive" && comes(owner))
        .map(({ from, to }) => toml.slice(from, to))
        .filter((text) => isNumbered({ text })),
      refusals: /holds nothing else|TOML 1\.1/,
      mayLose: options.keepExisting ? [] : plain.allPaths(delta, path).slice(1),
      reorders: true,
      only: options.keepExisting ? "adds" : undefined,
    };
  },
};
