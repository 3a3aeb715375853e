// Valid documents in many styles, with a numbered comment wherever one may stand.
import { inspect } from "../index.js";
import { eslintData, smolData } from "./oracles.js";
import type { Random } from "./random.js";

export const KEYS = ["a", "b", "c", "d", "Ef", "long-key", "x y", "__proto__"];

const SCALARS = [
  ...["1", "-20", "0x1F", "0o17", "1_000", "2.5", "true", "false"],
  ...['"s"', '"a # b"', "'lit'", '""', '"é😀"', '"q\\"="', '"""\nml # x\n"""', "'''m\n[l]'''", '"""a\n\n  b = 1\n"""'],
  ...['"pkg>=9"', '"Pkg-a"', '"v10"', '"v9 x"'],
];

/** `N` stands for the comment's number, and `KEY` for a key that the document may well have. */
const REMARKS = ["# cN", "# cN", "# cN", '#cN a "', "# @N", "# about KEY N"];
const OF_SEVERAL = ["# Title N", "# The following N", "# ----- N -----", "##### N", "# Copyright N", "#"];
const MARKERS = ["# >>> block N", "# <<< block N"];
const SETTINGS = [
  ...["# kN = 1", "# KEY = 1 # N", "#KEY.KEY = 's' # N", "## KEY = true # N", "# KEY = <N>"],
  ...["# KEY = [ # N\n#   1,\n# ]", "# [tN]", "# [KEY] # N", "# [KEY.KEY] # N", "# [[KEY]] # N"],
];
const ELEMENTS = ['# "eN",', "# 'eN'", "#, 2 # N", "# { kN = 1 },", "# kN = 1,"];

/** Holds a section's place among those of its sub-tables. */
const HEADER_HERE = "";

export interface DocumentOptions {
  /** Comments are numbered from here. */
  firstComment?: number;
  /** Whether dotted keys may add to a table that a longer header has made, which smol-toml refuses. */
  mayReopen?: boolean;
}

class DocumentMaker {
  private readonly commentRate: number;
  private readonly equals: string;
  private readonly step: string;
  /** Whether inline tables may span lines and end with a comma. */
  private readonly isNew: boolean;

  constructor(
    private readonly random: Random,
    private comments: number,
  ) {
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

  private comment(kinds = REMARKS): string {
    const { random } = this;
    return random
      .pick(kinds)
      .replace(/N|KEY/g, (name) => (name === "N" ? `${this.comments++}` : random.pick(KEYS.slice(0, 5))));
  }

  private beside(): string {
    const { random } = this;
    if (random.oneIn(this.commentRate)) return random.pick([" ", " ", "  ", ""]) + this.comment();
    return random.oneIn(20) ? " " : "";
  }

  /** Comment lines and blank lines. */
  private lines(indent: string, disabled = SETTINGS): string {
    const { random } = this;
    const comment = (): string =>
      this.comment(random.pick([REMARKS, REMARKS, OF_SEVERAL, MARKERS, disabled, disabled])).replace(/^/gm, indent);
    const line = random.oneIn(this.commentRate + 1) ? comment() : random.oneIn(5) ? "" : undefined;
    return line === undefined ? "" : `${line}\n${this.lines(indent, disabled)}`;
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
      (shape === "any" ? random.oneIn(2) : breaks)
        ? `${this.beside()}\n${this.lines(inner, ELEMENTS)}${lead}`
        : otherwise;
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
        if (own.length > 1 && random.oneIn(3)) {
          const at = sections.length;
          this.section(`[${child}.sub]`, `${child}.sub.`, depth + 1, sections);
          // Before the header of the pairs, it implies the table that they then add to.
          if (depth && random.oneIn(2)) sections.unshift(...sections.splice(at));
        }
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
    const lead = (this.random.oneIn(4) ? "" : "\n") + this.lines(indent);
    const line = `${lead}${indent}${header}${this.beside()}\n`;
    const own: string[] = [HEADER_HERE];
    const pairs = this.body(path, depth + 1, own);
    for (const each of own) sections.push(each === HEADER_HERE ? line + pairs : each);
  }
}

export function randomDocument(random: Random, { firstComment = 100_000, mayReopen }: DocumentOptions = {}): string {
  for (;;) {
    const text = new DocumentMaker(random, firstComment).document();
    if (smolData(text) !== undefined) return text;
    const reopens = mayReopen && inspect(text).diagnostics.some(({ code }) => code === "not-portable");
    if (reopens && eslintData(text) !== undefined) return text;
  }
}
