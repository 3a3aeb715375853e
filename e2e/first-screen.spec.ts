import { expect, test } from "./fixtures";

const CONTROLS = `a[href], button, input, select, textarea, summary,
  [role=button], [role=link], [role=tab], [role=checkbox], [role=switch], [role=radio], [role=combobox]`;

test("a first visit shows at most 22 controls outside the editors and the tree's rows", async ({ app }) => {
  await expect(app.details).toContainText("lamp.watts");
  const names = await app.page
    .locator(CONTROLS)
    .evaluateAll((all) =>
      all
        .filter((control) => control.checkVisibility() && !control.closest(".cm-editor, [role=treeitem]"))
        .map((control) => control.ariaLabel ?? control.textContent),
    );
  expect(names).toEqual(
    expect.arrayContaining([
      ...["Share", "Save result", "Report", "Start the lessons"],
      ...["Tree", "Comments", "Data", "Compare"],
    ]),
  );
  expect(names.length, names.join(", ")).toBeLessThanOrEqual(22);
});

test("the first stop of the Tab key skips the toolbar, and leaves the address alone", async ({ app }) => {
  const link = app.page.getByRole("link", { name: /^Skip/ });
  const address = app.page.url();
  await expect(link).not.toBeInViewport();
  await app.page.keyboard.press("Tab");
  await expect(link).toBeFocused();
  await expect(link).toBeInViewport();
  await app.page.keyboard.press("Enter");
  await expect(app.source).toBeFocused();
  expect(app.page.url()).toBe(address);
});

test("a menu that is taller than the window scrolls under its button", async ({ app }) => {
  await app.page.setViewportSize({ width: 1440, height: 600 });
  await app.button("Examples").click();
  await app.page.keyboard.press("End");
  await expect(app.page.getByRole("menuitem").last()).toBeInViewport();
  await app.button("Examples").click();
  await expect(app.page.getByRole("menu")).toBeHidden();
});

test("a menu closes on its own button, and a letter moves to the item that starts with it", async ({ app }) => {
  await app.button("Report").click();
  await app.page.keyboard.press("s");
  await expect(app.menuItem("Shrink")).toBeFocused();
  await app.button("Report").click();
  await expect(app.page.getByRole("menu")).toBeHidden();
  await expect(app.button("Report")).toHaveAttribute("aria-expanded", "false");
});
