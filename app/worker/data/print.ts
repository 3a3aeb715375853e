import { formatValue, type OutlineNode } from "../../../engine/explore";
import { TomlFloat } from "../../../engine/index";
import type { Reading } from "../reading";

/** Where toml-test's name for a type is not TOML's. */
const TAGS: Record<string, string> = {
  boolean: "bool",
  "offset-date-time": "datetime",
  "local-date-time": "datetime-local",
  "local-date": "date-local",
  "local-time": "time-local",
};

/** Integers keep every digit and floats their point. What JSON lacks, such as dates and `inf`, is a string. */
function printScalar(node: OutlineNode, tagged: boolean): string {
  const { type } = node;
  if (type === "invalid") return "null";
  const value = node.value();
  const text = type === "float" ? formatValue(new TomlFloat(value as number)) : String(value);
  if (tagged) return `{ "type": "${TAGS[type] ?? type}", "value": ${JSON.stringify(text)} }`;
  const isBare = type === "integer" || type === "boolean" || Number.isFinite(value);
  return isBare ? text : JSON.stringify(text);
}

export function printNode(node: OutlineNode, tagged: boolean, indent = "\n"): string {
  if (node.type !== "table" && node.type !== "array") return printScalar(node, tagged);
  const [open, close] = node.type === "table" ? "{}" : "[]";
  const inner = `${indent}  `;
  const items = node.children().map((child) => {
    return inner + (node.type === "table" ? `${JSON.stringify(child.key)}: ` : "") + printNode(child, tagged, inner);
  });
  return `${open}${items.join(",")}${items.length ? indent : ""}${close}`;
}

export const printJson = ({ exploration }: Reading, tagged: boolean): string =>
  `${printNode(exploration.root, tagged)}\n`;
