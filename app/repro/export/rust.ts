import type { Segment } from "../../../engine/index";
import { type Call, type SetCall, split } from "./calls";
import { conditionFor, type Dialect } from "./checks";
import { literalLines, rust } from "./literals";
import { commentLines, type Recipe } from "./program";

const DIALECT: Dialect = {
  string: rust.string,
  withoutCr: (text) => `${text}.replace('\\r', "")`,
  count: (text, snippet) => `${text}.matches(${snippet}).count()`,
  start: "starts_with",
  end: "ends_with",
  not: "!",
  differs: "!=",
};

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

/** Sections where they can stand, so that what moves into them can keep its comments. */
function makeWay({ path, known }: SetCall): string[] {
  return path.slice(known).map((_, depth) => {
    const parent = path.slice(0, known + depth);
    const made = parent.length
      ? `if ${place(parent)}.is_table() { table() } else { value(InlineTable::new()) }`
      : "table()";
    return `${place(path.slice(0, known + depth + 1))} = ${made};`;
  });
}

/** Braces hold neither a section nor a comment, and toml_edit leaves it to its caller to see to that. */
function move(from: Segment[], to: Segment[]): string[] {
  const [parent] = split(to);
  if (!parent.length) return [`${place(to)} = ${takeKey(from)}.unwrap();`];
  return [
    `let mut item = ${takeKey(from)}.unwrap();`,
    `if ${place(parent)}.is_inline_table() {`,
    "    item.make_value();",
    "    item.as_value_mut().unwrap().decor_mut().clear();",
    "}",
    `${place(to)} = item;`,
  ];
}

function statementsFor(call: Call, index: number, calls: readonly Call[]): string[] {
  if (call.kind === "set") {
    const isWay = call.value.type === "table" && !call.value.entries.size && calls[index + 1]?.kind === "move";
    return isWay && call.known < call.path.length
      ? makeWay(call)
      : [`${place(call.path)} = value(${rust.value(call.value)});`];
  }
  if (call.kind === "move") return move(call.path, call.to);
  if (call.kind === "insert") {
    const given = rust.value(call.value);
    const method = call.isLast ? `push(${given})` : `insert(${call.index}, ${given})`;
    return call.value.type === "table"
      ? onEitherArray(call.path, `push(${given}.into_table())`, method)
      : onArray(call.path, method);
  }
  const [parent, last] = split(call.path);
  if (typeof last === "string") return [`${takeKey(call.path)};`];
  const method = `remove(${last})`;
  return call.kind === "remove" && call.form === "value"
    ? onArray(parent, method)
    : onEitherArray(parent, method, method);
}

export function writeRust({ source, calls, expected, assertion, remarks }: Recipe): string {
  const condition = assertion?.check && conditionFor(assertion.check, source, DIALECT);
  const check = condition ? `\n    assert!(${condition}, "{}", ${rust.string(assertion.message)});\n` : "";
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
${check}${expected === null ? "" : `\n    assert_eq!(result, ${text(expected)});\n`}}
`;
}
