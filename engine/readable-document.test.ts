import { describe, expect, test } from "vitest";
import { formatPath, fromTagged, parse, TomlDateTime, TomlError, TomlFloat } from "./index.js";

const SAMPLE = `name = "kiln" # the big one
big = 9223372036854775807
heat = 1.0
on = true
fired = 2031-03-04T09:00:00.123456789+05:30
# in order
steps = [1, [2, 3]]
door.lock = { pins = 5 }

[[load]]
id = "a"

[shelf.top]

[[load]]
id = "b"
`;
const document = parse(SAMPLE);
const failure = (code, more = {}) => expect.objectContaining({ name: "TomlError", code, ...more });

describe("get", () => {
  test.each([
    ["name", "kiln"],
    ["big", 9223372036854775807n],
    ["steps[-1][0]", 2],
    ["door", { lock: { pins: 5 } }],
    ['load[id="b"]', { id: "b" }],
    ["load[*].id", ["a", "b"]],
    ["load[*].missing", []],
    [["load", 1, "id"], "b"],
    [["door.lock"], undefined],
    ["name.first", undefined],
    ["steps[2]", undefined],
  ])("%j", (path, expected) => {
    expect(document.get(path)).toEqual(expected);
  });

  test("gives a copy", () => {
    document.get("steps").push(9);
    expect(document.get("steps")).toEqual([1, [2, 3]]);
  });

  test.each(["a.", "..a", "a..b", "a[", "a[]", "a b"])("refuses the path %j", (path) => {
    expect(() => document.get(path)).toThrow(failure("bad-path"));
  });
});

test("has, typeOf and keys", () => {
  expect([document.has("shelf.top"), document.has("shelf.low")]).toEqual([true, false]);
  expect(["heat", "big", "fired", "load", "shelf", "none"].map((path) => document.typeOf(path))).toEqual([
    ...["float", "integer", "offset-date-time", "array", "table"],
    undefined,
  ]);
  expect(document.keys()).toEqual(["name", "big", "heat", "on", "fired", "steps", "door", "load", "shelf"]);
  expect(document.keys("name")).toBeUndefined();
});

describe.each([
  ["getString", "name", "kiln"],
  ["getInteger", "door.lock.pins", 5],
  ["getFloat", "heat", 1],
  ["getBoolean", "on", true],
  ["getDateTime", "fired", new TomlDateTime("2031-03-04T09:00:00.123456789+05:30")],
  ["getArray", "load", [{ id: "a" }, { id: "b" }]],
  ["getTable", "shelf", { top: {} }],
])("%s", (getter, path, expected) => {
  test("reads its type", () => expect(document[getter](path, "unused")).toEqual(expected));
  test("falls back where the path is missing", () => expect(document[getter]("no.such", null)).toBeNull());
  test("throws on another type, with the place", () => {
    const [other, line] = path === "name" ? ["on", 4] : ["name", 1];
    expect(() => document[getter](other, "unused")).toThrow(failure("wrong-type", { line }));
  });
});

test("getComment reads what an item owns", () => {
  expect(document.getComment("name", "beside")).toBe("the big one");
  expect(document.getComment("steps", "above")).toBe("in order");
  expect(document.getComment("steps", "beside")).toBeUndefined();
  expect(parse("#:schema x\n# One\n# two\n\n# other\n\na = 1\n").getComment(".", "above")).toBe("One\ntwo");
});

test("walk goes in source order, through interleaved arrays of tables", () => {
  const text = "a.b = 1\n[[t]]\nx = 1\n[u]\n[[t]]\n";
  const rows = parse(text)
    .walk()
    .map(({ path, type, form, range }) => [formatPath(path), type, form, text.slice(range.from, range.to)]);
  expect(rows).toEqual([
    ["a", "table", "dotted", "a.b = 1"],
    ["a.b", "integer", "value", "a.b = 1"],
    ["t", "array", "sections", "[[t]]"],
    ["t[0]", "table", "section", "[[t]]\nx = 1"],
    ["t[0].x", "integer", "value", "x = 1"],
    ["u", "table", "section", "[u]"],
    ["t[1]", "table", "section", "[[t]]"],
  ]);
});

