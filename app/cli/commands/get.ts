import { type PathSegment, parsePath, stringify, type TomlError, TomlFloat } from "../../../engine/index.js";
import {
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
import { describe, describeAll, describeError, readText } from "../diagnostics.js";
import { print, printAside } from "../io/output.js";
import { STATUS } from "../status.js";
import { VERSION_FLAG, VERSION_HELP, versionIn } from "../toml-version.js";

const HELP = `Usage: tomlens get FILE [PATH] [--json | --tagged]

Prints the value at PATH, or all the data. A string prints bare, and anything else as TOML.
A PATH with a wildcard prints a line for each match. A FILE of - is standard input.

  --json             print JSON; with a wildcard, an array of the matches
  --tagged           print toml-test's JSON, in which each value says its type
  ${VERSION_HELP}
  -h, --help         show this help

Exits with 0, with 1 if the file is not valid or has nothing at PATH, or with 2 on trouble.

  tomlens get Cargo.toml package.version
  tomlens get Cargo.toml 'bin[*].name' --json
`;

const FLAGS: Flags = { json: { type: "boolean" }, tagged: { type: "boolean" }, ...VERSION_FLAG };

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

export async function run(args: string[]): Promise<number> {
  const given = new Arguments("tomlens get", args, FLAGS);
  if (given.has("help")) return print(HELP).then(() => STATUS.done);
  const [format, version] = [given.atMostOne("json", "tagged"), versionIn(given)];
  const [file = given.refuse("get needs a FILE"), pathText = ".", extra] = given.operands;
  if (extra !== undefined) given.refuse(`unexpected argument "${extra}"; get takes one FILE and one PATH`);
  let path: PathSegment[];
  try {
    path = parsePath(pathText);
  } catch (error) {
    return refuse(describeError("<path>", error as TomlError), STATUS.trouble);
  }

  const source = await readText(file);
  if ("badBytes" in source) return refuse(source.badBytes, STATUS.no);
  const { tape, settings, diagnostics: errors } = readAnyway(source.text, { version });
  if (errors.length) return refuse(describeAll(source, errors), STATUS.no);
  const structure = new Structure(tape, settings);
  let nodes: OutlineNode[];
  try {
    nodes = select(structure.tables.root, path).map((item) => new OutlineNode(structure, item, undefined));
  } catch (error) {
    return refuse(describe(source, diagnosticOf(error)), STATUS.no);
  }
  await print(path.some(isWildcard) ? showMany(nodes, format) : showOne(nodes[0] as OutlineNode, format));
  return STATUS.done;
}
