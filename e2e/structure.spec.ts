import { accessibilityFaults } from "./axe";
import { expect, test } from "./fixtures";
import { longConfig } from "./long-files";
import type { Playground } from "./playground";

const TEXT = `top = "text"

[a.b]
k = 1.5

[[x]]
n = [true, 2]

[a.c]

[[x]]
`;

async function draw(app: Playground, text = TEXT, edits = "") {
  await app.open(text, edits);
  await app.tab("Structure").click();
  const picture = app.page.getByRole("tree", { name: "Structure" });
  return {
    picture,
    box: (name: string | RegExp) => picture.getByRole("treeitem", { name }),
    litBoxes: picture.locator("[data-lit=named] > .heading > :first-child"),
    litLines: app.source.locator(".line-lit"),
    line: (words: string) => app.source.locator(".cm-line", { hasText: words }),
    caption: app.page.locator(".caption"),
  };
}

test("a line lights up its boxes, and a box lights up every line that adds to it", async ({ app }) => {
  const { box, line, litBoxes, litLines, caption } = await draw(app);
  await line("[a.b]").hover();
  await expect(litBoxes).toHaveText(["a", "b"]);
  await expect(caption).toContainText("It makes a as well");
  await line("k = 1.5").hover();
  await expect(litBoxes).toHaveText(["k"]);
  await expect(box(/^b, table/)).toHaveAttribute("data-lit", "container");
  await line("[[x]]").last().hover();
  await expect(litBoxes).toHaveText(["x", "1"]);

  await box(/^a, table/)
    .getByText("a", { exact: true })
    .hover();
  await expect(litLines).toHaveText(["[a.b]", "k = 1.5", "[a.c]"]);
  expect(await accessibilityFaults(app.page)).toEqual([]);
  await app.button("Share").hover();
  await expect(litLines).toHaveCount(0);
});

test("the keyboard walks through the boxes, folds them, and goes to their lines", async ({ app }) => {
  const { box, litBoxes, litLines, caption } = await draw(app);
  const press = async (...keys: string[]) => {
    for (const key of keys) await app.page.keyboard.press(key);
  };
  await expect(box("top, string, text")).toBeVisible();
  await press("Tab", "ArrowDown", "ArrowDown", "ArrowRight");
  await expect(box("b, table, 1 key")).toBeFocused();
  await expect(litLines).toHaveText(["[a.b]", "k = 1.5"]);
  await expect(caption).toHaveAttribute("aria-live", "polite");
  await press("ArrowLeft");
  await expect(box("k, float")).toBeHidden();
  await press("ArrowRight");
  await expect(box("k, float, 1.5")).toBeVisible();
  await press("ArrowDown", "Enter");
  await expect(app.source).toBeFocused();
  await press("ArrowUp");
  await expect(litBoxes).toHaveText(["a", "b"]);
});

test("it follows the typing, keeps the last good picture, and shows both places of a key defined twice", async ({
  app,
}) => {
  const { box, picture, litLines } = await draw(app, "size = 1\n");
  await app.source.press("ControlOrMeta+End");
  await app.page.keyboard.type("on = true\n");
  await expect(box("on, boolean, true")).toBeVisible();
  await app.page.keyboard.insertText("size = 2");
  await expect(box("size, integer")).toContainText("Line 1: size = 1Line 3: size = 2");
  await box("size, integer, 1, defined twice: lines 1 and 3").hover();
  await expect(litLines).toHaveText(["size = 1", "size = 2"]);
  expect(await accessibilityFaults(app.page)).toEqual([]);

  await app.write(app.source, "other = 1\nother = 2");
  await expect(app.page.getByRole("list", { name: "Defined twice" }).getByRole("button")).toHaveText([
    "Line 1: other = 1",
    "Line 2: other = 2",
  ]);
  await expect(app.page.getByText("last good picture")).toBeVisible();
  await expect(picture.getByRole("treeitem")).toHaveCount(3);
});

test("it can show the data before the edits or after them", async ({ app }) => {
  const { box } = await draw(app, "size = 1\n", "set size = [7]");
  await expect(box("size, integer")).toBeVisible();
  await app.button("after edits").click();
  await box("slot 0, integer, 7").hover();
  await expect(app.result.locator(".line-lit")).toHaveText("size = [7]");
});

test("on a long file it draws few boxes, follows the cursor and turns pages", async ({ app }) => {
  const { box, picture, caption } = await draw(app, longConfig(2000));
  await expect(box("service0, table")).toBeVisible();
  expect(await picture.getByRole("treeitem").count()).toBeLessThan(500);
  await box("1,950 more keys").click();
  await box("service50, table").getByText("service50").hover();
  await expect(caption).toContainText("service50 is a table");
  // The page that was turned to stays, though the cursor is on another.
  await app.button("Share").focus();
  await app.button("Share").hover();
  await expect(caption).toContainText("[service0]");
  await expect(box("service50, table")).toBeInViewport();
  await app.source.press("ControlOrMeta+End");
  for (let line = 0; line < 5; line++) await app.page.keyboard.press("ArrowUp");
  await expect(box("host, string, node1999.example")).toBeInViewport();
  expect(await picture.getByRole("treeitem").count()).toBeLessThan(500);
});

test("it is a pane of an embedded page", async ({ app }) => {
  await draw(app);
  await app.page.goto((await app.share()).replace("#", "?embed=source,structure#"));
  await expect(app.page.getByRole("tab")).toHaveText(["Structure"]);
  await expect(app.page.getByRole("treeitem", { name: "k, float, 1.5" })).toBeVisible();
});
