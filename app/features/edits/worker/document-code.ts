// The script as a program for the library. A command is the `Document` method of the same name, with its parts as
// arguments in the same order, and its closing words as options in camel case.

import { type Document, formatPath, parse, TomlDateTime, TomlFloat, TomlVerbatim } from "../../../../engine/index";
import { applyChanges, type Given } from "../../../../engine/internal";
import { javascript } from "../../../repro/export/literals";
import { BLANK } from "../../../repro/snapshot";
import type { Workspace } from "../../../worker/workspace";
import { type Part, partsOf } from "./command-parts";

interface Call {
  method: string;
  args: unknown[];
  isIfPresent: boolean;
}

/**
 * Ways to pass a value, from the most readable. `2` keeps a float a float where the script makes it an integer, as `2n`
 * does, and only a `TomlVerbatim` can say `0xff`.
 */
const SPELLINGS = ["plain", "typed", "verbatim"] as const;
type Spelling = (typeof SPELLINGS)[number];

/** They only make a command read like a sentence. */
const JOINING_WORDS = ["to", "with"];

const WRAPPERS = { TomlDateTime, TomlFloat, TomlVerbatim };

const camelCase = (word: string): string => word.replace(/-(.)/g, (_, letter: string) => letter.toUpperCase());

function dataOf(given: Given, spelling: Spelling): unknown {
  const isList = given.type === "array" || given.type === "table";
  const isExact = spelling === "verbatim" || (spelling === "typed" && !isList && given.exact);
  if (isExact && given.typed !== undefined) return new TomlVerbatim(given.typed);
  if (given.type === "array") return given.items.map((item) => dataOf(item, spelling));
  if (given.type === "table")
    return Object.fromEntries(Array.from(given.entries, ([key, child]) => [key, dataOf(child, spelling)]));
  if (given.type === "float" && Number.isSafeInteger(given.value)) return new TomlFloat(given.value);
  return given.type === "integer" && spelling === "typed" ? BigInt(given.value) : given.value;
}

function argumentsOf(name: string, parts: Part[], spelling: Spelling): unknown[] {
  const args = parts.flatMap((part): unknown[] => {
    if (part.kind === "path") return [formatPath(part.path) || "."];
    if (part.kind === "value") return [dataOf(part.given, spelling)];
    if (part.kind === "word") return JOINING_WORDS.includes(part.word) ? [] : [part.word];
    if (part.kind === "data") return part.data === undefined ? [] : [part.data];
    const options = Object.entries(part.options).filter(([word]) => word !== "verbatim");
    return options.length ? [Object.fromEntries(options.map(([word, value]) => [camelCase(word), value]))] : [];
  });
  // `move a before b` is `move("a", { before: "b" })`.
  return name === "move" && args.length > 2 ? [args[0], { [String(args[1])]: args[2], ...(args[3] as object) }] : args;
}

function stringCode(text: string): string {
  const code = javascript.string(text);
  // A path with a selector reads better without backslashes.
  return text.includes('"') && !/['\\]/.test(text) ? `'${code.slice(1, -1).replaceAll('\\"', '"')}'` : code;
}

const keyCode = (key: string): string =>
  key === "__proto__" ? `[${stringCode(key)}]` : /^[A-Za-z_]\w*$/.test(key) ? key : stringCode(key);

/** `used` collects the names that the code needs from the package. */
function codeOf(value: unknown, used: Set<string>): string {
  if (typeof value === "string") return stringCode(value);
  if (typeof value === "bigint") return `${value}n`;
  if (typeof value !== "object" || !value) return Object.is(value, -0) ? "-0" : String(value);
  if (Array.isArray(value)) return `[${value.map((item) => codeOf(item, used)).join(", ")}]`;
  for (const [name, wrapper] of Object.entries(WRAPPERS)) {
    if (!(value instanceof wrapper)) continue;
    used.add(name);
    return `new ${name}(${codeOf(value instanceof TomlFloat ? value.value : value instanceof TomlVerbatim ? value.text : String(value), used)})`;
  }
  const pairs = Object.entries(value).map(([key, child]) => `${keyCode(key)}: ${codeOf(child, used)}`);
  return pairs.length ? `{ ${pairs.join(", ")} }` : "{}";
}

function callCode({ method, args, isIfPresent }: Call, used: Set<string>): string {
  const call = `doc.${method}(${args.map((arg) => codeOf(arg, used)).join(", ")})`;
  return isIfPresent ? `doc.ifPresent(() => ${call});` : `${call};`;
}

function make(document: Document, { method, args, isIfPresent }: Call): Document {
  const call = () => Reflect.apply(document[method as "set"], document, args);
  return isIfPresent ? document.ifPresent(call) : call();
}

/** The lines of a program that makes the edits. Each call is tried, to find the plainest one that gives the same text. */
export function documentCode({ source, edits, run }: Workspace, fileName: string): string {
  const used = new Set(["parse"]);
  const calls: Call[] = [];
  const lines: string[] = [];
  const replay = () => calls.reduce(make, parse(source.text, source.options));
  let document = replay();
  let wanted = source.text;
  /** Whether the document still has the script's text, so that a call can be judged by it. */
  let isFaithful = true;
  const givesWanted = (call: Call): boolean => {
    if (make(document, call).toString() === wanted) return true;
    document = replay();
    return false;
  };
  for (const step of run.steps) {
    if (step.outcome === "failed") {
      lines.push(`// The edit on line ${edits.lineOf(step.from)} fails, so it is left out.`);
      continue;
    }
    wanted = applyChanges(wanted, step.changes);
    const { name, parts, isIfPresent } = partsOf(edits.slice(step), source.options.version);
    const callWith = (spelling: Spelling): Call => ({
      method: camelCase(name),
      args: argumentsOf(name, parts, spelling),
      isIfPresent,
    });
    const isVerbatim = parts.some((part) => part.kind === "options" && part.options.verbatim);
    const candidates = SPELLINGS.slice(isVerbatim ? -1 : 0).map(callWith);
    const exact: Call | undefined = isFaithful ? candidates.find(givesWanted) : undefined;
    if (isFaithful && !exact) lines.push("// From here on the data is the script's, but its layout may differ.");
    isFaithful = !!exact;
    calls.push(exact ?? callWith(isVerbatim ? "verbatim" : "typed"));
    lines.push(callCode(calls.at(-1) as Call, used));
  }
  const options = Object.entries(source.options).filter(([key, value]) => value !== Reflect.get(BLANK.options, key));
  const file = stringCode(fileName);
  return `import { readFileSync, writeFileSync } from "node:fs";
import { ${[...used].join(", ")} } from "tomlens";

const doc = parse(readFileSync(${file})${options.length ? `, ${codeOf(Object.fromEntries(options), used)}` : ""});
${lines.join("\n")}
writeFileSync(${file}, doc.toString());
`;
}
