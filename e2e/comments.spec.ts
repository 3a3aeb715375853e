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
