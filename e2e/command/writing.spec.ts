// `--write` where it is interrupted, and where a file cannot be replaced by a rename.
import { expect, printed, test } from "./terminal";

/** A module for Node to load first, which sends the process a signal at the second call of a function of `fs`. */
const interrupter = (call: string, signal: string): string => `
  const fs = require("node:fs");
  const real = fs.${call};
  let calls = 0;
  fs.${call} = (...args) => (++calls === 2 && process.kill(process.pid, "${signal}"), real(...args));
  require("node:module").syncBuiltinESMExports();
`;

const INTERRUPTIONS = [
  { when: "the new texts are written", call: "fsyncSync", signal: "SIGINT", status: 130, n: 1, said: "Nothing" },
  { when: "the new texts are written", call: "fsyncSync", signal: "SIGTERM", status: 143, n: 1, said: "Nothing" },
  { when: "they are put in place", call: "renameSync", signal: "SIGINT", status: 130, n: 2, said: "Every file" },
];

for (const { when, call, signal, status, n, said } of INTERRUPTIONS) {
  test(`${signal} while ${when} leaves each file whole, and no other`, ({ terminal }) => {
    terminal.write({ "hook.cjs": interrupter(call, signal) });
    terminal.write({ "in/a.toml": "n = 1\n", "in/b.toml": "n = 1\n", "in/c.toml": "n = 1\n" });
    const edit = "NODE_OPTIONS='--require ./hook.cjs' tomlens edit in -e 'set n = 2' --write";
    expect(terminal.run(`${edit}; echo $?; ls -A in; cat in/*`)).toMatchObject({
      stdout: `${status}\na.toml\nb.toml\nc.toml\n${`n = ${n}\n`.repeat(3)}`,
      stderr: expect.stringContaining(`tomlens: interrupted. ${said} was written.\n`),
    });
  });
}

/** Runs lines with mounts of their own, as a container has. They go when the lines end. */
const withMounts = (lines: string): string => `unshare --map-root-user --mount sh -ec '${lines}'`;

test.describe("a single file that is mounted", () => {
  test.beforeEach(({ terminal }) => {
    terminal.write({ "host.toml": 'name = "a long name" # why\n', "app/config.toml": "", "tmp/.keep": "" });
    const { status } = terminal.run(withMounts("mount --bind host.toml app/config.toml"));
    test.skip(status !== 0, "this system does not let a process have mounts of its own");
  });

  const FOLDERS = { writable: "", "read-only": "mount --bind app app; mount -o remount,bind,ro app;" };

  for (const [kind, setUp] of Object.entries(FOLDERS)) {
    test(`into a ${kind} folder is written in place, and no copy is left`, ({ terminal }) => {
      const edit = "TMPDIR=tmp tomlens set app/config.toml name b -i; ls -A app tmp";
      expect(terminal.run(withMounts(`${setUp} mount --bind host.toml app/config.toml; ${edit}`))).toEqual(
        printed("app:\nconfig.toml\n\ntmp:\n.keep\n"),
      );
      expect(terminal.read("host.toml")).toBe('name = "b" # why\n');
    });
  }

  test("from a disk that fills up gets its old text back", ({ terminal }) => {
    const setUp = "mount -t tmpfs -o size=8k none tmp; cp host.toml tmp; mount --bind tmp/host.toml app/config.toml";
    const edit = `tomlens set app/config.toml name ${"x".repeat(100_000)} -i || echo $?`;
    expect(terminal.run(withMounts(`${setUp}; ${edit}; cat app/config.toml; ls -A app`))).toMatchObject({
      stdout: '2\nname = "a long name" # why\nconfig.toml\n',
      stderr: "tomlens: cannot write app/config.toml: the disk is full. Nothing was written.\n",
    });
  });
});
