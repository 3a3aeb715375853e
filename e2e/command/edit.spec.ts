import { chmodSync, chownSync, lstatSync, statSync, symlinkSync } from "node:fs";
import { expect, printed, test } from "./terminal";

const BEFORE = "\uFEFF# 🌱\r\nn = 1 # one\nlist = [1]\r\nend = true";
const AFTER = BEFORE.replace("n = 1", "n = 2").replace("[1]", "[1, 2]");
const EDITS = "-e 'set n = 2' -e 'append list = 2'";

const WAYS_TO_ASK = [
  `a.toml ${EDITS}`,
  `${EDITS} a.toml`,
  "a.toml -e 'set n = 2' 'append list = 2'",
  "a.toml -f script",
  "a.toml -f - < script",
  `- ${EDITS} < a.toml`,
  `a.toml ./a.toml ${EDITS}`,
];

for (const rest of WAYS_TO_ASK) {
  test(`edit ${rest} prints the result, byte for byte`, ({ terminal }) => {
    terminal.write({ "a.toml": BEFORE, script: "\uFEFF# Bump\r\nset n = 2\r\nappend list = 2\r\n" });
    expect(terminal.run(`tomlens edit ${rest}`)).toEqual(printed(AFTER));
    expect(terminal.read("a.toml")).toBe(BEFORE);
  });
}

test("several results each get a heading", ({ terminal }) => {
  terminal.write({ a: "n = 1", b: "" });
  expect(terminal.run("tomlens edit a -e 'set n = 2' b")).toEqual(printed("==> a <==\nn = 2\n\n==> b <==\nn = 2\n"));
});

test("--policy decides which comments go", ({ terminal }) => {
  const edit = (flags: string) =>
    terminal.run(`tomlens edit - -e 'remove b' ${flags}`, "a = 1\n\n# far\n\nb = 2\n").stdout;
  expect(edit("")).toContain("# far");
  expect(edit("--policy prefix")).not.toContain("# far");
});

test("a warning is shown, and fails nothing", ({ terminal }) => {
  expect(terminal.run("tomlens edit - -e 'remove b'", "a = 1\n")).toEqual({
    status: 0,
    stdout: "a = 1\n",
    stderr: expect.stringMatching(/^<edits>:1:1: warning: /),
  });
});

test("--write puts a new file in place, with the old one's mode and owner", ({ terminal }) => {
  terminal.write({ "a.toml": BEFORE });
  const file = terminal.path("a.toml");
  if (process.getuid?.() === 0) chownSync(file, 1234, 4321);
  chmodSync(file, 0o764);
  const { ino, mode, uid, gid } = statSync(file);
  expect(terminal.run(`umask 077; tomlens edit a.toml ${EDITS} --write`)).toEqual(printed(""));
  expect(terminal.read("a.toml")).toBe(AFTER);
  expect(statSync(file)).toMatchObject({ mode, uid, gid });
  expect(statSync(file).ino).not.toBe(ino);
  expect(terminal.list()).toEqual(["a.toml"]);
});

test("--write keeps a symbolic link, and edits a file once however it is named", ({ terminal }) => {
  terminal.write({ "real/a.toml": BEFORE });
  symlinkSync("real/a.toml", terminal.path("link.toml"));
  expect(terminal.run(`tomlens edit link.toml real/a.toml "$PWD/link.toml" ${EDITS} --write`)).toEqual(printed(""));
  expect(lstatSync(terminal.path("link.toml")).isSymbolicLink()).toBe(true);
  expect(terminal.read("real/a.toml")).toBe(AFTER);
});

test("--write leaves an unchanged file alone, even a read-only one", ({ terminal }) => {
  terminal.write({ "a.toml": "n = 0x1\n" });
  chmodSync(terminal.path("a.toml"), 0o444);
  const { ino, ctimeMs } = statSync(terminal.path("a.toml"));
  expect(terminal.run("tomlens edit a.toml -e 'set n = 1' --write")).toEqual(printed(""));
  expect(statSync(terminal.path("a.toml"))).toMatchObject({ ino, ctimeMs });
});

