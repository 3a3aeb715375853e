// Random edits that move and respell what is there: each as a call, as a line of script, and as what it does to plain data.
import assert from "node:assert/strict";
import { STYLES } from "../../edit/operations/style.js";
import { KEYS } from "../documents.js";
import * as plain from "../plain.js";
import { at, childrenOf, type Plain, setAt } from "../plain.js";
import {
  type EditMaker,
  isContainer,
  pickForm,
  pickNewPath,
  pickPath,
  pickTargets,
  spell,
  words,
} from "./situation.js";
import type { State } from "./state.js";

export const REARRANGING: Record<string, EditMaker> = {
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
        for (const path of paths) plain.removeAt(root, path, situation.state.vanishes);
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
    const options = { by, acrossGroups, natural: random.oneIn(3), deep: random.oneIn(3) };
    const subject = (value: Plain): Plain | undefined => (by ? at(value, [by]) : value);
    return {
      script: `sort ${spell(path)}${words(options)}`,
      call: (document) => document.sort(path, options),
      model(root) {
        const list = at(root, path);
        if (Array.isArray(list)) list.sort((a, b) => plain.sortOrder(subject(a), subject(b), options.natural));
        return root;
      },
      reorders: true,
      check(after) {
        if (!acrossGroups) return;
        for (const each of plain.allPaths(at(after.data, path) as Plain, path)) {
          const table = at(after.data, each);
          if (!(table instanceof Map) || (each.length > path.length ? !options.deep : by)) continue;
          const keys = [...table.keys()].filter((key) => /value|inline/.test(after.formAt([...each, key]) ?? ""));
          assert.deepEqual(
            keys,
            keys.toSorted((a, b) => plain.sortOrder(a, b, options.natural)),
            "keys are out of order",
          );
        }
      },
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
  format: ({ state }) => ({
    script: "format",
    call: (document) => document.format(),
    check: (after) => {
      const ownersIn = ({ comments, commentsByText }: State) =>
        [comments, commentsByText].map((each) => each.map(({ text, owner, rule }) => ({ text, owner, rule })));
      assert.deepEqual(ownersIn(after), ownersIn(state), "an owner changed");
    },
  }),
};