describe("toJS", () => {
  test("lays the document over defaults, and leaves them alone", () => {
    const defaults = { net: { port: 80, hosts: ["a"] }, list: [1, 2] };
    const data = parse("list = [3]\n[net]\nport = 8080\n").toJS({ defaults });
    expect(data).toEqual({ net: { port: 8080, hosts: ["a"] }, list: [3] });
    data.net.hosts.push("b");
    expect(defaults).toEqual({ net: { port: 80, hosts: ["a"] }, list: [1, 2] });
  });

  test("treats __proto__ and constructor as ordinary keys", () => {
    const data = parse("[__proto__]\nx = 1\n[constructor.prototype]\ny = 2\n").toJS({ defaults: { z: 3 } });
    expect(JSON.stringify(data)).toBe('{"z":3,"__proto__":{"x":1},"constructor":{"prototype":{"y":2}}}');
    expect([{}.x, {}.y]).toEqual([undefined, undefined]);
  });

  test("follows edits", () => {
    expect(parse("a = 1\n").set("b.c", 2).remove("a").toJS()).toEqual({ b: { c: 2 } });
  });
});

describe("dates", () => {
  test.each([
    ["2031-03-04 09:00:00.5z", "offset-date-time", "2031-03-04T09:00:00.5Z"],
    ["2031-03-04t09:00", "local-date-time", "2031-03-04T09:00:00"],
    ["2031-03-04", "local-date", "2031-03-04"],
    ["09:00:00.000000001", "local-time", "09:00:00.000000001"],
  ])("%s keeps its kind and digits", (spelled, kind, text) => {
    const value = parse(`a = ${spelled}`).getDateTime("a");
    expect([value.kind, String(value)]).toEqual([kind, text]);
  });

  test("convert to Date", () => {
    expect(document.getDateTime("fired").toDate().toISOString()).toBe("2031-03-04T03:30:00.123Z");
    expect(new TomlDateTime("2031-03-04").toDate()).toEqual(new Date(2031, 2, 4));
  });
});

test("tagged JSON keeps the types both ways", () => {
  const tagged = parse("f = 2.0\ni = [2]\n").toTagged();
  expect(tagged).toEqual({ f: { type: "float", value: "2.0" }, i: [{ type: "integer", value: "2" }] });
  expect(fromTagged(tagged)).toEqual({ f: new TomlFloat(2), i: [2] });
});

test("an error has its line, column and frame", () => {
  const frame = "2 | b = tru\n  |     ^^^";
  expect(() => parse("a = 1\nb = tru\n")).toThrow(failure("bad-value", { line: 2, column: 5, frame }));
  expect(() => parse(undefined)).toThrow(TomlError);
  expect(() => parse("", { policy: "nearest" })).toThrow(failure("bad-option"));
});

test("the getters take elements by value and by leading word", () => {
  const manifest = parse('deps = [\n  "Flask>=2", # web\n  "flask-cors",\n]\n');
  expect(manifest.getString('deps[~="flask"]')).toBe("Flask>=2");
  expect(manifest.getComment(["deps", { where: [], leadingWord: "flask" }], "beside")).toBe("web");
  expect([manifest.has('deps[="flask-cors"]'), manifest.has('deps[="flask"]')]).toEqual([true, false]);
});

describe("locate", () => {
  const config = parse("\uFEFFtop = 1\r\n[a.b.c]\r\n[a]\r\n  tls.port = [1, 22] # why\r\n");

  test.each([
    ["top", undefined, 1, 1, "top = 1"],
    ["a", undefined, 3, 1, "[a]"],
    ["a.b", "key", 2, 4, "b"],
    ["a.b", "value", 2, 1, "[a.b.c]"],
    ["a.tls.port", undefined, 4, 3, "tls.port = [1, 22]"],
    ["a.tls.port", "key", 4, 7, "port"],
    ["a.tls.port", "value", 4, 14, "[1, 22]"],
    ["a.tls.port[=22]", "key", 4, 18, "22"],
    [".", undefined, 1, 1, ""],
  ])("%s, as %s, is at %i:%i", (path, part, line, column, text) => {
    const found = config.locate(path, part);
    expect([found.line, found.column, config.toString().slice(found.from, found.to)]).toEqual([line, column, text]);
  });

  test("gives a frame of the text as edited", () => {
    expect(parse("b = 1\n").set("a", 22).locate("a", "value").frame).toBe("2 | a = 22\n  |     ^^");
  });

  test("gives nothing for what is missing, and refuses an unknown part", () => {
    expect(config.locate("a.nothing")).toBeUndefined();
    expect(() => config.locate("a", "name")).toThrow(failure("bad-option"));
  });
});
