import { expect, printed, test } from "./terminal";

const TEXTS = {
  "a version": "1.10",
  "a quote and a comment mark": 'fix" # 12',
  "a Windows path": String.raw`C:\temp\new`,
  "lines that look like commands": 'one"\nremove keep\r\n\'\'\'\nset x = """\n',
  "a variable, an equals sign and a dash": "-$V=1",
  nothing: "",
};

/** Puts the file `text` in `$V`, with its final newlines. */
const READ_V = `V=$(cat text; echo .); V=\${V%.}; `;

for (const [name, text] of Object.entries(TEXTS)) {
  test(`--arg with ${name} reads back exactly, as a value and as a key`, ({ terminal }) => {
    terminal.write({ text, "a.toml": "v = 'old' # why\r\nkeep = true\r\n" });
    const edit = `tomlens edit a.toml --arg V="$V" -e 'set v = $V' -e 'set t.$V = [$V]' -i`;
    expect(terminal.run(READ_V + edit)).toEqual(printed(""));
    expect(terminal.run("tomlens get a.toml v")).toEqual(printed(`${text}\n`));
    const data = JSON.parse(terminal.run("tomlens get a.toml --json").stdout);
    expect(data).toEqual({ v: text, keep: true, t: { [text]: [text] } });
    expect(terminal.read("a.toml")).toContain(" # why\r\n");
  });

  test(`set with ${name} reads back exactly`, ({ terminal }) => {
    terminal.write({ text, "a.toml": 'v = "old"\n' });
    expect(terminal.run(`${READ_V}tomlens set -i -- a.toml v "$V" && tomlens get a.toml v`)).toEqual(
      printed(`${text}\n`),
    );
  });
}

test("--arg-toml is one TOML value, in a script from a file too", ({ terminal }) => {
  terminal.write({ script: "set port = $P\nset l = $L\nremove deps[@=$D]\nset text = '$P'\n" });
  const line = "tomlens edit - -f script --arg-toml P=1 --arg-toml P=0x50 --arg-toml 'L=[1, 2]' --arg D=b";
  expect(terminal.run(line, 'deps = ["a", "b>1"]\n')).toEqual(
    printed("deps = [\"a\"]\nport = 0x50\nl = [1, 2]\ntext = '$P'\n"),
  );
});

const REFUSALS = {
  "--arg W=1": "<edits>:1:9: error: No value was given for the variable `$V`.",
  "--arg V 1": "--arg needs NAME=TEXT as one argument",
  "--arg": "--arg needs NAME=TEXT as one argument",
  "--arg V=$(printf 'caf\\351')": "--arg V is not UTF-8",
  "--arg =1": '"" cannot name a variable',
  "--arg-toml V=word": "--arg-toml V is not one TOML value: `word` is not a valid value",
  "--arg-toml 'V=1 verbatim'": "--arg-toml V is not one TOML value",
  "--arg-toml 'V=1\nremove a'": "--arg-toml V is not one TOML value",
  "--arg-toml V=07:30 --toml-version 1.0": "needs TOML 1.1",
};

for (const [flags, message] of Object.entries(REFUSALS)) {
  test(`edit ${JSON.stringify(flags)} is refused`, ({ terminal }) => {
    expect(terminal.run(`tomlens edit - -e 'set v = $V' ${flags}`, "a = 1\n")).toEqual({
      status: 2,
      stdout: "",
      stderr: expect.stringContaining(message),
    });
  });
}
