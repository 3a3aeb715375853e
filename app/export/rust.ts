import type { Segment } from "../../engine/index";
import { type Call, split } from "../shared/calls";
import { literalLines, rust } from "./literals";
import { commentLines, type Recipe } from "./program";

export function limitOfTomlEdit(call: Call): string | undefined {
  if (call.kind === "order") return "toml_edit sorts by rules of its own, and takes no order";
  return call.kind === "insert" && !call.isLast && call.value.type === "table"
    ? "toml_edit adds a table only at the end of an array of tables"
    : undefined;
}

const place = (path: Segment[]): string => `doc${rust.path(path)}`;
const text = (value: string): string => `concat!(\n${literalLines(value, rust.string, "        ")}    )`;

function takeKey(path: Segment[]): string {
  const [parent, key] = split(path);
  return `${parent.length ? `${place(parent)}.as_table_like_mut().unwrap()` : "doc"}.remove(${rust.string(String(key))})`;
}

/** Only the running program knows which of its two kinds of array holds a table. */
const onEitherArray = (path: Segment[], ofTables: string, ofValues: string): string[] => [
  `match &mut ${place(path)} {`,
  `    Item::ArrayOfTables(tables) => { tables.${ofTables}; }`,
  `    array => { array.as_array_mut().unwrap().${ofValues}; }`,
  "}",
];

const onArray = (path: Segment[], method: string): string[] => [`${place(path)}.as_array_mut().unwrap().${method};`];

function statementsFor(call: Call): string[] {
  if (call.kind === "set") return [`${place(call.path)} = value(${rust.value(call.value)});`];
  if (call.kind === "move") return [`${place(call.to)} = ${takeKey(call.path)}.unwrap();`];
  if (call.kind === "insert") {
    const given = rust.value(call.value);
    const method = call.isLast ? `push(${given})` : `insert(${call.index}, ${given})`;
    return call.value.type === "table"
      ? onEitherArray(call.path, `push(${given}.into_table())`, method)
      : onArray(call.path, method);
  }
  const [parent, index] = split(call.path);
  if (typeof index === "string") return [`${takeKey(call.path)};`];
  const method = `remove(${index})`;
  return call.kind === "remove" && call.form === "value"
    ? onArray(parent, method)
    : onEitherArray(parent, method, method);
}

export function writeRust({ source, calls, expected, remarks }: Recipe): string {
  const statements = calls.flatMap(statementsFor).map((line) => `    ${line}\n`);
  return `${commentLines("//", ["Save as src/main.rs of a new crate, then: cargo add toml_edit && cargo run", ...remarks])}
// For old releases, which have no \`DocumentMut\`. In new ones, main's own import wins.
#[allow(unused_imports, deprecated)]
use toml_edit::Document as DocumentMut;

fn main() {
    use toml_edit::*;

    let source = ${text(source)};

    let ${calls.length ? "mut " : ""}doc = source.parse::<DocumentMut>().unwrap();
${statements.join("")}    let result = doc.to_string();
    print!("{result}");
${expected === null ? "" : `\n    assert_eq!(result, ${text(expected)});\n`}}
`;
}
