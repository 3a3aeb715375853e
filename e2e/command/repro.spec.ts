// `tomlens repro`, with small programs that stand in for a tool.
import { readdirSync } from "node:fs";
import { expect, type Terminal, test } from "./terminal";

const filler = (name: string) => Array.from({ length: 10 }, (_, n) => `[${name}${n}]\ntoken = "hunter2"\n\n`).join("");
const CONFIG = `[project]\nowner = "carol"\n\n${filler("bank")}[server]\nport = 8080 # for carol\nmask = 0xff\n\n${filler("vault")}`;

/** Refuses a file without `[project]`, drops the comments and respells hex. */
const CARELESS = `grep -q '^.project.' "$1" || exit 3
sed 's/ #.*//; s/0xff/255/' "$1" > new && mv new "$1"`;

const SCRATCH = "mkdir -p scratch; export TMPDIR=$PWD/scratch;";

function prepare(terminal: Terminal, tool: string): void {
  terminal.write({ "app.toml": CONFIG, "tool.sh": `#!/bin/sh\n${tool}\n` });
  terminal.run("chmod +x tool.sh");
}

function expectNoTrace(terminal: Terminal): void {
  expect(terminal.read("app.toml")).toBe(CONFIG);
  expect(readdirSync(terminal.path("scratch"))).toEqual([]);
}

function repro(terminal: Terminal, tool: string, flags = "", args = "app.toml") {
  prepare(terminal, tool);
  const outcome = terminal.run(`${SCRATCH} tomlens repro app.toml ${flags} -- ./tool.sh ${args}`);
  expectNoTrace(terminal);
  return outcome;
}

/** A process that has ended but is not yet collected counts as gone. */
const isRunning = (terminal: Terminal, pid: string) => /^\s*[^Z\s]/.test(terminal.run(`ps -o stat= -p ${pid}`).stdout);

