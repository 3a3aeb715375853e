import { spawnSync } from "node:child_process";
import { accessibilityFaults } from "./axe";
import { expect, test } from "./fixtures";
import { longConfig } from "./long-files";
import type { Playground } from "./playground";

const PEERS = /compare-worker|\.wasm/;

const tool = (app: Playground, name: string) =>
  app.page.getByRole("group", { name: "Tools" }).getByRole("button", { name });
const verdict = (app: Playground) => app.page.getByRole("region", { name: /^Verdict/ });
const runProgram = (input: string) => spawnSync(process.execPath, ["--input-type=module"], { input, encoding: "utf8" });

async function compare(app: Playground, source: string, edits = ""): Promise<void> {
  await app.open(source, edits);
  await app.tab("Compare").click();
}

test("journey: a maintainer gets a link to a library's fault, and a program that shows it", async ({
  app,
  stranger,
}) => {
  const tools = '[tools]\n# Linters\nruff = "0.6"\nmypy = "1.11"\n';
  await compare(app, `${longConfig(20)}\n${tools}`, "set service3.port = 1\nremove tools.ruff");
  await expect(tool(app, "tomlens")).toContainText("no damage");
  await expect(tool(app, "toml_edit")).toHaveText("toml_edit 0.23.10 1 comment lost");
  await tool(app, "toml_edit").click();
  await expect(verdict(app)).toContainText("@rainbowatcher/toml-edit-js 0.6.5");
  await verdict(app).getByRole("button", { name: "Line 242" }).click();
  await expect(app.source.getByText("# Linters")).toBeInViewport();

  await app.button("Describe").click();
  await app.page.keyboard.insertText("The title goes with the <b>first</b> key.");
  await app.button("Shrink to this finding").click();
  const link = await app.copied(() => app.button("Use it and copy the link").click());

  const maintainer = await stranger(link);
  await expect(maintainer.box("Description")).toHaveValue("The title goes with the <b>first</b> key.");
  await expect(maintainer.edits).toHaveText("remove tools.ruff");
  await expect(verdict(maintainer).getByRole("button", { pressed: true })).toContainText(
    "Line 2 The comment # Linters",
  );
  await maintainer.button("Export a program").click();
  const program = await maintainer.download(() => maintainer.button("Save repro.mjs").click());
  expect(runProgram(program)).toMatchObject({
    status: 1,
    stdout: '[tools]\nmypy = ""\n',
    stderr: expect.stringContaining("`# Linters` of `tools` was lost"),
  });
  const report = await maintainer.copied(() => maintainer.button("Copy report").click());
  for (const part of ["toml_edit 0.23.10", "<b>first</b>", "-# Linters", program]) expect(report).toContain(part);
});

test("the libraries are fetched only when Compare is opened, and say who refuses the source", async ({ app }) => {
  const fetched = () => app.page.evaluate(() => performance.getEntriesByType("resource").map(({ name }) => name));
  await app.open("[a.b.c]\n[a]\nb.x = 1\n", 'comment a above = "why"');
  expect((await fetched()).filter((name) => PEERS.test(name))).toEqual([]);
  await app.tab("Compare").click();
  await expect(tool(app, "toml_edit")).toContainText("refuses the source");
  await expect(tool(app, "smol-toml")).toContainText("refuses the source");
  await expect(tool(app, "toml-patch")).toContainText("cannot express 1 edit");
  await tool(app, "smol-toml").click();
  const licences = await app.page.request.get(
    await app.page.getByRole("link", { name: "Licence" }).evaluate((link) => link.href),
  );
  expect(await licences.text()).toContain("smol-toml");
});

test("your tool's output is dropped or pasted exactly, and leaves the source alone", async ({ app }) => {
  await compare(app, "a = 0x10 # why\r\nb = 2\r\n", "set b = 3");
  await tool(app, "Your tool").click();
  const output = app.box("Your tool's output");
  const dataTransfer = await app.page.evaluateHandle(() => {
    const transfer = new DataTransfer();
    transfer.items.add(new File(["a = 16\nb = 3 # why\n"], "out.toml"));
    return transfer;
  });
  await output.dispatchEvent("drop", { dataTransfer });
  await expect(tool(app, "Your tool")).toContainText("1 comment misplaced, 1 value respelled, line endings changed");
  await expect(app.source).toContainText("0x10");
  await verdict(app).getByRole("button", { name: "now belongs to" }).click();
  expect(await accessibilityFaults(app.page)).toEqual([]);

  await app.page.evaluate(() => navigator.clipboard.writeText("a = 0x10 # why\r\nb = 3\r\n"));
  await output.press("ControlOrMeta+a");
  await output.press("ControlOrMeta+v");
  await expect(tool(app, "Your tool")).toContainText("no damage");
});

test("Anonymise keeps the chosen finding", async ({ app }) => {
  await compare(app, '[billing]\n# Secrets\ntoken = "hunter2"\nregion = "north"\n', "remove billing.token");
  await tool(app, "toml-patch").click();
  await verdict(app).getByRole("button", { name: "Line 2" }).click();
  await app.choose("Report", "Anonymise");
  await expect(app.dialog).toContainText("The symptom survives: the same chosen finding");
  await app.button("Use this").click();
  const chosen = verdict(app).getByRole("button", { pressed: true });
  await expect(chosen).not.toContainText("Secrets");
  await expect(chosen).toContainText("was lost");
});

test("a library that hangs is ended, and the others still give their verdicts", async ({ app }) => {
  // smol-toml alone calls `toFixed`, to write a large float.
  const hang = "Number.prototype.toFixed = () => { for (;;); };";
  await app.page.route(/compare-worker/, async (route) => {
    const response = await route.fetch();
    await route.fulfill({ response, body: hang + (await response.text()) });
  });
  await app.page.clock.install();
  await compare(app, "[t]\na = 1e30\n", "set t.b = 1");
  await expect(tool(app, "Your tool")).toContainText("paste or drop");
  await expect(async () => {
    await app.page.clock.fastForward(6000);
    await expect(tool(app, "smol-toml")).toContainText("stopped answering", { timeout: 200 });
  }).toPass();
  await expect(tool(app, "toml-patch")).toContainText("no damage");
  await expect(app.result).toContainText("b = 1");
});

test("a chosen finding stays chosen while the source is typed in, and leaves the cursor alone", async ({ app }) => {
  await compare(app, "a = 1 # one\nb = 2 # two\n");
  await tool(app, "smol-toml").click();
  await verdict(app).getByRole("button", { name: "# two" }).click();
  await app.source.press("ControlOrMeta+Home");
  await app.page.keyboard.insertText("z = 0 # zero\n");
  await expect(verdict(app).getByRole("button", { pressed: true })).toContainText("Line 3 The comment # two");
  await app.page.keyboard.insertText("y = 0\n");
  await expect(app.source).toContainText("# zeroy = 0a = 1");
});
