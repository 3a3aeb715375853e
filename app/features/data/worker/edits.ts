import { formatPath, TomlDateTime } from "../../../../engine/index";
import type { OutlineNode } from "../../../../engine/internal";
import { memo } from "../../../shared/memo";
import type { ParsedText } from "../../../text/parsed-text";
import { printJson } from "../../../text/print-json";
import { childPath, isContainer } from "../../../worker/outline";
import type { Workspace } from "../../../worker/workspace";
import { afterEdits } from "../../edits/worker/completion";
import { DataError } from "./json";
import { readJson, type Spelled, spell } from "./read";

type Table = Map<string, Spelled>;

const dataOf = memo((parsed: ParsedText, tagged: boolean) => readJson(printJson(parsed, tagged), tagged));

const same = (a: Spelled | undefined, b: Spelled | undefined) =>
  a !== undefined && b !== undefined && spell(a) === spell(b);

function isDate(text: string): boolean {
  try {
    return !!new TomlDateTime(text);
  } catch {
    return false;
  }
}

/** Plain JSON has no dates and one kind of number, so a value that could be of its model's type is. */
function typedLike(data: Spelled, model: OutlineNode | undefined): Spelled {
  if (!model) return data;
  const children = isContainer(model) ? model.children() : [];
  if (Array.isArray(data)) return data.map((item, index) => typedLike(item, children[index] ?? children.at(-1)));
  if (data instanceof Map) {
    return new Map(
      [...data].map(([key, item]) => [
        key,
        typedLike(
          item,
          children.find((child) => child.key === key),
        ),
      ]),
    );
  }
  const inQuotes = /^"(.*)"$/.exec(data)?.[1] ?? "";
  if (model.type === "float")
    return /^-?\d+$/.test(data) ? `${data}.0` : /^[+-]?(?:inf|nan)$/.test(inQuotes) ? inQuotes : data;
  return /date|time/.test(model.type) && isDate(inQuotes) ? inQuotes : data;
}

/** Writes the script lines that turn some data into other data, naming only what differs. */
class Differ {
  readonly lines: string[] = [];

  constructor(private readonly tagged: boolean) {}

  compare(node: OutlineNode, path: string, before: Spelled, after: Spelled): void {
    if (before instanceof Map && after instanceof Map) this.tables(node, path, before, after);
    else if (Array.isArray(before) && Array.isArray(after)) this.arrays(node, path, before, after);
    else if (!same(before, after)) this.write("set", path, after, node);
  }

  private write(command: string, path: string, data: Spelled, model?: OutlineNode): void {
    this.lines.push(`${command} ${path} = ${spell(this.tagged ? data : typedLike(data, model))}`);
  }

  /** An item that exists only through its children must outlive the last of them, as it does in the JSON. */
  private remove(node: OutlineNode, path: string, empties: boolean): void {
    const isAtRisk = ["dotted", "implied", "sections"].includes(node.form);
    this.lines.push(`remove ${path}${empties && isAtRisk ? " keep-empty" : ""}`);
  }

  private tables(node: OutlineNode, path: string, before: Table, after: Table): void {
    const added = [...after.keys()].filter((key) => !before.has(key));
    const gone: string[] = [];
    for (const child of node.children()) {
      const key = String(child.key);
      const [old, kept] = [before.get(key), after.get(key)];
      const renamed = kept === undefined ? added.findIndex((name) => same(old, after.get(name))) : -1;
      if (old !== undefined && kept !== undefined) this.compare(child, childPath(path, key), old, kept);
      else if (renamed >= 0)
        this.lines.push(`rename ${childPath(path, key)} to ${formatPath(added.splice(renamed, 1))}`);
      else gone.push(key);
    }
    for (const key of added) this.write("set", childPath(path, key), after.get(key) as Spelled);
    for (const key of gone) this.remove(node, childPath(path, key), !after.size);
  }

  private arrays(node: OutlineNode, path: string, before: Spelled[], after: Spelled[]): void {
    const children = node.children();
    const shortest = Math.min(before.length, after.length);
    let tail = 0;
    while (tail < shortest && same(before.at(-1 - tail), after.at(-1 - tail))) tail++;
    const paired = shortest - tail;
    for (const [index, child] of children.slice(0, paired).entries()) {
      this.compare(child, childPath(path, index), before[index] as Spelled, after[index] as Spelled);
    }
    for (let index = before.length - tail - 1; index >= paired; index--)
      this.remove(node, childPath(path, index), !after.length);
    for (const [offset, item] of after.slice(paired, after.length - tail).entries()) {
      this.write(tail ? "insert" : "append", tail ? childPath(path, paired + offset) : path, item, children.at(-1));
    }
  }
}

/** The lines that, after `baseEdits`, give the data in `json`. */
export function jsonEdits(
  { source, isStale }: Workspace,
  { baseEdits, json, tagged }: { baseEdits: string; json: string; tagged: boolean },
): { lines: string } | { problem: string } {
  if (isStale) return { problem: "The source has errors, so changes here write no edits." };
  try {
    const after = readJson(json, tagged);
    const base = afterEdits(source, baseEdits);
    const differ = new Differ(tagged);
    differ.compare(base.exploration.root, ".", dataOf(base, tagged), after);
    return { lines: differ.lines.join("\n") };
  } catch (error) {
    if (error instanceof DataError) return { problem: error.message };
    throw error;
  }
}
