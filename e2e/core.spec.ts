import { expect, test } from "./fixtures";

const MIXED = '\uFEFF# 🌱 beds\r\n[bed]\r\nname = "é🌿"\nrows = 3\r\n\n# shade\r\nsun = false';

test("opens on an example with its edits applied", async ({ app }) => {
  await expect(app.page).toHaveTitle(/tomlens/);
  await expect(app.result).toContainText("watts  = 60");
  await expect(app.status).toContainText("3 edits · 7 lines changed · 3 comments kept, 2 removed · UTF-8, LF");
  await expect(app.page.getByRole("tab")).toHaveText(["Tree", "Comments", "Data", "Structure", "Compare"]);
  await expect(app.page.locator("input[type=file]")).toHaveCount(1);
  await expect(app.selectedRow).toContainText("watts");
});

test("a BOM, mixed endings, emoji and no final newline pass through edit, save, share and a fresh profile", async ({
  app,
  stranger,
}) => {
  await app.open(MIXED);
  expect(await app.download()).toBe(MIXED);
  await expect(app.status).toContainText("UTF-8 with BOM, mixed line endings, no final newline");

  await app.source.getByText("rows").click();
  await app.page.keyboard.press("End");
  await app.page.keyboard.type("0\ncols = 2");
  await app.edits.pressSequentially("set bed.sun = true\n");
  const edited = MIXED.replace("3\r\n", "30\r\ncols = 2\r\n").replace("false", "true");
  expect(await app.download()).toBe(edited);
  await expect(app.source.locator("[data-owner]")).toHaveText(["# 🌱 beds", "# shade"]);
  await expect(app.page.locator(".cm-specialChar")).toHaveCount(0);

  const other = await stranger(await app.share());
  await expect(other.edits).toContainText("set bed.sun = true");
  expect(await other.download()).toBe(edited);
});

test("deleting across line ends takes each CRLF whole", async ({ app }) => {
  await app.open("\uFEFF# a\r\n# b\r\n# c\r\n# d\r\n");
  for (const key of ["ControlOrMeta+Home", "Backspace", "End", "Delete", "ArrowDown", "ArrowDown", "Home", "Backspace"])
    await app.source.press(key);
  expect(await app.download()).toBe("\uFEFF# a# b\r\n# c# d\r\n");
});

test("a link carries the options, the tab and the selection", async ({ app, stranger }) => {
  await app.row("colour").click();
  await app.choose("Options", "prefix");
  await app.choose("Options", "TOML 1.0");
  await app.tab("Data").click();
  const other = await stranger(await app.share());
  await expect(other.status).toContainText("TOML 1.0 · prefix policy");
  await other.button("Options").click();
  for (const choice of ["prefix", "TOML 1.0"]) await expect(other.menuItem(choice)).toBeChecked();
  await other.page.keyboard.press("Escape");
  await expect(other.box("JSON")).toContainText('"watts": 60');
  await other.tab("Tree").click();
  await expect(other.selectedRow).toContainText("colour");
});

test("the cursor and the tree follow each other, in tables and in syntax", async ({ app }) => {
  await app.source.getByText("'wed'").click();
  await expect(app.selectedRow).toContainText("[1] string 'wed'");
  await app.row("drip").click();
  await expect(app.source.locator(".selected-comment")).toHaveText(["# watering", "# hours = 2"]);
  await app.choose("Show", "Syntax of the source");
  await app.source.getByText("# lighting").click();
  await expect(app.selectedRow).toContainText(/comment.*# lighting/);
  await app.choose("Show", "Tables and keys");
  await expect(app.row("watts")).toContainText("60");
  await app.page.getByRole("searchbox").fill("colo");
  await expect(app.page.getByRole("treeitem")).toHaveText([/document/, /lamp/, /colour/]);
});

test("while the source is invalid, the tree shows the rest and the result is stale", async ({ app }) => {
  await app.source.press("ControlOrMeta+End");
  await app.page.keyboard.insertText("oops =\nafter = 1");
  await expect(app.status).toContainText("1 error in the source · result is stale");
  await expect(app.row("after")).toBeVisible();
  await expect(app.result).toContainText("watts  = 60");
  await app.button("Save result").click();
  await expect(app.alert).toContainText("The source has errors");
  await app.source.press("ControlOrMeta+z");
  await expect(app.status).toContainText("3 edits");
});

test("a large file is shown a window at a time, and edits and saves whole", async ({ app }) => {
  const source = Array.from({ length: 20_000 }, (_, n) => `# part ${n}\n[part${n}]\nsize = ${n}\n`).join("\n");
  await app.open(source, "set part19999.size = 1");
  await expect(app.result.locator(".diff-added")).toHaveText(["size = 1"]);
  await app.tree.press("End");
  await expect(app.selectedRow).toContainText("was 19999");
  await expect(app.source).toContainText("# part 19999");
  expect(await app.page.getByRole("treeitem").count()).toBeLessThan(200);
  expect(await app.download()).toBe(source.replace("size = 19999", "size = 1"));
});

test("markup in keys and comments stays text", async ({ app }) => {
  const markup = "<img src=x onerror=alert(1)>";
  await app.open(`# ${markup}\n"${markup}" = "${markup}"\n`, `remove "${markup}"`);
  await expect(app.row(`"${markup}"`).first()).toBeVisible();
  await expect(app.result.locator("del").first()).toHaveText(`# ${markup}`);
  await app.tab("Comments").click();
  await expect(app.page.getByRole("listbox")).toContainText(markup);
  await expect(app.page.locator("main img[src=x]")).toHaveCount(0);
});

test("an editor finds text", async ({ app }) => {
  await app.source.press("ControlOrMeta+f");
  await expect(app.box("Find")).toBeFocused();
  await app.page.keyboard.type("litres\n");
  await expect(app.selectedRow).toContainText("litres");
});

test("Find opens in Result though the key comes before the new file's result", async ({ app }) => {
  await app.result.press("ControlOrMeta+f");
  await expect(app.box("Find")).toBeFocused();
  const held = await app.holdWorker();
  await app.open("fresh = 1\n");
  await app.result.press("ControlOrMeta+f");
  await held.release();
  await expect(app.result).toHaveText("fresh = 1");
  await expect(app.box("Find")).toBeFocused();
});

test("a paste over everything keeps its own line endings", async ({ app }) => {
  await app.edits.fill("set b = 3");
  await app.page.evaluate(() => navigator.clipboard.writeText("a = 1\r\nb = 2\r\n"));
  for (const key of ["ControlOrMeta+a", "ControlOrMeta+v"]) await app.source.press(key);
  await expect(app.status).toContainText("CRLF");
  expect(await app.download()).toBe("a = 1\r\nb = 3\r\n");
});
