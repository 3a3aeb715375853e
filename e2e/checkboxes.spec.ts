import { accessibilityFaults } from "./axe";
import { expect, test } from "./fixtures";
import type { Playground } from "./playground";

const edit = (app: Playground, number: number) =>
  app.page.getByRole("checkbox", { name: `Edit ${number}`, exact: true });

test("a checkbox switches its command off and on, and keeps its number", async ({ app }) => {
  await app.open("a = 1\nb = 2\n", "# Tidy up.\nset a = [\n  1,\n]\nremove b");
  await edit(app, 1).uncheck();
  await expect(app.edits.locator(".cm-line")).toHaveText(["# Tidy up.", "# set a = [", "#   1,", "# ]", "remove b"]);
  expect(await app.download()).toBe("a = 1\n");
  await expect(edit(app, 1)).not.toBeChecked();
  await expect(edit(app, 2)).toBeChecked();
  expect(await accessibilityFaults(app.page)).toEqual([]);
  await edit(app, 2).uncheck();
  await edit(app, 1).check();
  expect(await app.download()).toBe("a = [\n  1,\n]\nb = 2\n");
});

test("the checkboxes follow Edits for the Tab key, keep the focus, and are undone like typing", async ({ app }) => {
  const { keyboard } = app.page;
  await expect(edit(app, 3)).toBeChecked();
  await app.edits.focus();
  for (const key of ["Tab", "Tab", "Space"]) await keyboard.press(key);
  await expect(app.status).toContainText("2 edits");
  await expect(edit(app, 2)).toBeFocused();
  await keyboard.press("ControlOrMeta+z");
  await expect(app.status).toContainText("3 edits");
  await expect(edit(app, 2)).toBeChecked();
});

test("in a long script each checkbox stands beside its command", async ({ app }) => {
  await app.open("a = 1\n", Array.from({ length: 300 }, (_, n) => `set key${n + 1} = 1`).join("\n"));
  await edit(app, 299).uncheck();
  const line = app.edits.getByText("# set key299");
  const [box, text] = [await edit(app, 299).boundingBox(), await line.boundingBox()];
  expect(Math.abs(Number(box?.y) - Number(text?.y))).toBeLessThan(5);
});
