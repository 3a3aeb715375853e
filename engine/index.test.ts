// What has been released stays. These lists may grow, and nothing may leave them.
import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import * as tomlens from "./index.js";
import * as reading from "./read.js";

const EXPORTS = `Document TomlDateTime TomlError TomlFloat TomlVerbatim
  audit diff formatPath fromTagged inspect parse parsePath runScript stringify`;
const TYPES = `AppendOptions Attribution AuditOptions Change CommentFate CommentOptions CommentPlace DataOptions
  DateTimeKind Diagnostic ErrorCode Finding FindingKind Fix Form FormatOptions Inspection Layout
  LayoutRule LayoutStyle Location MergeOptions NoteOptions NotePlace Options OwnedPlace Path
  PathSegment PolicyName Range RemoveOptions Rule ScriptOptions ScriptResult Segment SetOptions
  SortItem SortOptions SpaceOptions Step Style SyntaxNode TableForm Tagged TomlTable TomlType
  TomlValue Visit`;
const READ_EXPORTS = "TomlDateTime TomlError read";
const READ_TYPES = "DateTimeKind ErrorCode Options TomlTable TomlValue";
const METHODS = `get has typeOf keys getString getInteger getFloat getBoolean getDateTime getArray getTable getComment walk
  locate set append insert remove disable enable rename move sort convert style comment merge format toString toJS
  toTagged substitute note blank space getNumber getDirective directive ifPresent toJSON own disown`;
const PRIVATE_MEMBERS = "constructor structure edit find typed";

const sorted = (names) => names.split(/\s+/).sort();

/** Types leave no trace when the code runs, so they are read from the entry's text. */
function typesIn(file) {
  const lists = readFileSync(new URL(file, import.meta.url), "utf8").matchAll(/^export (type )?\{([^}]*)\}/gm);
  return [...lists].flatMap(([, isAllTypes, names]) => names.match(isAllTypes ? /\w+/g : /(?<=type )\w+/g) ?? []);
}

test.each([
  ["tomlens", tomlens, "index.ts", EXPORTS, TYPES],
  ["tomlens/read", reading, "read.ts", READ_EXPORTS, READ_TYPES],
])("%s exports what it promises, and no more", (_, entry, file, values, types) => {
  expect(Object.keys(entry).sort()).toEqual(sorted(values));
  expect(typesIn(file).sort()).toEqual(sorted(types));
});

test.each(sorted(METHODS))("a document has %s", (method) => {
  expect(tomlens.parse("")[method]).toBeTypeOf("function");
});

test("a document has no method that the list lacks", () => {
  const { prototype } = tomlens.Document;
  const members = new Set([prototype, Object.getPrototypeOf(prototype)].flatMap(Object.getOwnPropertyNames));
  expect([...members].sort()).toEqual(sorted(`${METHODS} ${PRIVATE_MEMBERS}`));
});
