// Random edits that write values and comments: each as a call, as a line of script, and as what it does to plain data.
import { inspect, type Segment } from "../../index.js";
import { formatValue } from "../../script/format-value.js";
import { randomDocument } from "../documents.js";
import * as plain from "../plain.js";
import { at, childrenOf, type Plain, setAt } from "../plain.js";
import {
  type EditMaker,
  isContainer,
  isKeyed,
  isTable,
  pickForm,
  pickNewPath,
  pickPath,
  pickTargets,
  spell,
  words,
} from "./situation.js";
import { isNumbered } from "./state.js";

export const WRITING: Record<string, EditMaker> = {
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
    const { random, document: edited } = situation;
    const { pattern = [], paths = [[]] } = (random.oneIn(8) ? undefined : pickTargets(situation)) ?? {};
    const place = random.pick(["above", "beside"] as const);
    const text = random.pick(["", "new", place === "above" ? "new\n\nnew = 1" : "[new]"]);
    return {
      script: `comment ${spell(pattern)} ${place} = ${formatValue(text)}`,
      call: (document) => document.comment(pattern, place, text),
      refusals: /no line to itself/,
      replaces: paths.flatMap((path) => edited.getComment(path, place)?.split("\n") ?? []),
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
