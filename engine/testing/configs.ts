// Valid documents as people write them: groups under titles, blocks between markers, and commented-out settings.
import type { Random } from "./random.js";

const NAMES = [
  ...["cache", "host", "jobs", "level", "mode", "pool", "port", "retries", "root", "size", "timeout", "user", "zone"],
  ...["log-file", "log-level", "tls", "tls-cert", "tls-key", "max_depth", "max_width"],
];
const VALUES = ["1", "30", "true", '"info"', '"a/b"', "[1, 2]", "{ on = true }"];

/** `N` stands for the comment's number, and `KEY` for the name of the entry below. */
const TITLES = [
  "# Network N",
  "# N extra options",
  "# --- Storage N ---",
  "## Tuning N",
  "# The following go together, N.",
];
const EXPLANATIONS = [
  "# How much to keep, see N.",
  "# KEY is held back until N is fixed.",
  "# Short N",
  "# This option is read at the start, N.\n# Ask before you change it, N.",
];
const MARKERS = [
  ["# BEGIN blockN", "# END blockN"],
  ["# managed blockN starts here", "# managed blockN ends here"],
  ["# >>> blockN >>>", "# <<< blockN <<<"],
  ["# === blockN ===", "# === blockN ==="],
] as const;

class ConfigMaker {
  private comments = 100_000;

  constructor(private readonly random: Random) {}

  document(): string {
    const { random } = this;
    const sections = this.names(5).map((name) => this.section(name));
    const text = [this.entries(false), ...this.marked(sections)].filter(Boolean).join(random.oneIn(5) ? "" : "\n");
    return random.oneIn(6) ? text.replaceAll("\n", "\r\n") : text;
  }

  private names(most: number): string[] {
    return [...new Set(Array.from({ length: this.random.below(most + 1) }, () => this.random.pick(NAMES)))];
  }

  private comment(kinds: readonly string[], key = ""): string {
    const text = this.random.pick(kinds).replace("KEY", key);
    return `${text.replace(/\bN\b/g, () => `${this.comments++}`)}\n`;
  }

  /** Now and then puts some neighbouring parts between two markers. */
  private marked(parts: string[]): string[] {
    const { random } = this;
    if (!parts.length || !random.oneIn(4)) return parts;
    const first = random.below(parts.length);
    const last = first + random.below(parts.length - first);
    // Two markers can be the same line, so they go without the long number that makes a comment unique.
    const number = this.comments++ % 1000;
    const [opening, closing] = random.pick(MARKERS).map((marker) => `${marker.replace("blockN", `block${number}`)}\n`);
    return parts.map((part, i) => (i === first ? opening : "") + part + (i === last ? closing : ""));
  }

  private section(name: string): string {
    const { random } = this;
    const above = random.oneIn(3) ? this.comment(EXPLANATIONS, name) : "";
    if (random.oneIn(5)) return `${above}# [${name}-x]\n# on = true # ${this.comments++}\n`;
    const header = random.pick([`[${name}-x]`, `[${name}-x]`, `[[${name}-x]]`, `[tool.${name}]`]);
    return `${above}${header}\n${this.entries(false)}`;
  }

  private entries(areElements: boolean): string {
    const { random } = this;
    const entries = this.names(10).map((name) => {
      const blank = random.oneIn(6) ? "\n" : "";
      const title = random.oneIn(4) ? this.comment(TITLES) : "";
      return blank + title + (random.oneIn(4) ? this.comment(EXPLANATIONS, name) : "") + this.entry(name, areElements);
    });
    return this.marked(entries).join("");
  }

  private entry(name: string, isElement: boolean): string {
    const { random } = this;
    const code = (): string =>
      isElement ? `"${name}${random.pick(["", ">=2", "/old"])}",` : `${name} = ${random.pick(VALUES)}`;
    const off = (): string => `# ${code()} # ${this.comments++}\n`;
    if (random.oneIn(5)) return off();
    if (!isElement && random.oneIn(10)) return `${name} = [\n${this.entries(true).replace(/^(?=.)/gm, "  ")}]\n`;
    const beside = random.oneIn(6) ? ` # ${this.comments++}` : "";
    return `${random.oneIn(8) ? off() : ""}${code()}${beside}\n${random.oneIn(12) ? off() : ""}`;
  }
}

export const randomConfig = (random: Random): string => new ConfigMaker(random).document();
