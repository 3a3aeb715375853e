// The user's text as literals of three languages. Nothing of theirs reaches a program in any other way.
import type { Segment } from "../../../engine/index";
import type { Given } from "../../../engine/internal";

const NAMED_ESCAPES: Record<string, string> = { "\n": "\\n", "\r": "\\r", "\t": "\\t", '"': '\\"', "\\": "\\\\" };
/** Whatever cannot be seen is escaped too, so that no editor can alter it and no reader is misled. */
const NEEDS_ESCAPE = /["\\]|(?! )[\p{C}\p{Z}]/gu;

const quoting = (escapeHex: (hex: string) => string) => (text: string) =>
  `"${text.replace(NEEDS_ESCAPE, (found) => NAMED_ESCAPES[found] ?? escapeHex((found.codePointAt(0) as number).toString(16)))}"`;

const pathIn = (string: (text: string) => string) => (path: readonly Segment[]) =>
  path.map((key) => `[${typeof key === "number" ? key : string(key)}]`).join("");

/** `special` spells NaN and infinity. A whole float keeps its point. */
function float(value: number, special: { nan: string; infinity: string }): string {
  if (!Number.isFinite(value)) return Number.isNaN(value) ? special.nan : `${value < 0 ? "-" : ""}${special.infinity}`;
  const text = Object.is(value, -0) ? "-0" : String(value);
  return /[.e]/.test(text) ? text : `${text}.0`;
}

/** One literal a line, each on a line of its own. */
export const literalLines = (text: string, string: (text: string) => string, indent: string, after = ","): string =>
  text
    .split(/(?<=\n)/)
    .map((line) => `${indent}${string(line)}${after}\n`)
    .join("");

const jsString = quoting((hex) => `\\u{${hex}}`);

export const javascript = {
  string: jsString,
  path: pathIn(jsString),
  text: (text: string, indent = ""): string => `[\n${literalLines(text, jsString, `${indent}  `)}${indent}].join("")`,
  /** Each library has dates of its own. */
  value(given: Given, date: (text: string) => string): string {
    const spell = (child: Given) => javascript.value(child, date);
    const key = (name: string) => (name === "__proto__" ? `[${jsString(name)}]` : jsString(name));
    switch (given.type) {
      case "array":
        return `[${given.items.map(spell).join(", ")}]`;
      case "table":
        return `{${Array.from(given.entries, ([name, child]) => ` ${key(name)}: ${spell(child)}`)} }`;
      case "string":
        return jsString(given.value);
      case "date":
        return date(String(given.value));
      case "float":
        return float(given.value, { nan: "NaN", infinity: "Infinity" });
      default:
        return `${given.value}${typeof given.value === "bigint" ? "n" : ""}`;
    }
  },
};

const pythonString = quoting((hex) => `\\U${hex.padStart(8, "0")}`);

export const python = {
  string: pythonString,
  path: pathIn(pythonString),
  value(given: Given): string {
    switch (given.type) {
      case "array":
        return `[${given.items.map(python.value).join(", ")}]`;
      case "table":
        return `{${Array.from(given.entries, ([key, child]) => `${pythonString(key)}: ${python.value(child)}`).join(", ")}}`;
      case "string":
        return pythonString(given.value);
      case "date":
        return `tomlkit.value(${pythonString(String(given.value))})`;
      case "float":
        return float(given.value, { nan: 'float("nan")', infinity: 'float("inf")' });
      case "boolean":
        return given.value ? "True" : "False";
      default:
        return String(given.value);
    }
  },
};

/** Rust has no string with half a surrogate pair, which no valid TOML has either. */
const rustString = quoting((hex) => `\\u{${/^d[89a-f]..$/.test(hex) ? "fffd" : hex}}`);

export const rust = {
  string: rustString,
  path: pathIn(rustString),
  /** Something that toml_edit can turn into a `Value`. */
  value(given: Given): string {
    const child = (each: Given) => `Value::from(${rust.value(each)})`;
    switch (given.type) {
      case "array":
        return given.items.length ? `Array::from_iter([${given.items.map(child).join(", ")}])` : "Array::new()";
      case "table": {
        const pairs = Array.from(given.entries, ([key, each]) => `(${rustString(key)}, ${child(each)})`);
        return pairs.length ? `InlineTable::from_iter([${pairs.join(", ")}])` : "InlineTable::new()";
      }
      case "string":
        return rustString(given.value);
      case "date":
        return `${rustString(String(given.value))}.parse::<Datetime>().unwrap()`;
      case "float":
        return float(given.value, { nan: "f64::NAN", infinity: "f64::INFINITY" });
      default:
        return String(given.value);
    }
  },
};
