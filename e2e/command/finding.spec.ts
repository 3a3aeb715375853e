// Folders and patterns in place of files.
import { symlinkSync } from "node:fs";
import { expect, printed, type Terminal, test } from "./terminal";

const PROJECT = {
  ".gitignore": "/target/\r\n*.local.toml\r\ncache/\r\n",
  ".cargo/config.toml": "",
  "Cargo.lock": "",
  "Cargo.toml": "",
  "README.md": "not TOML",
  "a.local.toml": "",
  "crates/.gitignore": "!kept.local.toml\n!cache/\ngenerated.toml\n",
  "crates/a/Cargo.toml": "",
  "crates/a/b.local.toml": "",
  "crates/a/generated.toml": "",
  "crates/a/target/UPPER.TOML": "",
  "crates/cache/c.toml": "",
  "crates/kept.local.toml": "",
  "target/debug/Cargo.toml": "",
};

const IN_CRATES = "crates/a/Cargo.toml crates/a/target/UPPER.TOML crates/cache/c.toml crates/kept.local.toml";

const FINDS = {
  ".": `.cargo/config.toml Cargo.toml ${IN_CRATES}`,
  "crates/a/": "crates/a/Cargo.toml crates/a/target/UPPER.TOML",
  "'*.toml' './*.{lock,none}'": "Cargo.toml Cargo.lock",
  "'**/Cargo.toml'": "Cargo.toml crates/a/Cargo.toml",
  "'crates/*'": IN_CRATES,
  "'crates/?/*.toml' crates/a/Cargo.toml": "crates/a/Cargo.toml",
  "target/debug a.local.toml": "target/debug/Cargo.toml a.local.toml",
};

/** A PATH that has `tomlens` and Node, and no git. */
const WITHOUT_GIT = 'mkdir bin; ln -s "$(command -v node)" "$(command -v tomlens)" bin; PATH=$PWD/bin; ';

const PLACES = {
  "in a repository": "git init -q; ",
  "in a repository, without git": `git init -q; ${WITHOUT_GIT}`,
  "outside a repository": "",
};

const listed = (terminal: Terminal, names: string, before = ""): string =>
  terminal.run(`${before}tomlens edit ${names} -e 'set n = 1' --check 2>&1`).stdout.trim().replaceAll("\n", " ");

test.beforeEach(({ terminal }) => test.skip(terminal.run("command -v git").status !== 0, "git is not installed"));

for (const [place, setUp] of Object.entries(PLACES)) {
  for (const [names, files] of Object.entries(FINDS)) {
    test(`${names} ${place}`, ({ terminal }) => {
      terminal.write(PROJECT);
      expect(listed(terminal, names, setUp)).toBe(files);
    });
  }
}

test("git has the last word: on a tracked file, on the user's excludes, and in a nested repository", ({ terminal }) => {
  terminal.write({ ".gitignore": "*.x.toml\n", "tracked.x.toml": "", "mine.toml": "", excludes: "mine.toml\n" });
  terminal.write({ "inner/a.x.toml": "", "inner/b.toml": "", "inner/.gitignore": "b.toml\n" });
  terminal.run(
    'git init -q; git add -f tracked.x.toml; git config core.excludesFile "$PWD/excludes"; git init -q inner',
  );
  expect(listed(terminal, ".")).toBe("inner/a.x.toml tracked.x.toml");
});

test("the rules of the folders above hold in a subfolder", ({ terminal }) => {
  terminal.write(PROJECT);
  const setUp = `git init -q; echo UPPER.TOML >> .git/info/exclude; ${WITHOUT_GIT} cd crates/a; `;
  expect(listed(terminal, ".", setUp)).toBe("Cargo.toml");
});

test("the name of an existing file is never a pattern", ({ terminal }) => {
  terminal.write({ "[ab].toml": "", "*.toml": "", "a.toml": "" });
  expect(listed(terminal, "'[ab].toml' '*.toml'")).toBe("[ab].toml *.toml");
});

test("brackets in the name of a folder on the way are no pattern either", ({ terminal }) => {
  terminal.write({ "[id]/a.toml": "", "i/a.toml": "", "copy (1)/b (2).toml": "" });
  expect(listed(terminal, "'[id]/*.toml' 'copy (1)/* (2).toml'")).toBe("[id]/a.toml copy (1)/b (2).toml");
});

test("a link to a folder is not followed, and a pipe is not read", ({ terminal }) => {
  terminal.write({ "sub/a.toml": "" });
  symlinkSync("..", terminal.path("sub/up"));
  expect(listed(terminal, ".", "mkfifo pipe.toml; ")).toBe("sub/a.toml");
});

test("check finds the same files", ({ terminal }) => {
  terminal.write({ ...PROJECT, "target/bad.toml": "=" });
  expect(terminal.run("tomlens check .")).toEqual(printed(""));
  terminal.write({ "crates/bad.toml": "=" });
  expect(terminal.run("tomlens check '**/*.toml'")).toMatchObject({
    status: 1,
    stdout: expect.stringMatching(/^crates\/bad\.toml:1:1: error/),
  });
});

test("a pattern that finds nothing fails the whole edit, and is never created", ({ terminal }) => {
  terminal.write({ "a.toml": "" });
  expect(terminal.run("tomlens edit a.toml *.tml -e 'set n = 1' --create -i")).toEqual({
    status: 2,
    stdout: "",
    stderr: "tomlens: no file matches *.tml.\ntomlens: nothing was written.\n",
  });
  expect([terminal.read("a.toml"), terminal.list()]).toEqual(["", ["a.toml"]]);
});