test("the report has the command, the small file, the diff and the first finding", ({ terminal }) => {
  const { status, stdout, stderr } = repro(terminal, CARELESS);
  expect(status, stderr).toBe(0);
  expect(stderr).toMatch(/1\. source line 35: The comment `# for carol`.* was lost.\n {2}2\. source line 36/);
  expect(stdout).toContain("```toml\n[project]\nport = 0 # for carol\n```");
  expect(stdout).toContain("-port = 0 # for carol\n+port = 0\n");
  expect(stdout).toMatch(/### Command\n\n```sh\n\S*tool.sh'? app.toml\n/);
  expect(stdout).toMatch(/### Finding\n\n```text\nsource line 2: The comment/);
});

test("--finding takes another, and --out saves it as chosen", ({ terminal }) => {
  expect(repro(terminal, CARELESS, "--finding 2 --out r.json").status).toBe(0);
  expect(JSON.parse(terminal.read("r.json"))).toMatchObject({
    tomlens: 1,
    name: "app.toml",
    source: "[project]\n[server]\nmask = 0xff\n",
    tab: "compare",
    report: { about: "yours", fault: { kind: "respelled", index: 0 }, toolOutput: "[project]\n[server]\nmask = 255\n" },
  });
});

test("--anonymise replaces a word in the file and the arguments together, and lists what stays", ({ terminal }) => {
  const tool = `grep -q '^.project.' "$1" && sed "/^$2 /s/ #.*//" "$1" > new && mv new "$1"`;
  const { status, stdout, stderr } = repro(terminal, tool, "--anonymise", "app.toml port");
  expect(status, stderr).toBe(0);
  const [, name, key] = /tool.sh'? (\w+)\.toml (\w+)\n/.exec(stdout);
  expect([name, key]).not.toContain("app");
  expect(stdout).toContain(`[project]\n${key} = 0 # `);
  expect(stdout).not.toMatch(/carol|\bport\b/);
  expect(stderr).toContain("These words had to stay: project, 0.");
});

for (const [how, args] of Object.entries({
  "by its full path": '"$PWD/app.toml"',
  "by way of another folder": "scratch/../app.toml",
  "through a link": "link.toml",
})) {
  test(`a command that names the file ${how} gets the copy`, ({ terminal }) => {
    terminal.run("ln -s app.toml link.toml");
    expect(repro(terminal, CARELESS, "", args).stdout).toMatch(/tool.sh'? app.toml\n/);
  });
}

test("each run gets fresh copies of the --with files, and a link among them leads nowhere", ({ terminal }) => {
  terminal.write({ "notes.txt": "mine\n", "data/keep": "" });
  terminal.run("ln -s ../notes.txt data/link");
  const { status, stderr } = repro(
    terminal,
    `rm data/keep || exit 1\necho spoiled > data/link\n${CARELESS}`,
    "--with data",
  );
  expect(status, stderr).toBe(0);
  expect(stderr).toContain("to 2 lines");
  expect([terminal.read("notes.txt"), terminal.read("data/keep")]).toEqual(["mine\n", ""]);
});

test("a tool that fails is told of a file that its command names and that was not copied", ({ terminal }) => {
  terminal.write({ "edit.py": "" });
  expect(repro(terminal, "exit 1", "", "app.toml edit.py").stderr).toMatch(/PATH.\nedit.py .* --with edit.py\n$/);
  expect(repro(terminal, "exit 1", "--with edit.py", "app.toml edit.py").stderr).not.toContain("was not copied");
});

test("the command runs with no shell", ({ terminal }) => {
  const { stderr } = repro(terminal, 'printf "%s|" "$@"', "", `'a b' '$HOME' '; touch made'`);
  expect(stderr).toContain("a b|$HOME|; touch made|");
});

for (const [what, tool, flags, status, message] of [
  ["hangs", "echo waiting; sleep 60", "--timeout 1", 2, /did not finish in 1 s.*--timeout.*\nIts output was:\nwaiting/],
  ["crashes", "kill -SEGV $$", "", 2, /tool.sh crashed with SIGSEGV/],
  ["fails", "echo no lock file >&2; exit 4", "", 2, /exit status 4.\nIts output was:\nno lock file\n.*--with PATH/],
  ["deletes the file", 'rm "$1"', "", 2, /tool.sh deleted app.toml/],
  ["writes other bytes than UTF-8", `printf '\\377' > "$1"`, "", 2, /not UTF-8/],
  ["leaves the file alone", "echo all fine", "", 1, /did not change app.toml.*\nIts output was:\nall fine/],
  ["does no damage", `echo 'new = 1' >> "$1"`, "", 1, /changed app.toml, but did no damage/],
  [
    "writes invalid TOML",
    `sed 's/port =/port/' "$1" > new; mv new "$1"`,
    "",
    0,
    /wrote invalid TOML:\n.*line 35.*to 1 line/s,
  ],
  ["has fewer findings than is asked for", CARELESS, "--finding 9", 2, /no finding 9. Choose one from 1 to 2/],
] as const) {
  test(`a tool that ${what} gets a clear message`, ({ terminal }) => {
    expect(repro(terminal, tool, flags)).toMatchObject({ status, stderr: expect.stringMatching(message) });
  });
}

for (const [args, message] of [
  ["app.toml", "needs -- and then the command"],
  ["app.toml -- no-such-tool", "no-such-tool could not be started: there is no such program"],
  ["missing.toml -- true", "missing.toml"],
  ["tool.sh -- true", "tool.sh is not valid TOML"],
  ["app.toml --with missing -- true", "cannot copy missing"],
  ["app.toml --out ./app.toml -- true", "--out would overwrite"],
  ["app.toml --timeout soon -- true", 'needs a number of seconds, not "soon"'],
]) {
  test(`repro ${args} is refused`, ({ terminal }) => {
    prepare(terminal, "exit 1");
    const outcome = terminal.run(`tomlens repro ${args}`);
    expect(outcome).toEqual({ status: 2, stdout: "", stderr: expect.stringContaining(message) });
  });
}

test("what the tool started is ended, even a daemon", async ({ terminal }) => {
  test.skip(process.platform !== "linux", "a daemon is found only on Linux");
  const pids = terminal.path("pids");
  repro(
    terminal,
    `sleep 300 & echo $! >> ${pids}\nsetsid sh -c 'echo $$ >> ${pids}; exec sleep 300' &\nuntil [ $(wc -l < ${pids}) = 2 ]; do sleep 0.05; done`,
  );
  const started = terminal.read("pids").trim().split("\n");
  expect(started).toHaveLength(2);
  await expect.poll(() => started.filter((pid) => isRunning(terminal, pid))).toEqual([]);
});

/** Careless until the second table of filler is cut, and then does `then`. */
const carelessUntilCut = (then: string) =>
  `grep -q bank1 "$1" || grep -q vault1 "$1" || ! grep -q '#' "$1" || ! grep -q project "$1" || { ${then}; }\n${CARELESS}`;

test("Ctrl+C gives the best report so far", ({ terminal }) => {
  const { status, stdout, stderr } = repro(terminal, carelessUntilCut("kill -INT $PPID; sleep 60"));
  expect(status).toBe(130);
  expect(stderr).toContain("Stopped early");
  expect(stdout).toContain("port = 8080 # for carol");
  expect(stdout).not.toContain("vault1");
});

test("Ctrl+C with --anonymise prints no private word, and says that the tool was not asked", ({ terminal }) => {
  const { status, stdout } = repro(terminal, carelessUntilCut("kill -INT $PPID; sleep 60"), "--anonymise");
  expect(status).toBe(130);
  expect(stdout).toContain("without a last run of the tool");
  expect(stdout).toContain("was lost");
  expect(stdout).not.toMatch(/carol|hunter|bank|8080/);
});

test("the time limit ends a search in which the tool hangs", ({ terminal }) => {
  const { status, stdout, stderr } = repro(terminal, carelessUntilCut("sleep 60"), "--time-limit 3");
  expect(status).toBe(0);
  expect(stderr).toContain("The time limit was reached");
  expect(stdout).toContain("# for carol");
});
