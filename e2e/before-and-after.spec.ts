// A file, and what a tool that the page cannot run made of it.
import { accessibilityFaults } from "./axe";
import { expect, test } from "./fixtures";
import { longConfig } from "./long-files";
import type { Playground } from "./playground";

const project = (list: string) => `[project]\nname = "northwind"\ndependencies = ${list}\n\n${longConfig(20)}`;
const BEFORE = project('[\n  "north-bank",\n  "flask", # for the shop\n  "east-bank",\n]');
const AFTER = project('["north-bank", "flask", "east-bank", "rich"]');

const finding = (app: Playground, words: string) =>
  app.page.getByRole("region", { name: /^Verdict/ }).getByRole("button", { name: words });

async function compare(app: Playground, before = BEFORE, after = AFTER): Promise<void> {
  await app.choose("Report", "Compare before and after");
  await app.box("Before").fill(before);
  await app.box("After").fill(after);
  await app.box("Tool").fill("uv 0.4");
  await app.button("Compare").click();
  await expect(app.status).toContainText("Output of uv 0.4");
}

test("journey: two files lead to a small, anonymous report", async ({ app, stranger }) => {
  await compare(app);
  await expect(app.status).toContainText("1 comment lost, 1 array rewrapped");
  await expect(app.page.getByText("Output of uv 0.4, read-only")).toBeVisible();
  await expect(app.result).toContainText('"east-bank", "rich"]');
  await expect(app.result.getByText("was lost")).toBeInViewport();
  await expect(app.result).toHaveAttribute("aria-readonly", "true");
  expect(await app.download()).toBe(BEFORE);
  expect(await accessibilityFaults(app.page)).toEqual([]);

  await finding(app, "was lost").click();
  await app.button("Shrink to this finding").click();
  await expect(app.dialog).toContainText("tomlens repro config.toml");
  await app.dialog.getByText("Pin lines that must stay").click();
  await app.dialog.getByRole("checkbox", { name: 'name = "northwind"' }).check();
  await expect(app.dialog).toContainText("down to 4 lines");
  expect(await accessibilityFaults(app.page)).toEqual([]);
  await app.button("Use it and anonymise").click();
  await app.dialog.getByRole("checkbox", { name: "Keep the file's name" }).check();
  await expect(app.dialog).toContainText("keys and versions: config project name dependencies");
  await expect(app.dialog).toContainText("The symptom survives");
  await app.button("Use this").click();

  const maintainer = await stranger(await app.share());
  await expect(maintainer.status).toContainText("Output of uv 0.4: 1 comment lost");
  await expect(maintainer.source).toContainText("[project]name = ");
  await expect(maintainer.page.locator("main")).not.toContainText(/bank|northwind|shop/);
  await maintainer.button("Export a program").click();
  await expect(maintainer.dialog.getByRole("option")).toHaveText(["Command line: your tool"]);
  await expect(maintainer.dialog).toContainText("It fails for as long as this is so: The comment");
});

test("the output is held against what it should have been, and that can become the edits", async ({ app }) => {
  await compare(app, "a = 1 # why\nb = 2\n", "a = 1\nb = 3\n");
  await expect(app.result.locator("del")).toHaveText(["a = 1 # why", "b = 2"]);
  await app.button("vs expected").click();
  await expect(app.result.locator("del")).toHaveText(["a = 1 # why"]);
  await app.button("Write it as edits").click();
  await expect(app.edits).toHaveText("set b = 3");

  await app.button("Change that text").click();
  await app.write(app.box("Expected"), "a = 1\nb = 4\n");
  await expect(finding(app, "where the expected result has b = 4")).toBeVisible();
  await app.tab("Tree").click();
  await expect(app.status).toContainText("1 edit");
  await expect(app.result).toContainText("a = 1 # why");
});

test("two files that are dropped together are offered for comparing, the older as Before", async ({ app }) => {
  const dataTransfer = await app.page.evaluateHandle(() => {
    const transfer = new DataTransfer();
    transfer.items.add(new File(["a = 1\n"], "new.toml", { lastModified: 2 }));
    transfer.items.add(new File(["a = 1\r\n"], "old.toml", { lastModified: 1 }));
    return transfer;
  });
  await app.status.dispatchEvent("drop", { dataTransfer });
  await expect(app.dialog).toContainText("Before old.toml");
  expect(await accessibilityFaults(app.page)).toEqual([]);
  await app.button("Swap the files").click();
  await expect(app.dialog).toContainText("Before new.toml");
  await app.button("Compare").click();
  await expect(app.status).toContainText("line endings changed");
});

test("Share says what a link holds that is not in view, and offers a link without it", async ({ app, stranger }) => {
  await compare(app, "a = 1\n", 'token = "hunter2"\n');
  await app.share();
  await expect(app.notices).not.toContainText("not in view");
  await app.tab("Tree").click();
  await app.share();
  await expect(app.alert).toContainText("not in view: your tool's output and your tool's name");
  const other = await stranger(await app.copied(() => app.button("Copy a link without it").click()));
  await other.tab("Compare").click();
  await expect(other.box("Your tool's output")).toHaveValue("");
});

test("Anonymise keeps a respelled value respelled, asks about the description and folds a long file", async ({
  app,
}) => {
  await compare(app, `a = 0x10\nb = 1.50\n${longConfig(20)}`, `a = 16\nb = 1.5\n${longConfig(20)}`);
  await app.button("Describe").click();
  await app.page.keyboard.insertText("Ask Carol");
  await app.choose("Report", "Anonymise");
  await expect(app.dialog).toContainText("The symptom survives: the same verdict in Compare");
  await expect(app.dialog.getByText(/^Show the rest/)).toHaveCount(2);
  await app.dialog.getByRole("checkbox", { name: "Leave the description out" }).check();
  await app.button("Use this").click();
  await expect(app.source).not.toContainText("0x10");
  await expect(app.status).toContainText("Output of uv 0.4: 2 values respelled");
  expect(await app.copied(() => app.button("Copy report").click())).not.toContain("Description");
});

test("a repro file from the command opens on its finding, and shows the command", async ({ app }) => {
  const report = {
    about: "yours",
    fault: { kind: "comment-lost", index: 1 },
    toolName: "trowel",
    command: "trowel dig <b>garden.toml</b>",
    toolOutput: "a = 1\nb = 2\n",
  };
  await app.pick(
    JSON.stringify({ tomlens: 1, source: "a = 1 # one\nb = 2 # two\n", edits: "", tab: "compare", report }),
    "r.json",
  );
  await expect(finding(app, "# two")).toHaveAttribute("aria-pressed", "true");
  await expect(app.box("Your tool's command")).toHaveValue(report.command);
});
