// Valid documents in many styles, with a numbered comment wherever one may stand.
import { smolData } from "./oracles.js";
import type { Random } from "./random.js";

export const KEYS = ["a", "b", "c", "d", "Ef", "long-key", "x y", "__proto__"];

const SCALARS = [
  ...["1", "-20", "0x1F", "0o17", "1_000", "2.5", "true", "false"],
  ...['"s"', '"a # b"', "'lit'", '""', '"é😀"', '"q\\"="', '"""\nml # x\n"""', "'''m\n[l]'''"],
];

class DocumentMaker {
  private comments = 0;
  private readonly commentRate: number;
  private readonly equals: string;
  private readonly step: string;
  /** Whether inline tables may span lines and end with a comma. */
  private readonly isNew: boolean;

  constructor(private readonly random: Random) {
    this.commentRate = random.pick([2, 4, 12]);
    this.equals = random.pick([" = ", " = ", "=", "  = "]);
    this.step = random.pick(["", "  ", "\t", "    "]);
    this.isNew = random.oneIn(3);
  }

  document(): string {
    const { random } = this;
    const sections: string[] = [];
    const root = this.body("", 0, sections);
    // Out of order, tables are scattered and declared after their children. Some orders are invalid, and are dropped.
    for (let swaps = random.pick([0, 0, 1, 3]); swaps && sections.length; swaps--) {
      sections.splice(random.below(sections.length), 0, ...sections.splice(random.below(sections.length), 1));
    }
    let text = (random.oneIn(8) ? `#:schema ${this.comments++}\n` : "") + root + sections.join("") + this.lines("");
    if (random.oneIn(5)) text = text.replace(/\n$/, "");
    if (random.oneIn(4)) text = text.replaceAll("\n", "\r\n");
    else if (random.oneIn(12)) text = text.replace(/\n/g, () => random.pick(["\n", "\r\n"]));
    return random.oneIn(10) ? `\uFEFF${text}` : text;
  }

  private comment(): string {
    const id = this.comments++;
    return this.random.pick([`# c${id}`, `# c${id}`, `#c${id} a "`, `# k${id} = 1`, `# [t${id}]`, `# @${id}`]);
  }

  private beside(): string {
    const { random } = this;
    if (random.oneIn(this.commentRate)) return random.pick([" ", " ", "  ", ""]) + this.comment();
    return random.oneIn(20) ? " " : "";
  }

  /** Comment lines and blank lines. */
  private lines(indent: string): string {
    const { random } = this;
    const line = random.oneIn(this.commentRate + 1) ? indent + this.comment() : random.oneIn(5) ? "" : undefined;
    return line === undefined ? "" : `${line}\n${this.lines(indent)}`;
  }

  private keys(most: number): string[] {
    const keys = new Set(Array.from({ length: this.random.below(most + 1) }, () => this.random.pick(KEYS)));
    return [...keys].map((key) =>
      key.includes(" ") || this.random.oneIn(10) ? this.random.pick([`"${key}"`, `'${key}'`]) : key,
    );
  }

  private pairs(key: string, depth: number, indent: string): string[] {
    const dotted = depth < 3 && this.random.oneIn(5) ? this.keys(3) : [];
    if (!dotted.length) return [key + this.equals + this.value(depth, indent)];
    const dot = this.random.oneIn(10) ? " . " : ".";
    return dotted.flatMap((child) => this.pairs(key + dot + child, depth + 1, indent));
  }

  private value(depth: number, indent: string): string {
    const { random } = this;
    if (depth > 2 || random.below(5) < 3) return random.pick(SCALARS);
    const inner = indent + (this.step || "  ");
    const table = (): string => {
      const pairs = this.keys(3).flatMap((key) => this.pairs(key, depth + 1, inner));
      return this.list("{}", pairs, indent, this.isNew);
    };
    if (random.oneIn(2)) return table();
    const element = random.oneIn(4) ? table : () => this.value(depth + 1, inner);
    return this.list("[]", Array.from({ length: random.below(5) }, element), indent, true);
  }

  private list([open, close]: string, entries: string[], indent: string, mayBreak: boolean): string {
    const { random } = this;
    const shape = mayBreak ? random.pick(["line", "line", "rows", "rows", "comma-first", "any"]) : "line";
    const padding = random.pick(["", " "]);
    const inner = indent + (this.step || "  ");
    const gap = (breaks: boolean, otherwise: string, lead = inner): string =>
      (shape === "any" ? random.oneIn(2) : breaks) ? `${this.beside()}\n${this.lines(inner)}${lead}` : otherwise;
    const comma = (): string => `${gap(shape === "comma-first", "", indent)},${gap(shape === "rows", " ")}`;
    const body = entries.map((entry, i) => (i ? comma() : "") + entry).join("");
    const trailing = entries.length && mayBreak && random.oneIn(2) ? `${gap(false, "")},` : "";
    const edge = (lead: string): string => gap(shape !== "line" && !random.oneIn(6), padding, lead);
    return open + edge(inner) + body + trailing + edge(indent) + close;
  }

  /** Gives the pairs of a table, and adds the sections of its sub-tables. */
  private body(path: string, depth: number, sections: string[]): string {
    const { random } = this;
    const indent = this.step.repeat(depth);
    const pairs: string[] = [];
    for (const key of this.keys(depth ? 4 : 6)) {
      const child = path + key;
      if (depth > 2 || !random.oneIn(depth + 2)) {
        const own = this.pairs(key, depth, indent);
        for (const pair of own) pairs.splice(random.oneIn(3) ? random.below(pairs.length + 1) : pairs.length, 0, pair);
        if (own.length > 1 && random.oneIn(4)) this.section(`[${child}.sub]`, `${child}.sub.`, depth + 1, sections);
      } else if (random.oneIn(3)) {
        for (let count = random.below(3); count >= 0; count--)
          this.section(`[[${child}]]`, `${child}.`, depth, sections);
      } else if (random.oneIn(4)) this.body(`${child}.`, depth + 1, sections);
      else this.section(random.oneIn(10) ? `[ ${child} ]` : `[${child}]`, `${child}.`, depth, sections);
    }
    return pairs.map((pair) => `${this.lines(indent)}${indent}${pair}${this.beside()}\n`).join("");
  }

  private section(header: string, path: string, depth: number, sections: string[]): void {
    const indent = this.step.repeat(depth);
    const at = sections.push("") - 1;
    const lead = (this.random.oneIn(4) ? "" : "\n") + this.lines(indent);
    sections[at] = `${lead}${indent}${header}${this.beside()}\n${this.body(path, depth + 1, sections)}`;
  }
}

export function randomDocument(random: Random): string {
  for (;;) {
    const text = new DocumentMaker(random).document();
    if (smolData(text) !== undefined) return text;
  }
}