const SPOILERS: Record<string, [setUp: string, message: string]> = {
  "fails a command": ["echo 'list = 1' > b.toml", "  | ^^^^^^^^^^^^^^^\nin b.toml\n"],
  "is not valid": ["echo 'n =' > b.toml", "b.toml:1:4: error: "],
  "has bad bytes": ["printf '# \\351' > b.toml", "b.toml:1:3: error: The byte 0xE9"],
  "is missing": ["true", "cannot read b.toml: there is no such file."],
  "is read-only": ["touch b.toml; chmod 444 b.toml", "cannot write b.toml: it is read-only."],
  "is a pipe": ["mkfifo b.toml; (echo > b.toml) >/dev/null 2>&1 &", "cannot write b.toml: it is not a regular file."],
};

for (const [fault, [setUp, message]] of Object.entries(SPOILERS)) {
  test(`if one file ${fault}, none is written`, ({ terminal }) => {
    terminal.write({ "a.toml": BEFORE, "c.toml": BEFORE });
    terminal.run(setUp);
    const names = terminal.list();
    const { status, stdout, stderr } = terminal.run(`tomlens edit a.toml b.toml c.toml ${EDITS} --write`);
    expect([status, stdout]).toEqual([2, ""]);
    expect(stderr).toContain(message);
    expect(stderr).toMatch(/nothing was written\.\n$/i);
    expect([terminal.read("a.toml"), terminal.read("c.toml"), terminal.list()]).toEqual([BEFORE, BEFORE, names]);
  });
}

test("a mistake in the script is shown once, and no result is printed", ({ terminal }) => {
  terminal.write({ a: "", b: "", "bump.edits": "set n = 1\nset t = 07:30\n" });
  const { status, stdout, stderr } = terminal.run("tomlens edit a b -f bump.edits --toml-version 1.0");
  expect([status, stdout]).toEqual([2, ""]);
  expect(stderr.match(/^bump\.edits:\d+:\d+|^in .*/gm)).toEqual(["bump.edits:2:9", "in a, b"]);
});

test("--check lists what would change, and exits with 1 for that alone", ({ terminal }) => {
  terminal.write({ old: "n = 1\n", new: "n = 2\n", broken: "n\n" });
  const check = (files: string) => terminal.run(`tomlens edit ${files} -e 'set n = 2' --check`);
  expect(check("new")).toEqual(printed(""));
  expect(check("new old")).toEqual({ status: 1, stdout: "old\n", stderr: "" });
  expect(check("old broken").status).toBe(2);
  expect(terminal.read("old")).toBe("n = 1\n");
});

for (const apply of ["git apply", "patch -p1"]) {
  test(`${apply} takes the output of --diff`, ({ terminal }) => {
    const [tool] = apply.split(" ");
    test.skip(terminal.run(`command -v ${tool}`).status !== 0, `${tool} is not installed`);
    const names = ["a.toml", "sub/two words.toml", 'sub/é"q".toml', "real/b.toml"];
    terminal.write({ ...Object.fromEntries(names.map((name) => [name, BEFORE])), empty: "" });
    symlinkSync("real/b.toml", terminal.path("link"));
    const edit = `tomlens edit ./a.toml "$PWD"/sub/* link empty ${EDITS} -e 'set end = false' --diff`;
    expect(terminal.run(`${edit} | ${apply}`).status).toBe(0);
    expect(names.map(terminal.read)).toEqual(names.map(() => AFTER.replace("true", "false")));
    expect(terminal.read("empty")).toBe("n = 2\nlist = [2]\nend = false\n");
  });
}

const MISUSES = {
  "a.toml": "edit needs -e COMMAND or -f SCRIPT",
  "-e format": "edit needs a FILE",
  "a.toml -e": "-e needs a command",
  "a.toml -e format -f script": "-e and -f cannot be used together",
  "a.toml -f one -f two": "-f can be given only once",
  "a.toml -e format --write --diff": "--write and --diff cannot be used together",
  "- -e format --write": "--write cannot change standard input",
  "- -f -": "standard input cannot be both a FILE and the SCRIPT",
  "a.toml -e format --wirte": "unknown option --wirte (did you mean --write?)",
};

for (const [rest, problem] of Object.entries(MISUSES)) {
  test(`edit ${rest} is refused`, ({ terminal }) => {
    const stderr = `tomlens: ${problem}. See tomlens edit --help.\n`;
    expect(terminal.run(`tomlens edit ${rest}`)).toEqual({ status: 2, stdout: "", stderr });
  });
}
