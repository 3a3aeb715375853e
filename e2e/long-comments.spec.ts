import type { Locator } from "@playwright/test";
import { expect, test } from "./fixtures";
import { longConfig } from "./long-files";

const lineWith = (editor: Locator, text: string) => editor.locator(".cm-line", { hasText: text }).first();
const labelOf = (line: Locator) => line.evaluate((it) => getComputedStyle(it, "::after").content);
const heightOf = (line: Locator) => line.evaluate((it) => it.getBoundingClientRect().height);

/** Where the text starts on each row of a line. */
const rowStarts = (line: Locator) =>
  line
    .locator(".tok-comment")
    .first()
    .evaluate((it) => [...it.getClientRects()].map(({ left }) => left));

test("a bracket ties a run to its owner, and only an owner that is not obvious is named", async ({ app }) => {
  await app.open(longConfig());
  await expect(app.source.locator(".tie-start").first()).toContainText("Whether service 0");
  await expect(app.source.locator(".tie-end").first()).toContainText("enabled = false");
  for (const obvious of ["The port that", "must resolve"])
    expect(await labelOf(lineWith(app.source, obvious))).toBe("none");
  const apart = app.source.locator("[data-stands=apart]").first();
  expect(await labelOf(apart)).toContain("service0");
  expect(await heightOf(apart)).toBe(20);
});

test("an obvious owner is named on hover and at the cursor, and the line gets no taller", async ({ app }) => {
  await app.open(longConfig());
  const line = lineWith(app.source, "must resolve");
  await line.hover();
  await expect.poll(() => labelOf(line)).toContain("service0.host");
  expect(await heightOf(line)).toBe(20);
  await app.status.hover();
  await expect.poll(() => labelOf(line)).toBe("none");
  await app.source.getByText("must resolve").first().click();
  await app.status.hover();
  await expect.poll(() => labelOf(line)).toContain("service0.host");
});

test("a wrapped line hangs under its indentation, and wrapping has a switch", async ({ app }) => {
  await app.open(longConfig());
  const lines = [app.source, app.result].map((editor) => lineWith(editor, "It can be switched"));
  for (const line of lines) {
    const [first = 0, second = 0] = await rowStarts(line);
    expect(second).toBeGreaterThan(first + 8);
  }
  await app.choose("Options", "Wrap long lines");
  for (const line of lines) await expect.poll(() => heightOf(line)).toBe(20);
  await app.open(longConfig(50), "", "next.toml");
  for (const line of lines) await expect.poll(() => heightOf(line)).toBe(20);
});

test("Comments has a row for each run, and lists those whose fate depends on the policy", async ({ app }) => {
  await app.open(longConfig(), "set service1.port = 1");
  await app.tab("Comments").click();
  await app.button("Three policies").click();
  await expect(app.button("All 240")).toBeVisible();
  await expect(app.button("Differs by policy 0")).toBeVisible();
  await app.write(app.edits, "remove service30.port\nremove service31.host");
  await expect(app.button("Moved or removed 2")).toBeVisible();
  await app.button("Differs by policy 1").click();
  const rows = app.page.getByRole("listbox", { name: "Each run" }).getByRole("option");
  await expect(rows).toHaveText([/The port that.*service30.port removed by edit 1.*service30 inside/]);
  await rows.click();
  await expect(app.page.locator(".story")).toContainText("Under container it would belong to service30 and be kept.");
  await expect(app.source.getByText("8030")).toBeInViewport();
  await expect(app.result.locator("del", { hasText: "8030" })).toBeInViewport();
});
