import { spawn } from "node:child_process";
import { once } from "node:events";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { SUBCOMMANDS } from "../../app/cli/subcommands";
import { expect, printed, test } from "./terminal";

test("help lists every command", ({ terminal }) => {
  const help = terminal.run("tomlens help");
  expect(help).toEqual(printed(terminal.run("tomlens --help").stdout));
  for (const { name } of SUBCOMMANDS) expect(help.stdout).toContain(`\n  tomlens ${name} `);
});

for (const { name } of SUBCOMMANDS) {
  test(`help ${name} is that command's own help`, ({ terminal }) => {
    const help = terminal.run(`tomlens help ${name}`);
    expect(help).toEqual(printed(expect.stringMatching(`^Usage: tomlens ${name} `)));
    expect(terminal.run(`tomlens ${name} -h`)).toEqual(help);
  });
}

test("help for a mistyped command suggests the right one", ({ terminal }) => {
  const stderr = 'tomlens: unknown command "edti" (did you mean edit?). See tomlens --help.\n';
  expect(terminal.run("tomlens help edti")).toEqual({ status: 2, stdout: "", stderr });
});

for (const name of ["help", "set", "diff", "repro"]) {
  test(`a lone file called ${name} still opens in the playground`, async ({ terminal, project }) => {
    terminal.write({ [name]: "mine = 1\n" });
    const tomlens = join(project, "node_modules/.bin/tomlens");
    const server = spawn(tomlens, [name, "--no-open", "--port", "0"], { cwd: terminal.folder });
    try {
      const [line] = await once(createInterface(server.stdout), "line");
      const address = new URL(line.match(/http:\S+/)[0]);
      const response = await fetch(new URL(`/opened/${address.searchParams.get("file")}`, address));
      expect(await response.text()).toBe("mine = 1\n");
    } finally {
      server.kill();
    }
  });
}

test("with more arguments, or beside a folder of that name, the word is the command", ({ terminal }) => {
  terminal.write({ set: "a = 1\n", "help/a.toml": "", check: "" });
  expect(terminal.run("tomlens set set a 2")).toEqual(printed("a = 2\n"));
  expect(terminal.run("tomlens help").stdout).toContain("Usage");
  expect(terminal.run("tomlens check").stderr).toContain("check needs a FILE");
});

test("after -e, a file that is named like a newer command is still a file", ({ terminal }) => {
  terminal.write({ a: "", directive: "" });
  const line = "tomlens edit a -e 'set n = 1' 'directive x = \"y\"' directive --check";
  expect(terminal.run(line).stdout).toBe("a\ndirective\n");
});
