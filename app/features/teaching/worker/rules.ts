// The second step of a hint. Each rule has an example of its own, so that it gives no answer away.
import type { ErrorCode } from "../../../../engine/index";
import type { ScalarType } from "../../../../engine/internal";
import type { Notation } from "../../../repro/snapshot";

export const RULES = {
  missingKey: "Each key needs a line of its own, such as `size = 3`.",
  extraKey: "The data must hold what was asked for, and nothing else.",
  wrongTable:
    "A key belongs to the last header above it, and a blank line does not end a table. Keys of the root table go above the first header.",
  wrongPath: "A header names the whole way from the root: `[a.b]` is inside `a`, and `[b]` is not, wherever it stands.",
  wrongSlot: "A key or a nested header adds to the latest `[[…]]` above it, so its place in the file picks the slot.",
  capitals: "Capitals count: `Size` and `size` are two different keys.",
  missingElement: "An array's values stand between square brackets, with commas between them: `[1, 2, 3]`.",
  missingTable: "Each `[[name]]` header adds one table to the array, and the keys under it fill that table.",
  extraElement: "An array holds each value that is written in it, even one that is there already.",
  order: "The order of an array is part of the data. Its slots are numbered from 0, in the order of the text.",
  value: "A key's value is what stands after its `=`.",
  text: "A string holds exactly what stands between its quotes. Capitals and spaces count.",
  escapes:
    "In double quotes a backslash starts an escape, such as `\\t` for a tab. In single quotes a backslash is only a backslash.",
  comment: "A comment starts with `#`. It belongs to the item on its line, or to the one directly below it.",
};

const DATE_RULE = "A date or a time has no quotes: `2030-12-31`, `18:30:00`, or both with a `T` between them.";

export const TYPE_RULES: Record<ScalarType, string> = {
  string: 'A string stands in quotes: `"7"` is text, and `7` is a number.',
  integer: "An integer has no quotes and no decimal point: `7`.",
  float: "A float has a decimal point and no quotes: `7.0`.",
  boolean: "A boolean is `true` or `false`, in small letters and with no quotes.",
  "local-date": DATE_RULE,
  "local-time": DATE_RULE,
  "local-date-time": DATE_RULE,
  "offset-date-time":
    "An offset date-time ends in its time zone: `2030-12-31T18:30:00Z` or `2030-12-31T18:30:00+01:00`.",
};

export const NOTATION_RULES: Record<Notation, string> = {
  section: "A section is a header such as `[name]` on a line of its own, with the table's keys under it.",
  dotted: "A dotted key names the table and the key together, with no header for that table: `name.key = 1`.",
  inline: "An inline table stands in braces after an `=`, with commas between its keys: `name = { a = 1, b = 2 }`.",
  "array-of-tables":
    "An array of tables has a header in double brackets, such as `[[name]]`, above each of its tables.",
  basic: 'A basic string stands in double quotes: `"text"`.',
  literal: "A literal string stands in single quotes, and keeps each backslash as it is: `'a\\b'`.",
  "multi-basic": 'A multi-line basic string starts and ends with three double quotes: `"""`.',
  "multi-literal": "A multi-line literal string starts and ends with three single quotes: `'''`.",
  decimal: "A decimal integer is plain digits, with no prefix: `31`.",
  hex: "A hex integer starts with `0x`, and its digits go from 0 to 9 and on from a to f: 31 is `0x1f`.",
  octal: "An octal integer starts with `0o`, and its digits go from 0 to 7: 31 is `0o37`.",
  binary: "A binary integer starts with `0b`, and its digits are 0 and 1: 31 is `0b11111`.",
};

const COMMAS = "Where several values stand together, exactly one comma goes between each two.";

const ERROR_RULES: Partial<Record<ErrorCode, string>> = {
  "bad-value": "Text needs quotes around it. Only numbers, dates, `true` and `false` go without.",
  "bad-character": "TOML knows only the plain quotes `\"` and `'`, and not the curly ones of a word processor.",
  "bad-comment": "A comment starts with `#`, and with nothing else.",
  "bad-key": "A key is made of letters, digits, `_` and `-`. Any other key needs quotes around it.",
  "bad-number": "A number has no spaces, commas or units, and no 0 in front. Hex starts with `0x`.",
  "bad-date": DATE_RULE,
  "bad-escape": RULES.escapes,
  "unclosed-string": "A string ends with the quote that it starts with. Only three quotes let it span lines.",
  "unclosed-bracket": "Each `[` needs its `]`, and each `{` its `}`.",
  "missing-comma": COMMAS,
  "extra-comma": COMMAS,
  "needs-1.1": "In TOML 1.0 an inline table stays on one line and has no last comma, and a time has its seconds.",
  "duplicate-key": "A key is defined once in its table. To change its value, change the line that is there.",
  "duplicate-table": "A table is defined once, and in one way. All of its keys go under its one header.",
  "closed-table": "An inline table is complete at its closing brace. Its keys all go between the braces.",
};

export const ruleForError = (code: ErrorCode): string =>
  ERROR_RULES[code] ?? "A key and its value stand on one line, with `=` between them. The next key goes on a new line.";
