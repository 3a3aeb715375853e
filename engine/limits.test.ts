import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { build, type LibraryOptions } from "vite";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { fromTagged, inspect, parse, parsePath, runScript, stringify, TomlVerbatim } from "./index.js";

const SIZE = 32 * 1024 * 1024;
const DEPTH = 256;
const MOST_DIAGNOSTICS = 1000;

const refusal = (code: string, words: string): Error =>
  expect.objectContaining({ name: "TomlError", code, message: expect.stringContaining(words) });
const TOO_LARGE = refusal("too-large", "32 MiB");
const TOO_DEEP = refusal("too-deep", "256 levels");
const codes = ({ diagnostics }: { diagnostics: readonly { code: string }[] }): string[] =>
  diagnostics.map(({ code }) => code);

describe("size", () => {
  test("32 MiB is read, and one byte more is refused", () => {
    const text = `a = 1 #${"x".repeat(SIZE - 7)}`;
    expect(parse(text).toJS()).toEqual({ a: 1 });
    expect(() => parse(`${text}x`)).toThrow(TOO_LARGE);
    expect(() => parse(Buffer.from(`${text}x`))).toThrow(TOO_LARGE);
  });

  test("text is measured as UTF-8", () => {
    const text = `a=1#${"😀".repeat(SIZE / 4 - 1)}`;
    expect(parse(text).toJS()).toEqual({ a: 1 });
    expect(() => parse(`${text}x`)).toThrow(TOO_LARGE);
  });
});

const brackets = (levels: number): string => "[".repeat(levels) + "]".repeat(levels);
const braces = (levels: number): string => `${"{a=".repeat(levels)}1${"}".repeat(levels)}`;
const keys = (parts: number): string => `${"a.".repeat(parts - 1)}a`;

function nest(levels: number, wrap: (inner: unknown) => unknown, core: unknown = 1): unknown {
  let value = core;
  for (let level = 0; level < levels; level++) value = wrap(value);
  return value;
}

const arrays = (levels: number): unknown => nest(levels, (inner) => [inner]);
const tables = (levels: number, core?: unknown): unknown => nest(levels, (a) => ({ a }), core);

