// Random edits, each as a call, as a line of script, and as what it should do to plain data.
import { STYLES } from "../edit/operations/style.js";
import { type Document, formatPath, inspect, type PathSegment, type PolicyName, type Segment } from "../index.js";
import { formatValue } from "../script/format-value.js";
import { KEYS, randomDocument } from "./documents.js";
import * as plain from "./plain.js";
import { at, childrenOf, type Plain, type PlainTable, setAt } from "./plain.js";
import type { Random } from "./random.js";

export interface Edit {
  script: string;
  call(document: Document): void;
  /** Changes the data, or gives other data in its place. */
  model?(data: PlainTable): PlainTable | undefined;
  /** The reasons for which it may be refused. */
  refusals?: RegExp;
  /** The items whose comments may go, and those whose comments must. */
  mayLose?: Segment[][];
  mustLose?: Segment[][];
  /** Comment lines that it may write over, whoever owns them, without their marks. */
  replaces?(document: Document): string[];
  /** Comments that it must write. */
  brings?: string[];
  reorders?: boolean;
  /** Whether, spaces aside, it only adds text or only takes text away. */
  only?: "adds" | "removes" | undefined;
}

export interface Situation {
  random: Random;
  data: PlainTable;
  policy: PolicyName | undefined;
  /** Whether the table or array at a path exists only through its children. */
  vanishes(path: Segment[]): boolean;
}

const spell = (path: readonly PathSegment[]): string => formatPath(path) || ".";
const words = (options: Record<string, unknown>): string =>
  Object.entries(options)
    .map(([word, value]) => (!value ? "" : value === true ? ` ${word}` : ` ${word} ${spell([String(value)])}`))
    .join("");

const isTable = (value: Plain | undefined): boolean => value instanceof Map;
const isContainer = (value: Plain | undefined): boolean => typeof value === "object";
const SECTIONS_ONLY = "holds nothing else|no section can stand";

function pickPath({ random, data }: Situation, fits: (value: Plain | undefined, path: Segment[]) => boolean) {
  return random.pick(plain.allPaths(data).filter((path) => fits(at(data, path), path))) as Segment[] | undefined;
}

/** A path to any item but the document, now and then with a wildcard for its last step, and what it matches. */
function pickTargets(situation: Situation, fits = (_: Plain | undefined) => true) {
  const path = pickPath(situation, (value, { length }) => length > 0 && fits(value));
  if (!path || !situation.random.oneIn(4)) return path && { pattern: path, paths: [path] };
  const parent = path.slice(0, -1);
  const paths = childrenOf(at(situation.data, parent)).map(([key]) => [...parent, key]);
  return { pattern: [...parent, { wildcard: "key" } as const], paths };
}

/** A path that is missing from a table, by one key or more. */
function pickNewPath(situation: Situation): Segment[] | undefined {
  const { random, data } = situation;
  const path = [...(pickPath(situation, isTable) ?? []), random.pick(KEYS)];
  if (at(data, path) !== undefined) return undefined;
  while (random.oneIn(4)) path.push(random.pick(KEYS));
  return path;
}

const pickForm = (random: Random) => random.pick(["inline", "table", "dotted"] as const);

