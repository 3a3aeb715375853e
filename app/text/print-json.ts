import { type OutlineNode, type ScalarType, type TomlScalar, tagScalar } from "../../engine/internal";
import type { ParsedText } from "./parsed-text";

/** Integers keep every digit and floats their point. What JSON lacks, such as dates and `inf`, is a string. */
function printScalar(node: OutlineNode, type: ScalarType | "invalid", tagged: boolean): string {
  if (type === "invalid") return "null";
  const value = node.value() as TomlScalar;
  const { type: tag, value: text } = tagScalar(type, value);
  if (tagged) return `{ "type": "${tag}", "value": ${JSON.stringify(text)} }`;
  const isBare = type === "integer" || type === "boolean" || Number.isFinite(value);
  return isBare ? text : JSON.stringify(text);
}

export function printNode(node: OutlineNode, tagged: boolean, indent = "\n"): string {
  if (node.type !== "table" && node.type !== "array") return printScalar(node, node.type, tagged);
  const [open, close] = node.type === "table" ? "{}" : "[]";
  const inner = `${indent}  `;
  const items = node.children().map((child) => {
    return inner + (node.type === "table" ? `${JSON.stringify(child.key)}: ` : "") + printNode(child, tagged, inner);
  });
  return `${open}${items.join(",")}${items.length ? indent : ""}${close}`;
}

export const printJson = ({ exploration }: ParsedText, tagged: boolean): string =>
  `${printNode(exploration.root, tagged)}\n`;
