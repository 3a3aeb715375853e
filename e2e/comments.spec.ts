import { accessibilityFaults } from "./axe";
import { expect, test } from "./fixtures";

const SOURCE = "[dough]\n# in grams\nflour = 500\nwater = 350 # lukewarm\n\n# coarse\nsalt = 10\n";

test("journey: find out why a comment vanished, and what other tools would do", async ({ app }) => {
  const { page } = app;
  const comments = page.getByRole("listbox").getByRole("option");
  await app.open(SOURCE, "remove dough.flour\nremove dough.salt");
  await app.result.getByText("# coarse").click();
  await expect(page.locator(".hint")).toContainText("It is removed by edit 2, remove dough.salt. Add keep-comments");
  await app.source.getByText("# coarse").hover();
  await expect(page.locator(".rule-tip")).toContainText("dough.salt by the rule “above”");
  await expect(app.source.locator(".line-owner")).toHaveText(["# coarse", "salt = 10"]);

  await app.button(/kept, 1 removed/).click();
  await expect(comments).toHaveText([
    /in grams.*dough heads a group kept/,
    /lukewarm.*dough.water on its line kept/,
    /coarse.*dough.salt directly above it removed by edit 2/,
  ]);
  await app.button("Three policies").click();
  await expect(comments).toHaveText([
    /in grams.*dough heading.*dough.flour removed by edit 1.*the same inside/,
    /lukewarm.*dough.water same-line/,
    /coarse.*removed by edit 2/,
  ]);
  await comments.last().click();
  await expect(page.getByRole("tabpanel")).toContainText("It is removed by edit 2, remove dough.salt");

  await app.button("Differs by policy 2").click();
  await expect(comments).toHaveCount(2);
  await app.button(/^prefix/).click();
  await expect(comments.first().locator(".chosen")).toContainText("removed by edit 1");
  expect(await app.download()).toBe("[dough]\nwater = 350 # lukewarm\n");
});

test("ownership is given in words, and to the keyboard", async ({ app }) => {
  await app.open(SOURCE);
  await expect(app.source.locator("[data-owner='dough.water']")).toContainText("lukewarm");
  await app.source.press("ArrowDown");
  await expect(app.page.locator(".hint")).toContainText("belongs to dough by the rule “heading”");
  await app.tab("Comments").click();
  await app.page.getByRole("listbox").press("ArrowDown");
  await expect(app.page.getByRole("listbox").getByRole("option", { selected: true })).toContainText("lukewarm");
});

test("the switch shows whitespace and the item that has it", async ({ app }) => {
  await app.open("\uFEFF[t]\r\n\ta = 1\n");
  await app.choose("Options", "Show whitespace");
  for (const label of ["BOM", "CRLF t", "LF t.a"])
    await expect(app.source.locator(`[data-label='${label}']`)).toBeVisible();
  await expect(app.source.getByTitle("Tab, part of t.a")).toHaveCount(1);
  await expect(app.source.getByTitle("Space, part of t.a")).toHaveCount(2);
});

test("a comment that vanished is saved in two clicks", async ({ app }) => {
  await app.open(SOURCE, "rename dough to bread\nremove bread.salt");
  await app.tab("Comments").click();
  const row = app.page.getByRole("option", { name: "# coarse" });
  await row.hover();
  await row.locator(".offer").click();
  await expect(app.page.getByRole("menuitem")).toHaveText([/^dough.salt.*It is removed/, /^dough It would be kept/]);
  expect(await accessibilityFaults(app.page)).toEqual([]);
  await app.menuItem("kept").click();
  await expect(app.edits.locator(".cm-line").first()).toHaveText("disown dough.salt");
  await expect(row).toContainText(/dough as Edits says kept/);
  expect(await app.download()).toContain("# coarse");
});

test("Belongs to… is offered at the cursor too, and works by keyboard", async ({ app }) => {
  const { keyboard } = app.page;
  await app.open(SOURCE, "remove dough.flour");
  await app.source.press("ArrowDown");
  await app.button("Belongs to…").press("Enter");
  await expect(app.page.getByRole("menuitem").first()).toBeFocused();
  for (const key of ["ArrowDown", "Enter"]) await keyboard.press(key);
  await expect(app.edits.locator(".cm-line")).toHaveText(["own dough.flour", "remove dough.flour"]);
  await expect(app.page.locator(".hint")).toContainText("belongs to dough.flour, because a line of Edits says so");
  expect(await app.download()).not.toContain("in grams");
});

test("the Comments tab has a search, and shows a banner by its words", async ({ app }) => {
  await app.open(`##########\n# Baking\n##########\n\n${SOURCE}`);
  await app.tab("Comments").click();
  await app.page.getByRole("searchbox").fill("bak");
  await expect(app.page.getByRole("listbox").getByRole("option")).toHaveText([/^# Baking lines 1–3/]);
});
