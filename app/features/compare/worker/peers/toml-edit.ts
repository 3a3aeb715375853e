import init, { edit, parse } from "@rainbowatcher/toml-edit-js/index";
import wasm from "@rainbowatcher/toml-edit-js/index_bg.wasm?url";
import type { Segment } from "../../../../../engine/index";
import { descend, type Given, orderedChildren, spellPlain } from "../../../../../engine/internal";
import type { Call } from "../../../../repro/export/calls";
import { javascript } from "../../../../repro/export/literals";
import { type Nesting, nest, unnest } from "./nesting";
import type { Peer } from "./peer";
import { plainValue } from "./values";

const BINDING = "@rainbowatcher/toml-edit-js";
const BINDING_VERSION = "0.6.5";

/** The binding's one call takes a path such as `a."b.c".[0]`, and a value. `null` removes. */
function argumentsOf(call: Call): [path: Segment[], value: Given | undefined] {
  return [call.kind === "insert" ? [...call.path, call.index] : call.path, "value" in call ? call.value : undefined];
}

const spellPath = (path: Segment[]): string =>
  path.map((key) => (typeof key === "number" ? `[${key}]` : /^[\w-]+$/.test(key) ? key : `"${key}"`)).join(".");

/** The binding's calls, each with its path spelled. */
function planFor(source: string, calls: readonly Call[]) {
  const edits = calls.map(argumentsOf);
  const isNested = !edits.length || edits.some(([path]) => path.length < 2);
  const added = edits.map(([path, value]) => spellPath(path) + (value ? spellPlain(value) : "")).join();
  const nesting: Nesting | undefined = isNested ? nest(source, added) : undefined;
  // To remove a key that is not there makes it read the file and write it again.
  if (nesting && !edits.length) edits.push([[nesting.table], undefined]);
  const outer = nesting ? [nesting.table] : [];
  return { nesting, edits: edits.map(([path, value]) => ({ path: spellPath([...outer, ...path]), value })) };
}

function limitOfValue(value: Given): string | undefined {
  if (value.type === "array") return value.items.map(limitOfValue).find(Boolean);
  if (value.type === "table") return [...value.entries.values()].map(limitOfValue).find(Boolean);
  if (typeof value.value === "bigint") return "the binding takes no integer past 53 bits";
  if (value.type === "float" && Number.isInteger(value.value)) return "the binding takes a whole float for an integer";
  const isDate = value.type !== "date" || /:[0-5]\d(\.\d{1,3})?Z$/.test(String(value.value));
  return isDate ? undefined : "the binding takes only a `Date`, which is in UTC";
}

export const tomlEdit: Peer = {
  version: "0.23.10",
  package: `${BINDING}@${BINDING_VERSION}`,
  binding: `Rust's toml_edit as WebAssembly, through ${BINDING} ${BINDING_VERSION}, which adds behaviour of its own. It cannot name a root key, so for those, and for a round trip with no edits, the file is put inside one more table.`,
  load: () => init({ module_or_path: wasm }),
  read: parse,
  explain: (message) => ({ reason: /.*$/.exec(message)?.[0], line: / at line (\d+)/.exec(message)?.[1] }),
  limit(call, { isDerived }, source) {
    if (isDerived || call.kind === "move") return "the binding can only set or remove one value";
    const [path, value] = argumentsOf(call);
    const atRoot = orderedChildren(source);
    // It panics on that, which for the root would be the doing of our nesting.
    if (path.length === 1 && value && atRoot.length && atRoot.every(({ entry }) => !entry))
      return "the binding cannot add a key to a table that holds only sections";
    if (path.some((key) => typeof key === "string" && /"|^\[.*\]$/s.test(key)))
      return "the binding's paths cannot name this key";
    const above = path.slice(0, -2).map((_, index) => descend(source, path.slice(0, index + 1)));
    if (above.some((item) => item?.type === "table" && item.form === "inline"))
      return "the binding goes only one step into an inline table";
    if (call.kind === "insert" && !call.isLast) return "the binding adds only at the end of an array";
    const isElement = typeof path.at(-1) === "number";
    if (call.kind === "remove" && isElement && call.form === "section")
      return "the binding cannot remove from an array of tables";
    return value && limitOfValue(value);
  },
  edit(source, calls) {
    const { nesting, edits } = planFor(source, calls);
    let result = nesting?.text ?? source;
    for (const { path, value } of edits)
      result = edit(result, path, value ? plainValue(value, (date) => new Date(date)) : null);
    return nesting ? unnest(result, nesting.table) : result;
  },
  program(source, calls) {
    const { nesting, edits } = planFor(source, calls);
    const statements = edits.map(({ path, value }) => {
      const given = value ? javascript.value(value, (date) => `new Date(${javascript.string(date)})`) : "null";
      return `result = edit(result, ${javascript.string(path)}, ${given});`;
    });
    const lines = nesting
      ? [
          `// The binding cannot name a root key, so this is the source inside the table ${nesting.table}.`,
          `let result = ${javascript.text(nesting.text)};`,
          ...statements,
          `result = result.replace("[${nesting.table}]\\n", "").replaceAll("${nesting.table}.", "");`,
        ]
      : ["let result = source;", ...statements];
    return {
      imports: `import init, { edit, parse } from "${BINDING}";`,
      lines: ["await init();", "parse(source);", ...lines],
    };
  },
};
