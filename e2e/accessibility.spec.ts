import { accessibilityFaults } from "./axe";
import { expect, test } from "./fixtures";
import type { Playground } from "./playground";

/** Each leads from the first screen to a state of the page, and waits until that shows. */
const STATES: Record<string, (app: Playground) => Promise<void>> = {
  "the first screen": (app) => expect(app.details).toContainText("lamp.watts"),
  "the Comments tab with whitespace shown": async (app) => {
    await app.choose("Examples", "Who owns a comment");
    await app.choose("Options", "Show whitespace");
    await expect(app.source.locator(".glyph").first()).toBeVisible();
  },
  "the Data tab and an expected result": async (app) => {
    await app.tab("Data").click();
    await app.choose("Report", "Add an expected result");
    await expect(app.box("JSON")).toContainText("watts");
  },
  "errors and a notice of trouble": async (app) => {
    await app.choose("Examples", "Common mistakes");
    await expect(app.button(/^Fix/).first()).toBeVisible();
    await app.button("Save result").click();
    await expect(app.alert).toBeVisible();
  },
  "a form and an open menu": async (app) => {
    await app.act("Set");
    await app.button("Examples").click();
    await expect(app.page.getByRole("menuitem").first()).toBeFocused();
  },
  "the reference": async (app) => {
    await app.button("Reference").click();
    await expect(app.page.getByRole("region", { name: "Reference" })).toContainText("keep-comments");
  },
  Shrink: async (app) => {
    await app.choose("Report", "Shrink the source");
    await expect(app.button("Use it")).toBeEnabled();
  },
  "a phone": async (app) => {
    await app.page.setViewportSize({ width: 360, height: 700 });
    await app.tab("Result").click();
    await expect(app.result.locator("del").first()).toBeVisible();
  },
};

for (const [name, reach] of Object.entries(STATES)) {
  test(`axe finds nothing in ${name}, light or dark`, async ({ app }) => {
    await reach(app);
    expect(await accessibilityFaults(app.page)).toEqual([]);
  });
}

for (const width of [360, 768, 860, 2560]) {
  test(`at ${width} px every pane is within reach and no control is off the page`, async ({ app }) => {
    await app.page.setViewportSize({ width, height: 800 });
    await expect(app.tab("Edits")).toHaveCount(width < 700 ? 1 : 0);
    for (const tab of await app.page.getByRole("tab").all()) {
      await tab.click();
      await expect(
        app.page
          .getByRole("tabpanel", { name: await tab.innerText() })
          .locator("> *")
          .first(),
      ).toBeVisible();
      const edges = await app.page
        .locator("button, select")
        .evaluateAll((all) => all.map((it) => it.getBoundingClientRect().right));
      expect(Math.max(...edges)).toBeLessThanOrEqual(width);
    }
  });
}

test("Tab goes through every pane and out again", async ({ app }) => {
  await expect(app.details).toContainText("lamp.watts");
  const stops: string[] = [];
  while (stops.length < 60 && stops.at(-1) !== "Actions") {
    await app.page.keyboard.press("Tab");
    stops.push(
      await app.page.evaluate(() => document.activeElement?.ariaLabel ?? document.activeElement?.textContent ?? ""),
    );
  }
  expect(stops).toEqual(
    expect.arrayContaining(["Share", "Source", "Edits", "Result", "Pane width", "Tree", "Outline", "Actions"]),
  );
});

test("the tree, its actions, menus and tabs work by keyboard", async ({ app }) => {
  const { keyboard } = app.page;
  for (const key of ["Home", "ArrowDown"]) await app.tree.press(key);
  await expect(app.details.getByRole("heading")).toHaveText("name");
  await keyboard.press("Enter");
  await keyboard.type("South bed\n");
  await expect(app.result).toContainText('name = "South bed"');
  await expect(app.tree).toBeFocused();

  await app.button("Examples").press("Enter");
  await expect(app.page.getByRole("menuitem").first()).toBeFocused();
  for (const key of ["End", "Enter"]) await keyboard.press(key);
  await expect(app.edits).toContainText("merge");
  await app.button("Open in the full playground").press("Enter");
  await app.tab("Tree").press("ArrowRight");
  await expect(app.tab("Comments")).toHaveAttribute("aria-selected", "true");
});

test("the theme and the pane sizes are kept", async ({ app }) => {
  const divider = app.page.getByRole("separator", { name: "Pane width" }).first();
  await app.choose("Options", "Light");
  await app.choose("Options", "Dark");
  await divider.press("ArrowRight");
  await expect(divider).toHaveAttribute("aria-valuenow", "41");
  await app.page.reload();
  await expect(app.page.locator("html")).toHaveCSS("color-scheme", "dark");
  await expect(divider).toHaveAttribute("aria-valuenow", "41");
});
