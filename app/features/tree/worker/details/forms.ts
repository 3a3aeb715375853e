import { formatPath, runScript } from "../../../../../engine/index";
import type { OutlineNode } from "../../../../../engine/internal";
import type { ParsedText } from "../../../../text/parsed-text";
import { printNode } from "../../../../text/print-json";
import { headerFor, headerKeys, isContainer, spellingOf } from "../../../../worker/outline";
import type { Details } from "../../types";
import { styleOf, stylesFor } from "./explain";

/** Larger items would not be read. */
const MOST_CHARACTERS = 1200;
const MOST_CHILDREN = 24;

type Form = Details["forms"][number];

/** The item as one TOML value, with each scalar spelled as in the text; nothing where that is too long. */
function inlineText(parsed: ParsedText, node: OutlineNode): string | undefined {
  if (node.type === "invalid" || node.size > MOST_CHILDREN) return undefined;
  let text = isContainer(node) ? "" : spellingOf(parsed, node);
  for (const child of node.children()) {
    const value = inlineText(parsed, child);
    if (value === undefined || text.length > MOST_CHARACTERS) return undefined;
    text += (text && ", ") + (node.type === "table" ? `${formatPath([child.key])} = ${value}` : value);
  }
  if (text.length > MOST_CHARACTERS) return undefined;
  return node.type === "array" ? `[${text}]` : node.type === "table" ? `{${text && ` ${text} `}}` : text;
}

function rewritten(label: string, text: string, line: string): Form[] {
  const { text: result, diagnostics } = runScript(`${text}\n`, line);
  return diagnostics.length ? [] : [{ label, text: result.trim() }];
}

/** A pair, under the header of the table that it is in. */
const inParent = (parent: OutlineNode | undefined, pair: string): string =>
  parent?.parent ? `${headerFor(parent)}\n${pair}` : pair;

function tableForms(node: OutlineNode, value: string, isArray: boolean): Form[] {
  const [key, keys] = [formatPath([node.key]), headerKeys(node)];
  const pair = `${key} = ${value}`;
  const dotted = isArray ? [] : rewritten("dotted", pair, `convert ${key} to dotted`);
  return [
    ...rewritten(isArray ? "as [[tables]]" : "as a section", `${keys} = ${value}`, `convert ${keys} to table`),
    ...[...dotted, { label: "inline", text: pair }].map(({ label, text }) => ({
      label,
      text: inParent(node.parent, text),
    })),
  ];
}

/** A pair together with the table that it is in, written in each of the three ways. */
function pairForms({ parent }: OutlineNode, key: string, value: string): Form[] {
  if (typeof parent?.key !== "string" || !parent.parent) return [];
  // No key leads into an element, so the dotted keys start from under its header.
  let top = parent.parent;
  while (top.parent && typeof top.key === "string") top = top.parent;
  const table = formatPath(parent.path.slice(top.path.length));
  return [
    { label: "in a section", text: inParent(parent, `${key} = ${value}`) },
    { label: "dotted", text: inParent(top, `${table}.${key} = ${value}`) },
    { label: "inline", text: inParent(top, `${table} = { ${key} = ${value} }`) },
  ];
}

function spellings(parsed: ParsedText, node: OutlineNode, value: string): Form[] {
  const others = stylesFor(node).filter((style) => style !== styleOf(parsed, node) && !style.includes("-"));
  const found = others.flatMap((style) => rewritten(style, `v = ${value}`, `style v ${style}`));
  return found.map(({ label, text }) => ({ label, text: text.slice("v = ".length) }));
}

/** The same data, written in the other ways that TOML has for it. */
export function otherForms(parsed: ParsedText, node: OutlineNode): Form[] {
  const value = node.parent && inlineText(parsed, node);
  if (!value) return [];
  const key = formatPath([node.key]);
  const holdsTables = node.type === "array" && node.size > 0 && node.children().every(({ type }) => type === "table");
  const json = { label: "as JSON", text: printNode(node, false).replace(/\n */g, " ") };
  if (typeof node.key === "number" && isContainer(node)) return [{ label: "inline", text: value }, json];
  if (node.type === "table" || holdsTables) return [...tableForms(node, value, holdsTables), json];
  return [
    ...(typeof node.key === "string" ? pairForms(node, key, value) : []),
    ...spellings(parsed, node, value),
    json,
  ];
}
