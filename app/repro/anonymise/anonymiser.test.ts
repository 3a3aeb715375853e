import { describe, expect, test } from "vitest";
import { inspect, parse, runScript } from "../../../engine/index";
import { COMMANDS } from "../../../engine/internal";
import { Random } from "../../../engine/testing/random";
import { faultTest } from "../../features/compare/worker/chosen";
import { BLANK, type Snapshot } from "../snapshot";
import { Anonymiser } from "./anonymiser";

function anonymiserOf(work: Partial<Snapshot>, seed = 1, hasFault = undefined): Anonymiser {
  const random = new Random(seed);
  return new Anonymiser({ ...BLANK, ...work }, () => random.below(2 ** 30) / 2 ** 30, hasFault);
}

const anonymised = (work: Partial<Snapshot>, words: string[] = [], prose = false) =>
  anonymiserOf(work).anonymise({ words, prose });

describe("a value keeps its spelling", () => {
  test.each([
    ['"Acme-Corp_7"', /^"[A-Z][a-z]{3}-[A-Z][a-z]{3}_\d"$/],
    [String.raw`"one\ttwo\\three\"four"`, /^"\w{3}\\t\w{3}\\\\\w{5}\\"\w{4}"$/],
    [String.raw`"caf\u00E9 \x41 \U0001F511"`, /^"\w{3}\\u00[EF][\dA-F] \\x[45][\da-f] \\U0001F5[\dA-F]{2}"$/],
    [String.raw`'C:\temp\new'`, /^'[A-Z]:\\(?!temp)\w{4}\\(?!new)\w{3}'$/],
    ['"Пароль"', /^"(?=\p{Lu})\p{sc=Cyrillic}{6}"$/u],
    ['"密码 비밀 سري"', /^"\p{sc=Han}{2} \p{sc=Hangul}{2} \p{sc=Arabic}{3}"$/u],
    ["-1_000_000", /^-[1-9]_\d{3}_\d{3}$/],
    ["0x00FF_D7", /^0x00[A-F]{2}_[A-F]\d$/],
    ["0o644", /^0o[1-7][0-7]{2}$/],
    ["0b1010", /^0b1[01]{3}$/],
    ["0.25e-3", /^0\.[1-9]\de-[1-9]$/],
    ["9223372036854775807", /^\d{19}$/],
    ["0x7FFFFFFFFFFFFFFF", /^0x[1-7][A-F]{15}$/],
    ["2024-02-29T23:59:58.125Z", /^\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d\.\d{3}Z$/],
    ["1979-05-27 07:32:00-07:00", /^\d{4}-\d\d-\d\d \d\d:\d\d:\d\d-\d\d:\d\d$/],
  ])("%s", (value, shape) => {
    const { source } = anonymised({ source: `key = ${value}` }).snapshot;
    expect(source.slice(6)).toMatch(shape);
    expect(source.slice(6)).not.toBe(value);
    expect(inspect(source).diagnostics.filter(({ severity }) => severity === "error")).toEqual([]);
  });
});

describe("a mistake stays the same mistake", () => {
  test.each([
    "pin = 0042",
    "pw = hunter2",
    "on = True",
    "day = 2023-02-30",
    "day = 2024-1-5",
    "big = 9223372036854775808",
    String.raw`dir = "C:\Users\carol"`,
    'pw = "never closed',
    "pw = '''never closed\nuser = 1",
    "owner: “carol”",
    "ключ = 1",
    "[bank]\n[bank]",
  ])("%s", (source) => {
    const problems = (text: string) => inspect(text).diagnostics.map(({ code, from, to }) => [code, from, to]);
    const { snapshot, changes } = anonymised({ source });
    expect(problems(source)).not.toEqual([]);
    expect(problems(snapshot.source)).toEqual(problems(source));
    expect(snapshot.source).not.toMatch(/42|hunter|2023|2024|854775|sers|carol|never|ключ|bank/);
    expect(changes).toEqual([]);
  });
});

test("one word gets one replacement in every text and every spelling", () => {
  const { snapshot } = anonymised({
    name: "Bigbank.toml",
    source: String.raw`bigbank = ['x\bigbank', "\u0062igbank"] # BIGBANK`,
    edits: "remove bigbank[1]",
    expected: "bigbank = 1",
    selection: { ...BLANK.selection, row: "bigbank[1]" },
    report: {
      ...BLANK.report,
      description: "See bigbank.",
      toolName: "trowel 2.1",
      command: "/home/bigbank/trowel --drop bigbank.toml",
      toolOutput: "[bigbank]",
    },
    exercise: {
      title: "bigbank",
      instructions: "",
      source: "",
      edits: "",
      goal: "[bigbank]",
      checksComments: true,
      requires: [{ path: "bigbank", writtenAs: "section" }],
      goalView: "picture",
    },
  });
  const word = snapshot.source.slice(0, 7);
  expect(word).not.toBe("bigbank");
  expect(parse(snapshot.source).get([word])).toEqual([expect.stringContaining(`\\${word}`), word]);
  expect(snapshot.source).toContain(`# ${word.toUpperCase()}`);
  expect(snapshot.name.toLowerCase()).toBe(`${word}.toml`);
  expect(snapshot).toMatchObject({
    edits: `remove ${word}[1]`,
    expected: expect.stringContaining(word),
    selection: { row: `${word}[1]` },
    report: {
      description: expect.stringContaining(word),
      toolName: "trowel 2.1",
      command: expect.stringMatching(new RegExp(`^/\\w{4}/${word}/trowel --drop ${word}.toml$`)),
      toolOutput: `[${word}]`,
    },
    exercise: { title: word, goal: `[${word}]`, requires: [{ path: word, writtenAs: "section" }] },
  });
});

test("the same work is anonymised differently each time, and unlike words may become the same", () => {
  const sourceFor = (source: string, seed: number) =>
    anonymiserOf({ source }, seed).anonymise({ words: [], prose: false }).snapshot.source;
  expect(sourceFor('pass = "aardvark"', 1)).not.toBe(sourceFor('pass = "aardvark"', 2));
  expect(sourceFor('pass = "aardvark"', 1)).toBe(sourceFor('host = "zucchini"', 1));
});

describe("the script", () => {
  test("keeps an index of a path, and replaces what only looks like one in a value", () => {
    const { edits } = anonymised({ source: "", edits: "set bin[name='a'].at[12] = hunter[2024]" }).snapshot;
    expect(edits).toMatch(/\[12\] = \w{6}\[(?!2024)\d{4}\]$/);
  });

  test.each(
    COMMANDS.flatMap(({ name, words }) => [name, ...words]).filter((word, at, all) => all.indexOf(word) === at),
  )("replaces a key that is named %s", (key) => {
    const { snapshot, changes } = anonymised({ source: `${key} = 1\n`, edits: `set added = 2 before ${key}` });
    const replacement = snapshot.source.slice(0, key.length);
    expect(replacement).not.toBe(key);
    expect(snapshot.edits).toMatch(new RegExp(`^set \\w{5} = \\d before ${replacement}$`));
    expect(changes).toEqual([]);
  });

  test.each([
    ["style ports multi-line 2", /^style \w{5} multi-line 2$/],
    ["insert ports[-1] = [443]", /^insert \w{5}\[-1\] = \[(?!443)\d{3}\]$/],
    ["remove ports[=8080] prune", /^remove \w{5}\[=(?!8080)\d{4}\] prune$/],
    ["set mask = 43981", /^set \w{4} = (?!43981)\d{5}$/],
    [
      String.raw`merge . = 'more = ["a\nb", true]' append-arrays`,
      /^merge \. = '\w{4} = \["\w\\n\w", true\]' append-arrays$/,
    ],
    ["set pin 4821", /^set \w{3} (?!4821)\d{4}$/],
    ["hunter2 = sorted", /^(?!hunter)\w{7} = (?!sorted)\w{6}$/],
  ])("keeps only the syntax of %s", (edits, shape) => {
    const { snapshot, changes } = anonymised({ source: "ports = [8080, 22, 9000]\nmask = 0xff00\n", edits });
    expect(snapshot.edits).toMatch(shape);
    expect(changes).toEqual([]);
  });
});

describe("the order survives", () => {
  test.each([
    ['["pear", "Apple", "apple-pie", "apples", "fig", "Äpfel", "яблоко", "груша"]', ""],
    ['["item10", "item2", "item1", "flask>=2", "flask-cors"]', "natural"],
    ["[30, 4, 1_000, -7, 0.25, 0.5, 12]", ""],
    ["[2031-01-02, 1999-12-31, 2031-01-01]", ""],
    ['[{ name = "oak" }, { name = "ash" }, { name = "elm" }]', "by name"],
    ["[5, 9, 1, 7, 3, 8, 2, 6, 4]", ""],
  ])("%s %s", (list, options) => {
    const elements = (text: string) => text.slice(8, -1).split(", ");
    const orderOf = ({ source, edits }: { source: string; edits: string }) =>
      elements(runScript(source, edits).text).map((element) => elements(source).indexOf(element));
    const work = { source: `list = ${list}`, edits: `sort list ${options}` };
    expect(orderOf(work)).not.toEqual(orderOf({ ...work, edits: "" }));
    expect(orderOf(anonymised(work).snapshot)).toEqual(orderOf(work));
  });

  test("of sections that are sorted by a key", () => {
    const source = ["oak", "ash", "yew", "elm", "fir", "box"]
      .map((wood, at) => `[t${at}]\nwood = "${wood}"\n`)
      .join("");
    expect(runScript(source, "sort . by wood").steps[0].outcome).toBe("applied");
    expect(anonymised({ source, edits: "sort . by wood" }).changes).toEqual([]);
  });

  test("around a word that is kept", () => {
    const work = { source: "pear = 1\nfig = 2\nplum = 3\nlime = 4\n", edits: "sort ." };
    const { snapshot, changes } = anonymised(work, ["Pear"]);
    expect(snapshot.source).toMatch(/^pear = /);
    expect(snapshot.source).not.toMatch(/fig|plum|lime/);
    expect(changes).toEqual([]);
  });
});

test("a symptom that needs words names them, and survives once they are kept", () => {
  // Nothing changes here, but only because the two numbers are equal.
  const anonymiser = anonymiserOf({ source: "mask = 275e2 # carol\n", edits: "set mask = 27500.0" });
  const without = anonymiser.anonymise({ words: [], prose: false });
  expect(without.changes).toContain("what line 1 of Edits does");
  expect(without.snapshot.source).not.toContain("275");
  const words = anonymiser.neededWords()?.map(({ word }) => word) ?? [];
  expect(words.toSorted()).toEqual(["2", "275", "27500"]);
  const { changes, kept, snapshot } = anonymiser.anonymise({ words, prose: false });
  expect({ changes, kept }).toEqual({ changes: [], kept: ["275", "2", "27500"] });
  expect(snapshot.source).not.toMatch(/mask|carol/);
  expect(anonymiser.neededWords(0)).toBeUndefined();
});

test("prose can stay readable, but not the words that it shares with the files", () => {
  const report = { ...BLANK.report, description: "The comment on bigbank vanishes" };
  expect(anonymised({ source: "bigbank = 1", report }).snapshot.report.description).not.toMatch(/comment|bigbank/);
  const { snapshot, kept } = anonymised({ source: "bigbank = 1", report }, [], true);
  expect(snapshot.report.description).toBe(`The comment on ${snapshot.source.slice(0, 7)} vanishes`);
  expect(kept).toEqual(["The", "comment", "on", "vanishes"]);
});

test("a row of the syntax tree stays chosen, and a lesson's words go", () => {
  const selection = { ...BLANK.selection, row: "#.0.2" };
  expect(anonymised({ source: "a = 2", selection, example: "strings" }).snapshot).toMatchObject({
    selection,
    example: null,
  });
});

test("the owner of a comment can need a word, whichever words the rules go by", () => {
  const anonymiser = anonymiserOf({ source: "# Copyright Northwind\n[bigbank]\nplan = 1\n", edits: "remove bigbank" });
  expect(anonymiser.neededWords()).toEqual([{ word: "Copyright", neededFor: "the owner of the comment on line 1" }]);
  expect(anonymiser.anonymise({ words: ["Copyright"], prose: false }).changes).toEqual([]);
});

test("a commented-out setting can still be enabled", () => {
  const { snapshot, changes } = anonymised({ source: '# mode = ["a\\tb", true, 0xff]\n', edits: "enable mode" });
  expect(runScript(snapshot.source, snapshot.edits).text).toBe(snapshot.source.slice(2));
  expect(changes).toEqual([]);
});

describe("a finding that is chosen in Compare", () => {
  const withFinding = async (work: Partial<Snapshot>, report: Partial<Snapshot["report"]>) => {
    const snapshot = { ...BLANK, ...work, report: { ...BLANK.report, ...report } };
    const hasFault = await faultTest(snapshot);
    expect(hasFault).toBeDefined();
    return anonymiserOf(snapshot, 1, hasFault);
  };

  test("survives in a real library", async () => {
    const work = { source: "pin = 4821 # for carol\n", edits: "set pin = 9173" };
    const anonymiser = await withFinding(work, { about: "smol-toml", fault: { kind: "comment-lost", index: 0 } });
    expect(anonymiser.anonymise({ words: [], prose: false }).changes).toEqual([]);
  });

  test("names the words that it needs", async () => {
    const report = { about: "yours", fault: { kind: "respelled", index: 0 }, toolOutput: "mask = 27500.0\n" };
    const anonymiser = await withFinding({ source: "mask = 275e2\n" }, report);
    const neededFor = "the finding chosen in Compare";
    expect(anonymiser.anonymise({ words: [], prose: false }).changes).toEqual([neededFor]);
    expect(anonymiser.neededWords()).toEqual(["275", "2", "27500"].map((word) => ({ word, neededFor })));
  });

  test("is all of the verdict where none is chosen", async () => {
    const anonymiser = await withFinding(
      { source: "mask = 275e2\n" },
      { about: "yours", toolOutput: "mask = 27500.0\n" },
    );
    expect(anonymiser.anonymise({ words: [], prose: false }).changes).toEqual(["the verdict in Compare"]);
  });
});

describe("equal values stay equal", () => {
  test.each([
    ["0x10", "16"],
    ["0x00BE_EF", "48_879"],
    ["0o644", "420"],
    ["0b101101", "0x2d"],
    ["0x7FFFFFFFFFFFFFF0", "9223372036854775792"],
    ["1.50", "1.5"],
    ["0.0250", "0.025"],
    ["07:32:00.250", "07:32:00.25"],
  ])("%s and %s", (written, respelled) => {
    for (let seed = 1; seed <= 20; seed++) {
      const work = { source: `a = ${written}`, report: { ...BLANK.report, toolOutput: `a = ${respelled}` } };
      const { source, report } = anonymiserOf(work, seed).anonymise({ words: [], prose: false }).snapshot;
      const valueIn = (text: string) => String(Object.values(parse(text).toJS())[0]).replace(/(?<=:\d\d\.\d+?)0+$/, "");
      expect(valueIn(source)).toBe(valueIn(report.toolOutput));
      expect(valueIn(source)).not.toBe(valueIn(work.source));
      expect([source.length, report.toolOutput.length]).toEqual([work.source.length, work.report.toolOutput.length]);
    }
  });

  test("and to keep one spelling keeps the other", () => {
    const { snapshot } = anonymised({ source: "a = 0xbeef\n", edits: "set a = 48879" }, ["48879"]);
    expect(snapshot.source).toContain("0xbeef");
  });
});

test("one choice keeps the file's name, headers, keys and version numbers, and lists them", () => {
  const source = '[project]\nrequires = ["flask>=2.31"] # carol\nhost = "10.44.7.19"\nfee = 86.75\n';
  const { snapshot, structure } = anonymiserOf({ name: "pyproject.toml", source }).anonymise({
    words: [],
    prose: false,
    structure: true,
  });
  expect(snapshot.name).toBe("pyproject.toml");
  expect(snapshot.source).toMatch(/^\[project\]\nrequires = \["\w{5}>=2\.31"\] # \w{5}\nhost = "[\d.]+"\nfee = /);
  expect(snapshot.source).not.toMatch(/flask|carol|10\.44|86\.75/);
  expect(structure).toEqual(["pyproject", "project", "requires", "2", "31", "host", "fee"]);
});
