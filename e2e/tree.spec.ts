import { expect, test } from "./fixtures";
import { longConfig } from "./long-files";
import type { Playground } from "./playground";

/** Long enough for its tables to start closed. */
const CONFIG = longConfig(80);
const CRATES = `${CONFIG}\n[dependencies]\nlog = "0.4"\nserde = "1"\n`;
const LANGUAGES = Array.from(
  { length: 300 },
  (_, n) => `[[language]]\nname = "lang${n}"\nroots = ["b10", "b9"]\n`,
).join("\n");

const filter = (app: Playground, text: string) => app.page.getByRole("searchbox", { name: "Filter" }).fill(text);

async function select(app: Playground, path: string, label: string): Promise<void> {
  await filter(app, path);
  await expect(app.row(label)).toHaveCount(1);
  await app.row(label).click();
  await expect(app.details.getByRole("heading")).toHaveText(path);
}

test("the tree shows what is added, changed and removed, and can show only that", async ({ app }) => {
  await app.open(CONFIG, "set service70.retries = 3\nset service3.port = 1\nremove service40.host");
  await app.choose("Show", "Only changes");
  await expect(app.page.getByRole("treeitem")).toHaveText([
    /document/,
    /service3/,
    /port changed 1 was 8003/,
    /service40/,
    /host removed/,
    /service70/,
    /retries added/,
  ]);
  await app.row("host").click();
  await expect(app.details).toContainText("The edits remove this");
});

test("a key that was just added is found, selected and acted on", async ({ app }) => {
  await app.open(CONFIG, "set service70.retries = 3");
  await select(app, "service70.retries", "retries");
  await expect(app.result.locator(".selected-text")).toHaveText("retries = 3");
  await app.act("Rename");
  await app.page.keyboard.type("tries\n");
  await expect(app.edits).toContainText("rename service70.retries to tries");
  // Its path no longer matches the filter.
  await expect(app.selectedRow).toHaveText(/^tries added/);
});

test("Add key follows the siblings' type and order, and selects the new key", async ({ app }) => {
  await app.open(CRATES);
  await select(app, "dependencies", "dependencies");
  await app.act("Add key");
  await app.box("Key").fill("rand");
  await app.box("Value").fill("0.10");
  await expect(app.page.getByRole("checkbox", { name: "The value is a string" })).toBeChecked();
  await app.page.keyboard.press("Enter");
  await expect(app.edits).toHaveText('set dependencies.rand = "0.10" fit');
  await expect(app.selectedRow).toContainText(/rand added/);
  expect(await app.download()).toContain('log = "0.4"\nrand = "0.10"\nserde = "1"\n');
});

test("a commented-out setting is enabled from the tree, and a key is disabled", async ({ app }) => {
  await app.open(CONFIG);
  await select(app, "service50.timeout", "timeout");
  await app.act("Enable");
  await expect(app.selectedRow).toContainText(/timeout added/);
  await select(app, "service50.port", "port");
  await app.act("Disable");
  await expect(app.selectedRow).toContainText(/port disabled/);
  await expect(app.edits.locator(".cm-line")).toHaveText(["enable service50.timeout", "disable service50.port", ""]);
});

test("lines from the tree name elements by value, and use the words for sorting and appending", async ({ app }) => {
  await app.open(LANGUAGES);
  await select(app, "language[250].roots", "roots");
  await app.act("Sort naturally, with 2 before 10");
  await app.act("Append");
  await app.page.keyboard.type("c");
  await app.page.getByRole("checkbox", { name: "Only if it is not there yet" }).check();
  await app.button("Apply").click();
  await expect(app.edits.locator(".cm-line")).toHaveText([
    'sort language[name="lang250"].roots natural',
    'append language[name="lang250"].roots = "c" unique',
    "",
  ]);
  expect(await app.download()).toContain('name = "lang250"\nroots = ["b9", "b10", "c"]');
});

test("completion offers selectors and commented-out settings", async ({ app }) => {
  await app.open(`${CONFIG}\n${LANGUAGES}`);
  await app.edits.click();
  await app.page.keyboard.insertText("remove language[name=");
  await app.page.keyboard.type('"lang29');
  await app.page.getByRole("option", { name: 'language[name="lang299"]' }).click();
  await app.page.keyboard.insertText("\nenable service7");
  await app.page.keyboard.type("9");
  await app.page.getByRole("option", { name: "service79.timeout" }).click();
  await expect(app.status).toContainText("2 edits ·");
});

test("the other forms of a nested table have its whole header", async ({ app }) => {
  await app.open(`${CONFIG}\n[customers.bigbank]\nid = 1\n`);
  await select(app, "customers.bigbank", "bigbank");
  await expect(app.details.getByRole("definition").first()).toHaveText("[customers.bigbank]\nid = 1");
});
