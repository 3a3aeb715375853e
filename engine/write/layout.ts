import { excerpt, fail } from "../base/errors.js";
import { checkedChoice, didYouMean, nearestWord } from "../base/suggest.js";
import type { Version } from "../syntax/scanner.js";
import type { DataOptions } from "../values/given.js";
import { RADIXES, type Radix } from "../values/numbers.js";
import { fitsComment, STRING_STYLES, type StringStyle } from "../values/strings.js";
import type { Segment } from "../values/types.js";

/** How an item is written. `indent`, `quotes` and `radix` also reach everything within it. */
export interface LayoutRule {
  /** Of a table or an array of tables. `table` means `section`, which cannot stand within the other forms. */
  form?: "inline" | "dotted" | "section" | "table" | undefined;
  /** Whether an array goes over several lines: always, never, or past this column. The default is 80. */
  wrap?: boolean | number | undefined;
  /** What each level of wrapped entries is indented by: a number of spaces, or spaces and tabs. The default is 2. */
  indent?: number | string | undefined;
  /** The elements on each line of a wrapped array. */
  perLine?: number | undefined;
  /** Whether a wrapped array's last element has a comma, as it does by default. */
  trailingComma?: boolean | undefined;
  /** A string that these quotes cannot hold gets basic ones. */
  quotes?: StringStyle | undefined;
  /** A negative integer stays decimal. */
  radix?: Radix | undefined;
  /** The keys of a table that lead, in this order. */
  first?: readonly string[] | undefined;
  /** Whether its other keys are sorted. */
  sort?: boolean | undefined;
  /** The comment above it, without `#`. It may have several lines. */
  comment?: string | undefined;
  /** The blank lines above it: by default one for a header and none for an entry. */
  blankLines?: number | undefined;
}

/** The rule for every item, except that `comment` heads the file and `blankLines` is for headers alone. */
export interface Layout extends LayoutRule, DataOptions {
  /** Under 1.1, `wrap` also applies to inline tables. The default is 1.0. */
  version?: Version | undefined;
  /** Rules by path pattern, where a later one wins, or a function that gives the rule for an item. */
  at?: Record<string, LayoutRule> | ((path: Segment[], value: unknown) => LayoutRule | undefined) | undefined;
}

/** Limits on a layout's numbers, so that a slip such as `indent: 1e9` is an error and does not fill the memory. */
const LARGEST_COUNT = 10_000;
const MOST_INDENT = 100;
const isBoolean = (value: unknown): boolean => typeof value === "boolean";
const isCount = (value: unknown, least = 0): boolean =>
  Number.isInteger(value) && (value as number) >= least && (value as number) <= LARGEST_COUNT;

/** For each option, its words, or else what it takes and a test of that. */
const OPTIONS: Record<keyof LayoutRule, readonly string[] | { takes: string; test(value: unknown): boolean }> = {
  form: ["inline", "dotted", "section", "table"],
  wrap: { takes: "true, false or a column", test: (value) => isBoolean(value) || isCount(value) },
  indent: {
    takes: `up to ${MOST_INDENT} spaces and tabs, or a number of spaces`,
    test: (value) =>
      typeof value === "string"
        ? /^[ \t]*$/.test(value) && value.length <= MOST_INDENT
        : isCount(value) && (value as number) <= MOST_INDENT,
  },
  perLine: { takes: `1 to ${LARGEST_COUNT}`, test: (value) => isCount(value, 1) },
  trailingComma: { takes: "true or false", test: isBoolean },
  quotes: STRING_STYLES,
  radix: RADIXES,
  first: { takes: "an array of keys", test: Array.isArray },
  sort: { takes: "true or false", test: isBoolean },
  comment: {
    takes: "text without control characters",
    test: (value) => typeof value === "string" && value.split(/\r?\n/).every(fitsComment),
  },
  blankLines: { takes: `0 to ${LARGEST_COUNT}`, test: isCount },
};

/** The options that a rule sets, checked for callers without types. */
export function checkRule(rule: LayoutRule | undefined): LayoutRule {
  const given = Object.entries(rule ?? {}).filter(([, value]) => value !== undefined);
  for (const [name, value] of given) {
    if (!Object.hasOwn(OPTIONS, name)) {
      fail(
        "bad-option",
        `${excerpt(name)} is not a layout option.${didYouMean(nearestWord(name, Object.keys(OPTIONS)))}`,
      );
    }
    const option = OPTIONS[name as keyof LayoutRule];
    if (!("test" in option)) checkedChoice(value, option, `value for \`${name}\``);
    else if (!option.test(value))
      fail("bad-option", `\`${name}\` takes ${option.takes}, not ${excerpt(String(value))}.`);
  }
  return Object.fromEntries(given);
}
