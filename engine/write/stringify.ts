import { fail } from "../base/errors.js";
import { checkedChoice } from "../base/suggest.js";
import { type ArrangedItem, plan } from "./arrange.js";
import { keyOf, lead, pairsOf, passNotesToFirstChild, writeEntry } from "./inline.js";
import type { Layout } from "./layout.js";

export type { Layout, LayoutRule } from "./layout.js";

function isSection({ given, children, form = "section" }: ArrangedItem): boolean {
  if (form === "inline" || form === "dotted" || given.verbatim) return false;
  const isTable = (child: ArrangedItem): boolean => child.given.type === "table" && !child.given.verbatim;
  return given.type === "table" || (given.type === "array" && children.length > 0 && children.every(isTable));
}

/** Writes data as a new TOML document. Throws a `TomlError` that names the path of a value that TOML cannot hold. */
export function stringify(data: unknown, layout?: Layout | null): string {
  const { version = "1.0", ...options } = layout ?? {};
  const wrapsTables = checkedChoice(version, ["1.0", "1.1"], "TOML version") === "1.1";
  const root = plan(data, options);
  if (root.given.type !== "table" || root.given.verbatim) {
    fail("not-a-table", "A document is a table, so `stringify` needs an object or a Map.");
  }
  let text = "";

  function writeLine(item: ArrangedItem, line: string, usualBlanks = 0): void {
    if (!text) item.blankLines = 0;
    text += `${lead(item, "", usualBlanks)}${line}\n`;
  }

  function writeTable(table: ArrangedItem, name: string): void {
    const pairs = table.children.flatMap((child) => (isSection(child) ? [] : pairsOf(child)));
    const isElement = typeof table.path.at(-1) === "number";
    if (name && !isElement && !pairs[0] && table.children[0]) passNotesToFirstChild(table);
    else if (name) writeLine(table, isElement ? `[[${name}]]` : `[${name}]`, options.blankLines ?? 1);
    for (const pair of pairs) writeLine(pair[1], writeEntry(pair, wrapsTables));
    for (const section of table.children.filter(isSection)) {
      const isArray = section.given.type === "array";
      if (isArray) passNotesToFirstChild(section);
      for (const child of isArray ? section.children : [section])
        writeTable(child, (name && `${name}.`) + keyOf(section));
    }
  }

  writeTable(root, "");
  root.blankLines = 0;
  return [lead(root), text].filter(Boolean).join("\n");
}
