import { expect, test } from "vitest";
import { runScript } from "../../../engine/index";
import { Random } from "../../../engine/testing/random";
import { BLANK, GOAL_VIEWS, NOTATIONS, type Snapshot } from "../snapshot";
import { Anonymiser } from "./anonymiser";

const RUNS = Number(process.env.RUNS ?? 150);
const LATIN = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ";
const SCRIPTS = [
  LATIN,
  `${LATIN}0123456789`,
  "абвгджзиПРСТ",
  "αβγδεΛΜΝ",
  "éèüñßçøİ",
  "密码客户银行名",
  "ひみつカギ",
  "سريةعمل",
  "गुप्तनाम",
];

/** Work with secrets in every place that can hold one. Every other run breaks its texts. */
function secretWork(random: Random, isBroken: boolean): Snapshot {
  const times = <T>(most: number, make: () => T) => Array.from({ length: 1 + random.below(most) }, make);
  const wordOf = (letters: string) =>
    Array.from({ length: 4 + random.below(7) }, () => random.pick([...letters])).join("");
  const words = Array.from({ length: 12 }, () => wordOf(random.pick(SCRIPTS)));
  const phrase = () => times(3, () => random.pick(words)).join(random.pick([" ", "-", "_", "/", "@", ": "]));
  const number = () => String(10_000 + random.below(9_000_000));
  const escaped = (text: string) =>
    text.replace(/[^ -~]/g, (it) => `\\u${it.charCodeAt(0).toString(16).padStart(4, "0")}`);
  const key = () => (random.oneIn(3) ? `"${wordOf(random.pick(SCRIPTS))}"` : wordOf(LATIN));
  const value = (): string =>
    random.pick([
      () => `"${phrase()}\\n ${escaped(phrase())}"`,
      () => `'${phrase()}\\${phrase()}'`,
      () => `"""\n${phrase()}\n${phrase()}"""`,
      () => `[${times(4, () => `"${phrase()}"`).join(", ")}]`,
      () => `{ ${key()} = ${number()}, ${key()} = true }`,
      () => `${number()}.${number()}`,
      () => `0x${Number(number()).toString(16)}`,
      () => `${1970 + random.below(60)}-0${1 + random.below(9)}-1${random.below(10)} 1${random.below(10)}:45:00Z`,
    ])();
  const [table, keys] = [key(), times(5, key)];
  const pair = (name: string) => `${random.pick(["", `# ${phrase()}\n`])}${name} = ${value()} # ${phrase()}\n`;
  const path = () => `${table}.${random.pick(keys)}`;
  const command = () =>
    random.pick([
      `set ${table}.${key()} = ${value()} sorted`,
      `remove ${path()} # ${phrase()}`,
      `rename ${path()} to ${key()}`,
      `comment ${path()} beside = "${phrase()}"`,
      `merge ${table} = '${key()} = "${phrase()}"'`,
      `sort ${table}`,
    ]);
  const slip = (text: string) => {
    const at = random.below(text.length);
    return isBroken
      ? text.slice(0, at) + random.pick([..."\"'[]#=\\\n{", '"""']) + text.slice(at + random.below(2))
      : text;
  };
  const toml = () => slip(`[${table}]\n${keys.map(pair).join("")}`);
  const script = () => slip(times(4, command).join("\n"));
  return {
    ...BLANK,
    name: `${phrase()}.toml`,
    source: toml(),
    edits: script(),
    expected: toml(),
    selection: { ...BLANK.selection, row: path() },
    report: {
      ...BLANK.report,
      description: phrase(),
      command: `run ${phrase().replaceAll(" ", "/")}`,
      toolOutput: toml(),
    },
    exercise: {
      title: phrase(),
      instructions: phrase(),
      source: toml(),
      edits: script(),
      goal: toml(),
      checksComments: true,
      requires: [{ path: path(), writtenAs: "dotted" }],
      goalView: "json",
    },
  };
}

/** Every string anywhere in a value, so that a field which Anonymise overlooks is still seen here. */
const stringsIn = (value: unknown): string[] =>
  typeof value === "string" ? [value] : Object.values(value ?? {}).flatMap(stringsIn);

/** Words of four characters or more: shorter ones can come up again by chance. */
function wordsIn(value: unknown): Set<string> {
  const text = stringsIn(value).join(" ");
  const decoded = text.replace(/\\u([\da-f]{4})/g, (_, code) => String.fromCharCode(Number.parseInt(code, 16)));
  return new Set(decoded.match(/[\p{L}\p{M}\p{N}]{4,}/gu)?.map((word) => word.toLowerCase()));
}

const layoutOf = (text: string) => text.replace(/[\p{L}\p{M}\p{N}]/gu, "x");

test("anonymised work holds no original word unless it is shown as kept", () => {
  for (let seed = 0; seed < RUNS; seed++) {
    const random = new Random(seed);
    const work = secretWork(random, seed % 2 === 1);
    const originals = [...wordsIn(work)].filter(
      (word) => !wordsIn([{ ...BLANK, name: "" }, NOTATIONS, GOAL_VIEWS]).has(word),
    );
    const words = random.oneIn(3) ? [random.pick(originals)] : [];
    const anonymiser = new Anonymiser(work, () => random.below(2 ** 30) / 2 ** 30);
    const { snapshot, kept, syntax, irreplaceable, changes } = anonymiser.anonymise({ words, prose: false });

    const [left, shown] = [wordsIn(snapshot), wordsIn([kept, syntax, irreplaceable])];
    expect(
      originals.filter((word) => left.has(word) && !shown.has(word)),
      `seed ${seed}`,
    ).toEqual([]);
    // Nor is a secret passed off as something that has to stay.
    expect(
      [...wordsIn(kept)].filter((word) => !words.includes(word)),
      `seed ${seed}`,
    ).toEqual([]);
    expect([...wordsIn(irreplaceable)], `seed ${seed}`).toEqual([]);
    expect(syntax.join(" "), `seed ${seed}`).toMatch(
      /^(?:(?:run|toml|true|set|sorted|remove|rename|to|comment|beside|merge|sort) ?)*$/,
    );

    expect(stringsIn(snapshot).map(layoutOf).sort(), `seed ${seed}`).toEqual(stringsIn(work).map(layoutOf).sort());
    if (seed % 2 === 1) continue;
    const resultOf = ({ source, edits }: Snapshot) => layoutOf(runScript(source, edits).text);
    expect(resultOf(snapshot), `seed ${seed}`).toBe(resultOf(work));
    expect(changes, `seed ${seed}`).toEqual([]);
  }
});