export const EDITS: Record<string, (situation: Situation) => Edit | undefined> = {
  replace(situation) {
    const { random, data } = situation;
    const path = pickPath(situation, random.oneIn(2) ? isContainer : () => true) ?? [];
    const value =
      !path.length || random.oneIn(2) ? plain.varied(random, at(data, path) as Plain) : plain.randomValue(random);
    const as = path.length && random.oneIn(8) ? pickForm(random) : undefined;
    return {
      script: `set ${spell(path)} = ${formatValue(value)}${words({ as })}`,
      call: (document) => document.set(path, value, { as }),
      model: (root) => setAt(root, path, value),
      refusals: new RegExp(`${SECTIONS_ONLY}|takes its form`),
      mayLose: [path],
      reorders: true,
    };
  },
  add(situation) {
    const { random, data } = situation;
    const path = pickNewPath(situation);
    if (!path) return undefined;
    const value = plain.randomValue(random);
    const sibling = random.pick(childrenOf(at(data, path.slice(0, -1))))?.[0] as string | undefined;
    const place = random.pick([{}, {}, { sorted: true }, { before: sibling }, { after: sibling }]);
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
    const { length } = at(data, path) as Plain[];
    const index = random.oneIn(2) ? length : random.below(length + 1);
    const value = random.oneIn(2) ? plain.randomTable(random) : plain.randomValue(random);
    const appends = index === length && random.oneIn(2);
    return {
      script: `${appends ? `append ${spell(path)}` : `insert ${spell([...path, index])}`} = ${formatValue(value)}`,
      call: (document) => (appends ? document.append(path, value) : document.insert([...path, index], value)),
      model: (root) => void (at(root, path) as Plain[]).splice(index, 0, value),
      refusals: isTable(value) ? undefined : /holds nothing else/,
      only: "adds",
    };
  },
  remove(situation) {
    const { random, vanishes } = situation;
    const targets = pickTargets(situation);
    if (!targets) return undefined;
    const { pattern, paths } = targets;
    const options = { keepComments: random.oneIn(4), keepEmpty: random.oneIn(3) };
    const flags = words({ "keep-comments": options.keepComments, "keep-empty": options.keepEmpty });
    return {
      script: `remove ${spell(pattern)}${flags}`,
      call: (document) => document.remove(pattern, options),
      model(root) {
        for (const path of paths.toReversed())
          plain.removeAt(root, path, (each) => !options.keepEmpty && vanishes(each));
        return root;
      },
      mustLose: options.keepComments ? [] : paths,
      reorders: options.keepComments,
      only: options.keepComments || options.keepEmpty ? undefined : "removes",
    };
  },
  rename(situation) {
    const path = pickPath(situation, (_, each) => typeof each.at(-1) === "string");
    if (!path) return undefined;
    const key = situation.random.pick(KEYS);
    const renamed = [...path.slice(0, -1), key];
    return {
      script: `rename ${spell(path)} to ${spell([key])}`,
      call: (document) => document.rename(path, key),
      model(root) {
        const value = at(root, path) as Plain;
        plain.removeAt(root, path, () => false);
        return setAt(root, renamed, value);
      },
      refusals: at(situation.data, renamed) === undefined ? undefined : /already/,
    };
  },
  moveTo(situation) {
    const targets = pickTargets(situation);
    const to = pickNewPath(situation);
    if (!targets || !to) return undefined;
    const { pattern, paths } = targets;
    const isMany = typeof pattern.at(-1) === "object";
    const isInside = paths.some((path) => path.every((key, i) => to[i] === key));
    if (isMany && (isInside || typeof paths[0]?.at(-1) === "number")) return undefined;
    const destination = isMany ? [...to, { wildcard: "key" } as const] : to;
    return {
      script: `move ${spell(pattern)} to ${spell(destination)}`,
      call: (document) => document.move(pattern, destination),
      model(root) {
        for (const path of paths) setAt(root, isMany ? [...to, ...path.slice(-1)] : to, at(root, path) as Plain);
        for (const path of paths) plain.removeAt(root, path, situation.vanishes);
        return root;
      },
      refusals: isInside ? /into itself/ : undefined,
      reorders: true,
    };
  },
  moveBeside(situation) {
    const { random, data } = situation;
    const parent = pickPath(situation, (value) => childrenOf(value).length > 1);
    if (!parent) return undefined;
    const keys = childrenOf(at(data, parent)).map(([key]) => key);
    const [key, other, side] = [random.pick(keys), random.pick(keys), random.pick(["before", "after"] as const)];
    const sibling = [...parent, other];
    return {
      script: `move ${spell([...parent, key])} ${side} ${spell(sibling)}`,
      call: (document) => document.move([...parent, key], side === "before" ? { before: sibling } : { after: sibling }),
      model(root) {
        const list = at(root, parent);
        if (!Array.isArray(list) || key === other) return root;
        const order = keys.filter((each) => each !== key);
        order.splice(order.indexOf(other) + +(side === "after"), 0, key);
        return setAt(
          root,
          parent,
          order.map((index) => list[index as number] as Plain),
        );
      },
      refusals: /pairs come before/,
      reorders: true,
    };
  },
  sort(situation) {
    const { random, data } = situation;
    const path = pickPath(situation, isContainer) ?? [];
    const acrossGroups = Array.isArray(at(data, path)) || random.oneIn(2);
    const by = random.oneIn(3) ? random.pick(KEYS) : undefined;
    const subject = (value: Plain): Plain | undefined => (by ? at(value, [by]) : value);
    return {
      script: `sort ${spell(path)}${words({ by, "across-groups": acrossGroups })}`,
      call: (document) => document.sort(path, { by, acrossGroups }),
      model(root) {
        const list = at(root, path);
        if (Array.isArray(list)) list.sort((a, b) => plain.sortOrder(subject(a), subject(b)));
        return root;
      },
      reorders: true,
    };
  },
  convert(situation) {
    const pattern = pickTargets(situation, isContainer)?.pattern;
    const form = pickForm(situation.random);
    return (
      pattern && {
        script: `convert ${spell(pattern)} to ${form}`,
        call: (document) => document.convert(pattern, form),
        refusals: /no section can stand|takes its form|cannot take that form/,
        reorders: true,
      }
    );
  },
  style(situation) {
    const { random } = situation;
    const isShape = random.oneIn(2);
    const pattern = pickTargets(situation, (value) => isContainer(value) === isShape)?.pattern;
    const name = random.pick(STYLES.filter((each) => each.endsWith("-line") === isShape));
    const perLine = name === "multi-line" ? random.pick([undefined, 1, 2]) : undefined;
    return (
      pattern && {
        script: `style ${spell(pattern)} ${name} ${perLine ?? ""}`,
        call: (document) => document.style(pattern, name, perLine),
        refusals: /cannot be written as|do not fit|needs TOML 1.1 to span/,
      }
    );
  },
  comment(situation) {
    const { random } = situation;
    const { pattern = [], paths = [[]] } = (random.oneIn(8) ? undefined : pickTargets(situation)) ?? {};
    const place = random.pick(["above", "beside"] as const);
    const text = random.pick(["", "new", place === "above" ? "new\n\nnew = 1" : "[new]"]);
    return {
      script: `comment ${spell(pattern)} ${place} = ${formatValue(text)}`,
      call: (document) => document.comment(pattern, place, text),
      refusals: /no line to itself/,
      replaces: (document) => paths.flatMap((path) => document.getComment(path, place)?.split("\n") ?? []),
    };
  },
  merge(situation) {
    const { random, policy } = situation;
    const path = (random.oneIn(5) ? pickNewPath(situation) : pickPath(situation, isTable)) ?? [];
    // Its comments get other numbers than the document's.
    const toml = randomDocument(random).replace(/(?<=#(?::schema | ?c| k| \[t| @))(?=\d)/g, `${random.below(1e6)}_`);
    const appendArrays = random.oneIn(2);
    return {
      script: `merge ${spell(path)} = ${formatValue(toml)}${words({ "append-arrays": appendArrays })}`,
      call: (document) => document.merge(path, toml, { appendArrays }),
      model: (root) => setAt(root, path, plain.merged(at(root, path), plain.readPlain(toml), appendArrays)),
      brings: inspect(toml, { policy })
        .comments.filter(({ rule, owner }) => rule !== "directive" && (owner.length || at(situation.data, path)))
        .map(({ from, to }) => toml.slice(from, to)),
      refusals: /holds nothing else|TOML 1\.1/,
      mayLose: plain.allPaths(plain.readPlain(toml)).flatMap((each) => (each.length ? [[...path, ...each]] : [])),
      reorders: true,
    };
  },
  format: () => ({ script: "format", call: (document) => document.format() }),
};