describe.each<[string, (levels: number) => string]>([
  ["arrays", (levels) => `a = ${brackets(levels)}`],
  ["inline tables", (levels) => `a = ${braces(levels)}`],
  ["a dotted key", (levels) => `${keys(levels)} = 1`],
  ["a header", (levels) => `[${keys(levels)}]`],
  ["an array of tables' header", (levels) => `[[${keys(levels)}]]`],
  ["dotted keys and brackets together", (levels) => `${keys(129)} = ${brackets(levels - 128)}`],
])("depth of %s in a document", (_name, write) => {
  test("256 levels are read", () => {
    const document = parse(write(DEPTH));
    expect(JSON.stringify(document.toJS()).match(/[[{]/g)?.length).toBeGreaterThanOrEqual(DEPTH);
    expect(document.set("b", 1).get("b")).toBe(1);
    expect(codes(inspect(write(DEPTH)))).toEqual([]);
  });

  test.each([DEPTH + 1, 100_000])("%d levels are one mistake", (levels) => {
    const text = `${write(levels)}\nnext = 1\n`;
    expect(() => parse(text)).toThrow(TOO_DEEP);
    expect(codes(inspect(text))).toEqual(["too-deep"]);
    expect(codes(runScript(text, "set next = 2"))).toEqual(["too-deep"]);
  });
});

describe.each<[string, (levels: number) => unknown]>([
  ["a path of keys", (levels) => parsePath(keys(levels))],
  ["a path of indices", (levels) => parsePath(`a${"[0]".repeat(levels - 1)}`)],
  ["a path's segments", (levels) => parse("").has(Array(levels).fill("a"))],
  ["a path to set", (levels) => parse(parse("").set(keys(levels), 1).toString())],
  ["arrays to set", (levels) => parse(parse("").set("a", arrays(levels)).toString())],
  ["tables to set", (levels) => parse(parse("").set("a", tables(levels)).toString())],
  [
    "a document to merge",
    (levels) =>
      parse(
        parse("")
          .merge(".", `a = ${braces(levels)}`)
          .toString(),
      ),
  ],
  ["arrays to stringify", (levels) => parse(stringify({ a: arrays(levels) }))],
  ["sections to stringify", (levels) => parse(stringify({ a: tables(levels) }))],
  ["dotted tables to stringify", (levels) => parse(stringify({ a: tables(levels) }, { form: "dotted" }))],
  ["tagged JSON", (levels) => fromTagged({ a: tables(levels, { type: "bool", value: "true" }) })],
  ["defaults", (levels) => parse("").toJS({ defaults: { a: tables(levels) } })],
  ["an exact spelling", (levels) => new TomlVerbatim(brackets(levels))],
])("depth of %s", (_name, use) => {
  test("256 levels are taken", () => expect(() => use(DEPTH)).not.toThrow());
  test.each([DEPTH + 1, 100_000])("%d levels are refused", (levels) => expect(() => use(levels)).toThrow(TOO_DEEP));
});

describe.each<[string, (levels: number) => string]>([
  ["path", (levels) => `set ${keys(levels)} = 1`],
  ["value", (levels) => `set a = ${brackets(levels)}`],
])("depth of a script's %s", (_name, write) => {
  test("256 levels are taken", () => expect(codes(runScript("", write(DEPTH)))).toEqual([]));

  test.each([DEPTH + 1, 100_000])("%d levels are refused, and the next line still runs", (levels) => {
    const result = runScript("", `${write(levels)}\nset next = 1`);
    expect(codes(result)).toEqual(["too-deep"]);
    expect(result.text).toBe("next = 1\n");
  });
});

test("an edit that would nest the document too deep changes nothing", () => {
  const text = `a = ${brackets(200)}\n`;
  const document = parse(text);
  expect(() => document.append(`a${"[0]".repeat(199)}`, arrays(100))).toThrow(TOO_DEEP);
  expect(document.toString()).toBe(text);
});

describe("diagnostics", () => {
  test("1,000 are all listed", () => {
    expect(codes(inspect("? = 1\n".repeat(MOST_DIAGNOSTICS)))).toEqual(Array(MOST_DIAGNOSTICS).fill("bad-key"));
  });

  test.each<[string, () => { diagnostics: readonly { code: string }[] }]>([
    ["syntax errors", () => inspect("? = 1\n".repeat(5000))],
    ["duplicate keys", () => inspect("a = 1\n".repeat(5000))],
    ["both together", () => inspect("a = 1\n? = 1\n".repeat(600))],
    ["script errors", () => runScript("", "nonsense\n".repeat(5000))],
  ])("more %s end with a note that the list is cut", (_name, run) => {
    const listed = codes(run());
    expect(listed).toHaveLength(MOST_DIAGNOSTICS);
    expect(listed.indexOf("too-many-errors")).toBe(MOST_DIAGNOSTICS - 1);
  });
});

describe("in a process with a 512 MB heap", { timeout: 120_000 }, () => {
  let folder = "";

  beforeAll(async () => {
    folder = mkdtempSync(join(tmpdir(), "tomlens-limits-"));
    const entry = fileURLToPath(new URL("index.ts", import.meta.url));
    const lib: LibraryOptions = { entry, formats: ["es"], fileName: () => "engine.mjs" };
    await build({ root: folder, configFile: false, logLevel: "warn", build: { lib } });
  });

  afterAll(() => rmSync(folder, { recursive: true, force: true }));

  /** The expression's first error code, thrown or listed, or else how the process died. It reads lazy fields too. */
  function firstCode(expression: string): string {
    const program = `import { inspect, parse, parsePath, runScript } from "./dist/engine.mjs";
      const fill = (piece) => piece.repeat(Math.floor(${SIZE - 16} / piece.length));
      try { console.log({ ...${expression} }.diagnostics[0].code); } catch (error) { console.log(error.code ?? error); }`;
    const flags = ["--max-old-space-size=512", "--input-type=module", "--eval", program];
    const { stdout, stderr, signal } = spawnSync(process.execPath, flags, {
      cwd: folder,
      encoding: "utf8",
      timeout: 100_000,
    });
    return signal ?? (stdout.trim() || stderr);
  }

  test.each([
    [String.raw`parse(fill("a=1\n").repeat(4))`, "too-large"],
    ["parse(new Uint8Array(2 ** 30))", "too-large"],
    [String.raw`inspect(fill("a=1\n").repeat(2))`, "too-large"],
    [String.raw`runScript(fill("a=1\n").repeat(2), "format")`, "too-large"],
    [String.raw`runScript("", fill("format\n").repeat(2))`, "too-large"],
    ['parse("a = " + fill("["))', "too-deep"],
    ['inspect("a = " + fill("{a="))', "too-deep"],
    ['inspect(fill("a.") + "a = 1")', "too-deep"],
    ['parsePath(fill("a."))', "too-deep"],
    ['runScript("", "set a = " + fill("["))', "too-deep"],
    [String.raw`parse(fill("a=1\n"))`, "duplicate-key"],
    [String.raw`parse(fill("?\n"))`, "bad-key"],
    [String.raw`parse(fill("a=1\r"))`, "bare-cr"],
    ['parse(fill("a b.") + "c = 1")', "missing-equals"],
    ['parse("a = " + fill("1_") + "1")', "bad-number"],
  ])("%s is refused with %s", (expression, code) => {
    expect(firstCode(expression)).toBe(code);
  });
});
