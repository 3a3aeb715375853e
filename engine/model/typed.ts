// Given values that someone typed as TOML, which remember their spelling.
import { acrossBuilds } from "../base/builds.js";
import { lineStart, skipSpaces } from "../base/characters.js";
import { type ErrorCode, fail, locatedIn } from "../base/errors.js";
import { Entry, type Value } from "../syntax/nodes.js";
import { parseValue } from "../syntax/parser.js";
import type { Version } from "../syntax/scanner.js";
import type { TomlDateTime } from "../values/dates.js";
import { type Given, type GivenScalar, GivenWrapper } from "../values/given.js";
import { stringStyle } from "../values/strings.js";
import { explainClashes } from "./clashes.js";
import { checkValue } from "./definitions.js";
import { type Item, itemFor, List, orderedChildren, Scalar } from "./items.js";

function isPlain({ type, value }: Scalar, typed: string): boolean {
  if (type === "string") return stringStyle(typed) === "basic";
  if (type === "integer" || type === "float") return /^-?(\d+(\.\d+)?|inf|nan)$/.test(typed);
  return typed === String(value as TomlDateTime | boolean);
}

/** None if its closing bracket is not level with its first line: then it was indented by hand, for where it goes. */
function indentOfWrapped({ tape, node, text }: Value): string | undefined {
  const start = lineStart(tape.text, tape.from(node));
  const indent = tape.text.slice(start, skipSpaces(tape.text, start));
  const lastLine = text.slice(text.lastIndexOf("\n") + 1);
  return lastLine.startsWith(indent) && /^[\]}]/.test(lastLine.slice(indent.length)) ? indent : undefined;
}

export function givenFrom(item: Item): Given {
  const typed = item.entry?.value.text.replaceAll("\r\n", "\n");
  if (item instanceof Scalar) {
    const { value } = item;
    const type = typeof value === "object" ? "date" : item.type;
    return { type, value, typed, exact: !isPlain(item, typed ?? "") } as GivenScalar;
  }
  const exact = typed?.includes("\n");
  const indent = exact && item.entry ? indentOfWrapped(item.entry.value) : undefined;
  if (item instanceof List) return { type: "array", items: item.items.map(givenFrom), typed, exact, indent };
  const entries = new Map(orderedChildren(item).map((child) => [child.key as string, givenFrom(child)]));
  return { type: "table", entries, typed, exact, indent, dotted: item.form === "dotted" };
}

/** Reads the value at `from` of a text. A mistake in it is an error with `code`, or else with its own. */
export function readGiven(
  text: string,
  from: number,
  version: Version,
  code?: ErrorCode,
): { given: Given; end: number } {
  const { tape, diagnostics, end } = parseValue(text, from, version);
  const [error] = diagnostics.length ? diagnostics : explainClashes(tape, checkValue(tape));
  if (error) fail(error.code === "too-deep" ? error.code : (code ?? error.code), error.message, error);
  return { given: givenFrom(itemFor(undefined, "", new Entry({ from: 0 }, tape.from(0), tape, 0))), end };
}

/** Asks for a value to be written just as it was typed. */
export const verbatim = (given: Given): Given => ({ ...given, exact: true, verbatim: true, indent: undefined });

function readWhole(text: string, version: Version): Given {
  try {
    const { given, end } = readGiven(text, 0, version);
    const from = skipSpaces(text, end);
    return from < text.length
      ? fail("unexpected-text", "Only one value may be given.", { from, to: text.length })
      : given;
  } catch (error) {
    throw locatedIn(text, error);
  }
}

/** A verbatim value is made before it is known where it goes. Under 1.0, this refuses one that needs 1.1. */
export function checkVersion(given: Given, version: Version): Given {
  if (version !== "1.0") return given;
  if (given.verbatim) readWhole(given.typed as string, version);
  else if (given.type === "array") for (const item of given.items) checkVersion(item, version);
  else if (given.type === "table") for (const child of given.entries.values()) checkVersion(child, version);
  return given;
}

/** A value with its exact TOML spelling, such as `new TomlVerbatim("0o644")`. Throws if the text is not one value. */
export class TomlVerbatim extends GivenWrapper {
  /** @internal */
  static override [Symbol.hasInstance] = /* @__PURE__ */ acrossBuilds("TomlVerbatim");

  constructor(readonly text: string) {
    super(verbatim(readWhole(String(text), "1.1")));
  }
}
