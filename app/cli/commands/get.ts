import { formatPath, stringify, TomlFloat } from "../../../engine/index.js";
import {
  basicString,
  describeType,
  diagnosticOf,
  isWildcard,
  OutlineNode,
  readAnyway,
  Structure,
  select,
  spellPlain,
  toGiven,
} from "../../../engine/internal.js";
import { printNode } from "../../text/print-json.js";
import { Arguments, type Flags } from "../arguments.js";
import { describe, describeAll, type NamedText, pathOrComplain, readText } from "../diagnostics.js";
import { print, printAside } from "../io/output.js";
import { STATUS } from "../status.js";
import { VERSION_FLAG, VERSION_HELP, versionIn } from "../toml-version.js";

const HELP = `Usage: tomlens get FILE [PATH] [--default VALUE] [--keys] [--json | --tagged]

Prints the value at PATH, or all the data. A string prints bare, and anything else as TOML.
A PATH with a wildcard prints a line for each match. A FILE of - is standard input.

  tomlens get Cargo.toml package.version
  tomlens get Cargo.toml 'bin[*].name' --json

  --default VALUE    print VALUE, and exit with 0, if there is nothing at PATH
  --keys             list the keys of the table at PATH, one a line
  --json             print JSON; with a wildcard, an array of the matches
  --tagged           print toml-test's JSON, in which each value says its type
  ${VERSION_HELP}
  -h, --help         show this help

Exits with 0, with 1 if the file is not valid or has nothing at PATH, or with 2 on trouble.
`;

const FLAGS: Flags = {
  default: { type: "string" },
  keys: { type: "boolean" },
  json: { type: "boolean" },
  tagged: { type: "boolean" },
  ...VERSION_FLAG,
};

/** Plain data would make `2.0` an integer, and put keys such as `404` first. */
function exactData(node: OutlineNode): unknown {
  if (node.type === "table") return new Map(node.children().map((child) => [child.key, exactData(child)]));
  if (node.type === "array") return node.children().map(exactData);
  return node.type === "float" ? new TomlFloat(node.value() as number) : node.value();
}

const asLine = (node: OutlineNode): string =>
  `${node.type === "string" ? node.value() : spellPlain(toGiven(exactData(node)))}\n`;

function showOne(node: OutlineNode, format: "json" | "tagged" | undefined): string {
  if (format) return `${printNode(node, format === "tagged")}\n`;
  return node.type === "table" ? stringify(exactData(node)) : asLine(node);
}

function showMany(nodes: OutlineNode[], format: "json" | "tagged" | undefined): string {
  if (!format) return nodes.map(asLine).join("");
  const indent = "\n  ";
  return `[${nodes.map((node) => indent + printNode(node, format === "tagged", indent))}${nodes.length ? "\n" : ""}]\n`;
}

function refuse(report: string, status: number): number {
  printAside(report);
  return status;
}

/** The keys of the tables among some matches. A key that would not fit on a line is quoted. */
async function printKeys(source: NamedText, nodes: readonly OutlineNode[], asJson: boolean): Promise<number> {
  const tables = nodes.filter(({ type }) => type === "table");
  const [first] = nodes;
  if (first && !tables.length) {
    const { path, type, from, to } = first;
    const message = `\`${formatPath(path)}\` is ${describeType(type)}, so it has no keys.`;
    return refuse(describe(source, { severity: "error", code: "not-a-table", message, from, to }), STATUS.no);
  }
  const keys = tables.flatMap((table) => table.children().map(({ key }) => String(key)));
  const asLines = (): string => keys.map((key) => `${/\p{Cc}/u.test(key) ? basicString(key) : key}\n`).join("");
  await print(asJson ? `${JSON.stringify(keys, undefined, 2)}\n` : asLines());
  return STATUS.done;
}

export async function run(args: string[]): Promise<number> {
  const given = new Arguments("tomlens get", args, FLAGS);
  if (given.has("help")) return print(HELP).then(() => STATUS.done);
  const [format, version] = [given.atMostOne("json", "tagged"), versionIn(given)];
  const [file = given.refuse("get needs a FILE"), pathText = ".", extra] = given.operands;
  if (extra !== undefined) given.refuse(`unexpected argument "${extra}"; get takes one FILE and one PATH`);
  given.atMostOne("keys", "tagged");
  const fallback = given.values("default").at(-1);
  const path = pathOrComplain(pathText);
  if (!path) return STATUS.trouble;

  const source = await readText(file);
  if ("badBytes" in source) return refuse(source.badBytes, STATUS.no);
  const { tape, settings, diagnostics: errors } = readAnyway(source.text, { version });
  if (errors.length) return refuse(describeAll(source, errors), STATUS.no);
  const structure = new Structure(tape, settings);
  let nodes: OutlineNode[];
  try {
    nodes = select(structure.tables.root, path).map((item) => new OutlineNode(structure, item, undefined));
  } catch (error) {
    if (fallback === undefined) return refuse(describe(source, diagnosticOf(error)), STATUS.no);
    return print(`${fallback}\n`).then(() => STATUS.done);
  }
  const isMany = path.some(isWildcard);
  if (given.has("keys")) return printKeys(source, isMany ? nodes : nodes.slice(0, 1), format === "json");
  await print(isMany ? showMany(nodes, format) : showOne(nodes[0] as OutlineNode, format));
  return STATUS.done;
}
