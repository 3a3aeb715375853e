import { once } from "node:events";
import { rmSync } from "node:fs";
import { get } from "node:http";
import { visit } from "../fixtures";
import { expect, printed, test } from "./terminal";

const SOURCE = "\uFEFF# 🌱\r\nname = 'bed'\nrows = 3";

test.beforeEach(({ context }) => context.grantPermissions(["clipboard-read", "clipboard-write"]));

test("tomlens FILE opens the file as it is on disk, and no link holds the secret", async ({ terminal, context }) => {
  terminal.write({ "sub/é beds.toml": SOURCE });
  const address = await terminal.serve("--port 0 'sub/é beds.toml'");
  const app = await visit(context, address);
  await expect(app.page.getByText("Opened é beds.toml.")).toBeVisible();
  expect(await app.download()).toBe(SOURCE);
  expect(await app.share()).toMatch(/^http:\/\/127\.0\.0\.1:\d+\/#v1\//);

  terminal.write({ "sub/é beds.toml": "later = 1" });
  await app.page.goto(address);
  await expect(app.source).toHaveText("later = 1");

  rmSync(terminal.path("sub"), { recursive: true });
  await app.page.goto(address);
  await expect(app.alert).toContainText("cannot read sub/é beds.toml: there is no such file");
  await app.page.goto(address.replace(/=.*/, "=outdated"));
  await expect(app.alert).toContainText("only while the command that printed it runs");
  await expect(app.source).toHaveText("later = 1");
});

test("tomlens - opens standard input", async ({ terminal, context }) => {
  const app = await visit(context, await terminal.serve("--port 0 -", "piped = 1"));
  await expect(app.source).toHaveText("piped = 1");
});

test("the file goes only to the page that has the secret", async ({ terminal }) => {
  terminal.write({ "a.toml": SOURCE });
  const [address, another] = await Promise.all(
    [1, 2].map(async () => new URL(await terminal.serve("--port 0 a.toml"))),
  );
  const pathFor = ({ searchParams }: URL) => `/opened/${searchParams.get("file")}`;
  const ask = async (path: string, headers = {}) => {
    const [response] = await once(get(new URL(path, address), { headers, agent: false }), "response");
    return response.resume();
  };
  expect(pathFor(address)).toMatch(/\/[0-9a-f]{32}$/);
  const { statusCode, headers } = await ask(pathFor(address));
  expect([statusCode, headers["cache-control"]]).toEqual([200, "no-store"]);
  expect(headers).not.toHaveProperty("access-control-allow-origin");
  const refused = await Promise.all([
    ask("/a.toml"),
    ask("/opened/"),
    ask(pathFor(another)),
    ask(pathFor(address), { Origin: "http://other.invalid" }),
    ask(pathFor(address), { Host: `other.invalid:${address.port}` }),
    ask(pathFor(address), { "Sec-Fetch-Site": "same-site" }),
  ]);
  expect(refused.map((response) => response.statusCode)).toEqual(refused.map(() => 404));
});

test("a second file gets another port while the first is open", async ({ terminal }) => {
  terminal.write({ "a.toml": "", "b.toml": "" });
  const first = new URL(await terminal.serve("a.toml"));
  expect(new URL(await terminal.serve("b.toml")).port).not.toBe(first.port);
});

test("a file that cannot be read starts no playground", ({ terminal }) => {
  expect(terminal.run("tomlens absent.toml --no-open --port 0")).toEqual({
    status: 1,
    stdout: "",
    stderr: "tomlens: cannot read absent.toml: there is no such file.\n",
  });
});

test("Copy as command names the file as it was typed, and no link does", async ({ terminal, context }) => {
  terminal.write({ "crates/a.toml": SOURCE });
  const app = await visit(context, await terminal.serve("--port 0 crates/a.toml"));
  await expect(app.row("rows")).toBeVisible();
  await app.write(app.edits, "remove rows");
  expect(await app.copied(() => app.choose("Copy", "Copy as command"))).toBe(
    "tomlens edit crates/a.toml -e 'remove rows'",
  );
  expect(await app.download(() => app.choose("Report", "Save a repro file"))).not.toContain("crates");
});

test("journey: try edits in the page, then run them on the file from a shell", async ({ terminal, context }) => {
  const name = "it's $(touch oops) -x.toml";
  terminal.write({ [name]: SOURCE });
  const app = await visit(context, await terminal.serve("--port 0 ./*.toml"));
  await expect(app.row("rows")).toBeVisible();
  await app.choose("Options", "TOML 1.0");
  const edits = `# Not a command\nset name = "it's $HOME \`touch oops\` \\\\" # nor this\nset list = [\n\t'a!',\n]\nremove rows`;
  await app.write(app.edits, edits);
  const result = await app.download();
  expect(result).toContain("$HOME `touch oops`");

  terminal.write({ "saved.diff": await app.download(() => app.choose("Copy", "Save diff")) });
  const command = await app.copied(() => app.choose("Copy", "Copy as command"));
  expect(command).toContain("--toml-version 1.0");
  expect(terminal.run(command)).toEqual(printed(result));
  expect(terminal.run(`${command} --diff`)).toEqual(printed(terminal.read("saved.diff")));
  expect(terminal.run(`${command} --write`)).toEqual(printed(""));
  expect([terminal.read(name), terminal.list()]).toEqual([result, [name, "saved.diff"]]);
});
