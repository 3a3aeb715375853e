import { formatPath } from "../../../../../engine/index";
import type { OutlineNode } from "../../../../../engine/internal";
import { count } from "../../../../shared/wording";
import type { ParsedText } from "../../../../text/parsed-text";
import { headerFor, pathOf, spellingOf } from "../../../../worker/outline";

const STYLES: Record<string, [start: RegExp, style: string][]> = {
  string: [
    [/^"""/, "multi-basic"],
    [/^'''/, "multi-literal"],
    [/^'/, "literal"],
    [/^/, "basic"],
  ],
  integer: [
    [/^0x/, "hex"],
    [/^0o/, "octal"],
    [/^0b/, "binary"],
    [/^/, "decimal"],
  ],
  array: [
    [/\n/, "multi-line"],
    [/^\[/, "one-line"],
  ],
  table: [
    [/\n/, "multi-line"],
    [/^\{/, "one-line"],
  ],
};

/** How a value is spelled, by the name that `style` has for it. */
export function styleOf(parsed: ParsedText, node: OutlineNode): string | undefined {
  const spelling = spellingOf(parsed, node);
  return STYLES[node.type]?.find(([start]) => start.test(spelling))?.[1];
}

/** The styles that a value could have. */
export const stylesFor = ({ type, valueRange }: OutlineNode): string[] =>
  valueRange ? (STYLES[type] ?? []).map(([, style]) => style).reverse() : [];

const NATURES: Record<string, string> = {
  basic: "A basic string: a backslash starts an escape, such as `\\n`.",
  literal: "A literal string: it has no escapes, so backslashes stay as they are.",
  "multi-basic": "A multi-line basic string. A line break right after the opening quotes is not part of it.",
  "multi-literal":
    "A multi-line literal string, with no escapes. A line break right after the opening quotes is not part of it.",
  integer: "A whole number of up to 64 bits. Its radix and underscores are spelling, not data.",
  float: "A floating-point number: a point or an exponent makes it one, even where it is whole.",
  boolean: "A boolean: `true` or `false`, in lower case.",
  "offset-date-time": "A date and time with an offset, so one instant everywhere.",
  "local-date-time": "A date and time with no offset, so no fixed instant.",
  "local-date": "A whole day, with no time or offset.",
  "local-time": "A time of day, with no date or offset.",
  array: "An array: values in order, of any types.",
  table: "An inline table: it is complete at its closing brace, and nothing can add to it later.",
  invalid: "This value could not be read.",
};

const code = (node: OutlineNode) => `\`${pathOf(node)}\``;

const headerOf = (node: OutlineNode) => `\`${headerFor(node)}\``;

function nature(parsed: ParsedText, node: OutlineNode): string {
  const { form, type, key, size } = node;
  if (form === "root") return "The root table. It has the keys above the first header, and every top-level table.";
  if (form === "sections") return `An array of ${count(size, "table")}: each ${headerOf(node)} header adds one.`;
  if (form === "implied") return "A table with no header of its own: the longer headers within it imply it.";
  if (form === "dotted") return `A table made by dotted keys: each \`${formatPath([key])}.…\` adds to it.`;
  if (form !== "section") return NATURES[type === "string" ? (styleOf(parsed, node) ?? "") : type] ?? "";
  const opening = typeof key === "number" ? `Table ${key + 1} of an array, added by` : "A table, opened by";
  return `${opening} the header ${headerOf(node)}. It takes every key down to the next header.`;
}

/** For a header within an array of tables: which element it joins. */
function latestElement(parsed: ParsedText, { parent }: OutlineNode): string[] {
  let element = parent;
  while (element && element.parent?.form !== "sections") element = element.parent;
  if (!element) return [];
  return [
    `It lands in ${code(element)}, because a header always adds to the latest ${headerOf(element)} above it: the one on line ${parsed.lineOf(element.from)}.`,
  ];
}

function landing(parsed: ParsedText, node: OutlineNode): string[] {
  const { parent, form } = node;
  if (!parent) return [];
  if (form === "section" || form === "sections" || form === "implied") {
    return latestElement(parsed, parent.form === "sections" ? parent : node);
  }
  if (parent.type === "array") return [`It is at index ${node.key} of ${code(parent)}, counting from 0.`];
  let host = parent;
  while (host.form === "dotted" && host.parent) host = host.parent;
  const dots = host === parent ? [] : [`Its dotted key then leads on to ${code(parent)}.`];
  if (host.form === "root") return ["It lands in the root table, because no header comes before it.", ...dots];
  if (host.form === "inline") return [`It lands in ${code(host)}, because it is within that table's braces.`, ...dots];
  const header = `${headerOf(host)} on line ${parsed.lineOf(host.from)}`;
  const cause = `It lands in ${code(host)}, because the last header above it is ${header}. Only another header ends a table.`;
  return [cause, ...dots, ...latestElement(parsed, typeof host.key === "number" && host.parent ? host.parent : host)];
}

/** What a node is, and which table it lands in and why, in plain words. */
export const explain = (parsed: ParsedText, node: OutlineNode): string[] => [
  ...landing(parsed, node),
  nature(parsed, node),
];
