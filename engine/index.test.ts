// What has been released stays. These lists may grow, and nothing may leave them.
import { expect, test } from "vitest";
import * as tomlens from "./index.js";

const EXPORTS = `Document TomlDateTime TomlError TomlFloat TomlVerbatim
  audit diff formatPath fromTagged inspect parse parsePath runScript stringify`;
const METHODS = `get has typeOf keys getString getInteger getFloat getBoolean getDateTime getArray getTable getComment walk
  set append insert remove rename move sort convert style comment merge format toString toJS toTagged
  substitute note blank space getNumber getDirective directive ifPresent toJSON own disown`;

test("the package exports what it promises, and no more", () => {
  expect(Object.keys(tomlens).sort()).toEqual(EXPORTS.split(/\s+/));
});

test.each(METHODS.split(/\s+/))("a document has %s", (method) => {
  expect(tomlens.parse("")[method]).toBeTypeOf("function");
});
