import type { Locator } from "@playwright/test";
import { expect, test } from "./fixtures";
import { longConfig } from "./long-files";

const BROKEN = longConfig().replaceAll("false", "False");

/** How much of an editor is on the screen. */
const visibleHeight = (editor: Locator) =>
  editor
    .locator("..")
    .evaluate(
      (scroller) =>
        new Promise((resolve) =>
          new IntersectionObserver(([entry]) => resolve(entry?.intersectionRect.height)).observe(scroller),
        ),
    );

test("at 640 × 360 the source keeps 120 px, under a lesson and with errors", async ({ app }) => {
  await app.page.setViewportSize({ width: 640, height: 360 });
  await expect(app.tab("Source")).toHaveAttribute("aria-selected", "true");
  await expect.poll(() => visibleHeight(app.source)).toBeGreaterThanOrEqual(120);
  await app.choose("Examples", "Common mistakes");
  await expect(app.button(/^Fix/).first()).toBeVisible();
  await expect.poll(() => visibleHeight(app.source)).toBeGreaterThanOrEqual(120);
});

test("at 1280 × 720 errors take the room of the result, which does not repeat the broken text", async ({ app }) => {
  await app.page.setViewportSize({ width: 1280, height: 720 });
  await app.open(BROKEN);
  await expect(app.page.locator(".pane-result").getByRole("list", { name: "Problems in the TOML" })).toBeInViewport();
  await expect(app.result).toHaveText("");
  expect(await visibleHeight(app.source)).toBeGreaterThanOrEqual(15 * 20);
});

for (const [width, height] of [
  [390, 760],
  [820, 1100],
  [640, 360],
] as const) {
  test(`at ${width} × ${height} an edit and its diff are in view together, under one row of tall buttons`, async ({
    app,
  }) => {
    await app.page.setViewportSize({ width, height });
    await expect(app.button("Options")).toBeVisible();
    await app.open(longConfig());
    if (width === 390) await app.tab("Edits").click();
    await app.write(app.edits, "set service30.port = 1");
    await expect(app.result.locator(".diff-added")).toBeInViewport();
    await expect(app.edits.getByText("service30")).toBeInViewport();

    const boxes = await app.page
      .getByRole("banner")
      .getByRole("button")
      .evaluateAll((all) => all.map((it) => it.getBoundingClientRect().toJSON()));
    expect(new Set(boxes.map(({ top }) => top)).size).toBe(1);
    expect(Math.min(...boxes.map((box) => box.height))).toBeGreaterThanOrEqual(height < 400 ? 36 : 44);
    await app.button("Options").click();
    await expect(app.page.getByRole("menu")).toBeInViewport({ ratio: 1 });
  });
}

test("on a phone the first screen opens on the panes that it talks of, and a lesson has those it teaches", async ({
  app,
}) => {
  await app.page.setViewportSize({ width: 390, height: 760 });
  const chosen = app.page.getByRole("tab", { selected: true });
  await expect(chosen).toHaveText(["Result", "Edits"]);
  await app.choose("Examples", "Who owns a comment");
  await expect(chosen).toHaveText(["Comments"]);
  for (const editor of [app.source, app.edits, app.result]) await expect(editor).toBeVisible();
});

test("at 640 × 360 a mistake in the script shows with its fix, and takes no room from Edits", async ({ app }) => {
  await app.page.setViewportSize({ width: 640, height: 360 });
  await app.open(longConfig(), "delete service1");
  await expect(app.button(/^Fix/)).toBeInViewport({ ratio: 1 });
  expect(await visibleHeight(app.edits)).toBeGreaterThanOrEqual(60);
});

test("on a phone a form's refusal comes into view, and Escape closes Options", async ({ app }) => {
  await app.page.setViewportSize({ width: 390, height: 800 });
  await app.open("[a]\nport = 1\n");
  await app.tab("Tree").click();
  await app.row("port").click();
  await app.act("Add key");
  await app.box("Key").fill("port");
  await app.box("Key").press("Enter");
  await expect(app.details.getByRole("alert")).toBeInViewport({ ratio: 0.9 });
  await app.button("Options").click();
  await app.menuItem("prefix").press("Escape");
  await expect(app.menuItem("prefix")).toBeHidden();
});
