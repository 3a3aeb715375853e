// For libraries that take whole data: a call is what a program would do to the objects that `parse` gave it.
import type { Segment } from "../../../../../engine/index";
import type { Given } from "../../../../../engine/internal";
import { type Call, folded, split } from "../../../../repro/export/calls";
import { javascript } from "../../../../repro/export/literals";
import { plainValue } from "./values";

type Container = Record<Segment, unknown> & unknown[];
type Parse = (text: string) => unknown;

export function limitOfObjects(call: Call): string | undefined {
  const keys = [...call.path, ...(call.kind === "move" ? call.to : call.kind === "order" ? call.order : [])];
  return keys.includes("__proto__") ? "assigning to `__proto__` makes no key in JavaScript" : undefined;
}

/** Parses a source, and makes the calls on its data. */
export function editedData(parse: Parse, source: string, calls: readonly Call[]): unknown {
  const data = parse(source) as Container;
  const plain = (value: Given) => plainValue(value, (text) => (parse(`date = ${text}`) as Container).date);
  const at = (path: Segment[]) => path.reduce((parent, key) => parent[key] as Container, data);
  const put = (path: Segment[], value: unknown) => {
    const [parent, key] = split(path);
    at(parent)[key] = value;
  };
  const remove = (path: Segment[]) => {
    const [parent, key] = split(path);
    if (typeof key === "number") at(parent).splice(key, 1);
    else delete at(parent)[key];
  };
  for (const call of calls) {
    const { path } = call;
    if (call.kind === "set") put(folded(call).path, plain(folded(call).value));
    else if (call.kind === "insert") at(path).splice(call.index, 0, plain(call.value));
    else if (call.kind === "remove") remove(path);
    else if (call.kind === "move") {
      put(call.to, at(path));
      remove(path);
    } else if (typeof call.order[0] === "number")
      put(
        path,
        call.order.map((index) => at(path)[index]),
      );
    else {
      for (const key of call.order) {
        const value = at([...path, key]);
        remove([...path, key]);
        put([...path, key], value);
      }
    }
  }
  return data;
}

const place = (path: Segment[]): string => `data${javascript.path(path)}`;
const spell = (value: Given): string =>
  javascript.value(value, (text) => `parse(${javascript.string(`date = ${text}`)}).date`);

function statementsFor(call: Call): string[] {
  const target = place(call.path);
  const [parent, key] = split(call.path);
  switch (call.kind) {
    case "set":
      return [`${place(folded(call).path)} = ${spell(folded(call).value)};`];
    case "insert":
      return [`${target}.${call.isLast ? "push(" : `splice(${call.index}, 0, `}${spell(call.value)});`];
    case "remove":
      return [typeof key === "number" ? `${place(parent)}.splice(${key}, 1);` : `delete ${target};`];
    case "move":
      return [`${place(call.to)} = ${target};`, `delete ${target};`];
    case "order":
      if (typeof call.order[0] === "number")
        return [`${target} = [${call.order.join(", ")}].map((index) => ${target}[index]);`];
      return [
        `for (const key of [${call.order.map((each) => javascript.string(String(each))).join(", ")}]) {`,
        `  const value = ${target}[key];`,
        `  delete ${target}[key];`,
        `  ${target}[key] = value;`,
        "}",
      ];
  }
}

/** JavaScript that does as `editedData` does, and leaves `data`. */
export const dataStatements = (calls: readonly Call[]): string[] => [
  "const data = parse(source);",
  ...calls.flatMap(statementsFor),
];
