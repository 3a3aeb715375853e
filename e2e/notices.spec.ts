import { accessibilityFaults } from "./axe";
import { expect, test } from "./fixtures";
import { longConfig } from "./long-files";

const SECRET = 'set password = "hunter2"';

test("edits that carry over to the next file are announced until they are cleared, which can be undone", async ({
  app,
}) => {
  const carried = app.page.getByRole("region", { name: "Carried edits" });
  await app.open('password = ""\n', SECRET, "app.toml");
  await expect(carried).toBeHidden();
  await app.open("[package]\n", "", "Cargo.toml");
  await expect(carried).toContainText(`Edits from app.toml carried over, and run on this file: ${SECRET}`);
  expect(await accessibilityFaults(app.page)).toEqual([]);
  await app.button("Clear edits").click();
  await expect(carried).toBeHidden();
  expect(await app.download()).toBe("[package]\n");
  await app.source.press("ControlOrMeta+z");
  await expect(carried).toContainText(SECRET);
  await app.button("Keep").click();
  await expect(carried).toBeHidden();
  await expect(app.result).toContainText("hunter2");
});

test("the announcement outlasts a reload, until they are kept", async ({ app }) => {
  const carried = app.page.getByRole("region", { name: "Carried edits" });
  await app.open('password = ""\n', SECRET, "app.toml");
  await app.open("[package]\n", "", "Cargo.toml");
  await app.page.goBack();
  await expect(app.source).toContainText("password");
  await app.page.reload();
  await expect(app.source).toContainText("password");
  await app.page.goForward();
  await expect(carried).toBeVisible();
  await app.page.reload();
  await expect(carried).toContainText(`Edits from app.toml carried over, and run on this file: ${SECRET}`);
  await app.button("Keep").click();
  await app.page.reload();
  await expect(app.result).toContainText("hunter2");
  await expect(carried).toBeHidden();
});

test("edits that carry over to a pasted file are announced, on a phone too", async ({ app }) => {
  const carried = app.page.getByRole("region", { name: "Carried edits" });
  await app.open('password = ""\nuser = "me"\n', SECRET);
  await app.write(app.source, "[package]");
  await app.page.setViewportSize({ width: 390, height: 800 });
  await expect(carried).toBeInViewport({ ratio: 1 });
  await app.page.getByRole("tab", { name: "Source" }).click();
  await app.source.press("ControlOrMeta+z");
  await expect(carried).toBeHidden();
});

test("notices cover no pane at any size, and on a laptop one of good news moves none", async ({ app }) => {
  const panes = () => app.page.getByRole("main").evaluate((main) => main.getBoundingClientRect().bottom);
  const before = await panes();
  await app.open(longConfig());
  expect(await panes()).toBe(before);
  await app.pick(Buffer.from("%PDF-1.7"), "manual.pdf");
  await expect(app.alert).toBeVisible();
  for (const [width, height] of [
    [1440, 900],
    [640, 360],
    [390, 800],
  ]) {
    await app.page.setViewportSize({ width, height });
    await expect(app.alert).toBeInViewport({ ratio: 1 });
    expect((await app.notices.boundingBox()).y).toBeGreaterThanOrEqual(await panes());
  }
});
