// Files as people really save them give the result of a clean one, or a message that names the cause.
import { expect, test } from "./terminal";

const CLEAN = {
  "a.toml": '# Café\nname = "a" # why\ntext = """\none\ntwo"""\n\n[t]\nl = [\n  1,\n]\n',
  "b.toml": '# Café\nname = "b" # why\ntext = """\none\ntwo"""\n\n[t]\n# New.\nl = [\n  1,\n  2,\n]\n',
  script: "# Bump\nset name = 'b'\nappend t.l = 2\n",
};

type Save = (text: string) => string | Buffer;

const SAME: Record<string, Save> = {
  CRLF: (text) => text.replaceAll("\n", "\r\n"),
  "a byte-order mark": (text) => `\uFEFF${text}`,
  "no final newline": (text) => text.slice(0, -1),
};

const REFUSED: Record<string, [save: Save, cause: string]> = {
  "UTF-16": [(text) => Buffer.from(`\uFEFF${text}`, "utf16le"), "UTF-16"],
  "big-endian UTF-16 with no mark": [(text) => Buffer.from(text, "utf16le").swap16(), "UTF-16"],
};

/** Each call, with the files that it reads, and whether it prints the first of them with its edits. */
const CALLS: [line: string, files: (keyof typeof CLEAN)[], printsFile?: boolean][] = [
  ["get a.toml --json", ["a.toml"]],
  ["get - --keys < a.toml", ["a.toml"]],
  ["check a.toml", ["a.toml"]],
  ["set a.toml t.new 1", ["a.toml"], true],
  ["edit a.toml -f script -i && cat a.toml", ["a.toml", "script"], true],
  ["edit a.toml -f script", ["script"]],
  ["diff a.toml b.toml", ["a.toml", "b.toml"]],
  ["edit a.toml --merge b.toml", ["b.toml"]],
];

for (const [line, names, printsFile] of CALLS) {
  const savedWith = (save: Save) => ({ ...CLEAN, ...Object.fromEntries(names.map((it) => [it, save(CLEAN[it])])) });

  for (const [form, save] of Object.entries(SAME)) {
    test(`${line}, with ${form} in ${names.join(" and ")}`, ({ terminal }) => {
      terminal.write(CLEAN);
      const clean = terminal.run(`tomlens ${line}`);
      expect(clean.status).toBe(0);
      terminal.write(savedWith(save));
      const stdout = printsFile ? save(clean.stdout) : clean.stdout;
      expect(terminal.run(`tomlens ${line}`)).toEqual({ ...clean, stdout });
    });
  }

  for (const [form, [save, cause]] of Object.entries(REFUSED)) {
    test(`${line}, with ${form} in ${names.join(" and ")}`, ({ terminal }) => {
      terminal.write(savedWith(save));
      const { status, stdout, stderr } = terminal.run(`tomlens ${line}`);
      expect(status).toBeGreaterThan(0);
      expect(stdout + stderr).toContain(cause);
    });
  }
}

// The tool drops the comment beside `name`, and nothing else.
const REPRO = "tomlens repro a.toml -- sed -i.old 's/ # why//' a.toml";

for (const [form, save] of Object.entries(SAME)) {
  test(`repro finds the same damage with ${form}`, ({ terminal }) => {
    terminal.write({ "a.toml": save(CLEAN["a.toml"]) });
    const { status, stdout, stderr } = terminal.run(REPRO);
    expect([status, stdout]).toEqual([0, expect.stringContaining("# why")]);
    expect(stderr).toMatch(/ 1 finding:\n.*`# why` of `name` was lost/);
    expect(stdout).not.toContain("[t]");
  });
}

for (const [form, [save, cause]] of Object.entries(REFUSED)) {
  test(`repro refuses ${form}`, ({ terminal }) => {
    terminal.write({ "a.toml": save(CLEAN["a.toml"]) });
    expect(terminal.run(REPRO)).toEqual({ status: 2, stdout: "", stderr: expect.stringContaining(cause) });
  });
}

for (const line of [
  "repro a.toml -- true",
  "diff a.toml a.toml",
  "get a.toml",
  "check a.toml",
  "set a.toml n 3",
  "edit a.toml -e format",
]) {
  test(`${line} names git's conflict markers`, ({ terminal }) => {
    terminal.write({ "a.toml": "<<<<<<< HEAD\nn = 1\n=======\nn = 2\n>>>>>>> topic\n" });
    const { stdout, stderr } = terminal.run(`tomlens ${line}`);
    expect(stdout + stderr).toMatch(/^a\.toml:1:1: error: `<<<<<<<` is a git conflict marker\. .*\[bad-key\]/);
  });
}
