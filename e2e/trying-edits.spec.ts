import type { Route } from "@playwright/test";
import { expect, test } from "./fixtures";
import type { Playground } from "./playground";

const CARGO = '[package]\nversion = "0.1.0" # bump me\n\n[dependencies]\nserde = "1"\n# for jitter\nrand = "0.8"\n';

test("journey: drop a file, edit it by tree, script and JSON, and take the result away", async ({ app }) => {
  const { page } = app;
  const dataTransfer = await page.evaluateHandle((text) => {
    const transfer = new DataTransfer();
    transfer.items.add(new File([text], "Cargo.toml"));
    return transfer;
  }, CARGO);
  await app.source.dispatchEvent("drop", { dataTransfer });

  await app.row("version").click();
  await app.act("Set");
  await page.keyboard.type("0.2.0\n");
  await expect(app.edits).toHaveText('set package.version = "0.2.0"');

  await app.row("rand").click();
  await expect(app.details).toContainText("dependencies.rand");
  await app.button("Actions").click();
  await app.menuItem(/^Remove(Delete)?$/).hover();
  await expect(app.source.locator(".line-removal")).toHaveText(["# for jitter", 'rand = "0.8"']);
  await app.menuItem(/^Remove(Delete)?$/).click();
  await expect(app.edits.locator("[data-note]").last()).toHaveAttribute("data-note", "−2, 1 comment removed");

  await app.edits.press("ControlOrMeta+End");
  await page.keyboard.type("rename ser");
  await expect(page.getByRole("option", { name: "dependencies.serde" })).toBeVisible();
  await page.keyboard.press("Tab");
  await page.keyboard.type(" to serde2");
  await expect(app.result.locator(".diff-added.diff-current")).toHaveText('serde2 = "1"');

  await app.tab("Data").click();
  await expect(app.box("JSON")).toContainText("serde2");
  await app.box("JSON").getByText('"1"').click();
  await page.keyboard.press("End");
  await page.keyboard.type(', "log": "0.4"');
  await expect(app.edits.locator(".cm-line").nth(3)).toHaveText('set dependencies.log = "0.4"');

  const result = '[package]\nversion = "0.2.0" # bump me\n\n[dependencies]\nserde2 = "1"\nlog = "0.4"\n';
  expect(await app.download()).toBe(result);
  expect(await app.copied(() => app.choose("Copy", "Copy the result"))).toBe(result);
  expect(await app.copied(() => app.choose("Copy", "unified diff"))).toContain(
    "--- a/Cargo.toml\n+++ b/Cargo.toml\n@@ -1,7 +1,6 @@",
  );

  await app.choose("Copy", "Make it the source");
  await expect(app.status).toContainText("0 edits");
  await expect(app.source).toContainText("serde2");
});

test("a line that fails is marked and explained, and the rest still run", async ({ app }) => {
  await app.open(CARGO, "rename dependencies.rnd to x\nremove package");
  await expect(app.page.locator(".outcome")).toHaveText(["✗", "✓"]);
  await expect(app.page.getByRole("list", { name: "Problems in the script" })).toContainText("rand");
  await expect(app.status).toContainText("2 edits, 1 failed");
});

test("a gesture that would fail says why and writes nothing", async ({ app }) => {
  await app.open(CARGO);
  await app.row("rand").click();
  await expect(app.details).toContainText("dependencies.rand");
  await app.act("Rename");
  await app.page.keyboard.type("serde\n");
  await expect(app.alert).toContainText("serde");
  await expect(app.status).toContainText("0 edits");
});

test("a comment of several lines is edited as lines", async ({ app }) => {
  await app.open("# one\n# two\nport = 1\n");
  await app.row("port").click();
  await app.act("Comment above…");
  await expect(app.box("Comment")).toHaveValue("one\ntwo");
  await app.box("Comment").press("ControlOrMeta+End");
  await app.page.keyboard.press("Shift+Enter");
  await app.page.keyboard.type("three\n");
  await expect(app.edits).toContainText("comment port above");
  expect(await app.download()).toBe("# one\n# two\n# three\nport = 1\n");
});

test("a gesture is undone like typing", async ({ app }) => {
  await app.act("Write as hex");
  await expect(app.result).toContainText("0x3");
  await app.edits.press("ControlOrMeta+z");
  await expect(app.status).toContainText("3 edits");
});

test("JSON that TOML cannot hold says why", async ({ app }) => {
  await app.tab("Data").click();
  await app.button("tagged").click();
  await expect(app.box("JSON")).toContainText('{ "type": "integer", "value": "60" }');
  await app.write(app.box("JSON"), '{"a": null}');
  await expect(app.alert).toContainText("a is null");
  await expect(app.status).toContainText("3 edits");
});

for (const [width, height] of [
  [1440, 900],
  [820, 1100],
  [390, 760],
] as const) {
  test(`at ${width} px the reference can be read while a command is typed, and shows that command`, async ({ app }) => {
    const reference = app.page.getByRole("region", { name: "Reference" });
    await app.page.setViewportSize({ width, height });
    await expect(app.button("Options")).toBeVisible();
    await app.button("Reference").click();
    await expect(reference).toContainText("remove PATH [keep-comments]");
    await app.edits.press("ControlOrMeta+End");
    await app.page.keyboard.type("\nmerge ");
    await expect(reference.getByText(/^merge PATH/)).toBeInViewport();
    await expect(app.edits.getByText("merge")).toBeInViewport();
    await app.button("Close the reference").press("Escape");
    await expect(reference).toBeHidden();
    await expect(app.button("Reference")).toBeFocused();
  });
}

test("an example's edits do not run on a file that is pasted over it", async ({ app }) => {
  await app.write(app.source, CARGO);
  expect(await app.download()).toBe(CARGO);
  await expect(app.button("Start the lessons")).toBeHidden();
});

test("the user's own edits stay for the next file, and an example's do not", async ({ app }) => {
  await app.button("Hide this introduction").click();
  await app.open("a = 1\n", "", "first.toml");
  expect(await app.download()).toBe("a = 1\n");
  await app.write(app.edits, "set a = 2");
  await app.open("a = 3\n", "", "second.toml");
  expect(await app.download()).toBe("a = 2\n");
});

test("a change far down a file comes into view, for a pasted script and for its link", async ({ app, stranger }) => {
  const source = Array.from({ length: 300 }, (_, i) => `key${i} = ${i}\n`).join("");
  await app.open(source, "set key250 = true\nremove nothing\n");
  await expect(app.result.locator(".diff-added")).toBeInViewport();

  const recipient = await stranger(await app.share());
  await expect(recipient.result.locator(".diff-added")).toBeInViewport();
});

test("a completion that comes after the focus has left opens no list", async ({ app }) => {
  const { page } = app;
  await app.edits.press("ControlOrMeta+End");
  await page.keyboard.type("remove lamp.w");
  await expect(page.getByRole("option", { name: "lamp.watts" })).toBeVisible();
  await page.keyboard.press("Escape");
  const held = await app.holdWorker();
  await page.keyboard.type("a");
  await expect(app.status.getByRole("progressbar")).toBeVisible();
  await app.source.focus();
  await held.release();
  await expect(app.status.getByRole("progressbar")).toBeHidden();
  await expect(page.getByRole("listbox")).toBeHidden();
});

test.describe("a file that is opened in the middle of a completion", () => {
  test.beforeEach(async ({ app }) => {
    await app.page.clock.install();
    await app.edits.press("ControlOrMeta+End");
    await app.page.keyboard.type("remove lamp.w");
    await expect(app.page.getByRole("option", { name: "lamp.watts" })).toBeVisible();
    // A longer jump could look like a worker that has stopped answering.
    await app.page.clock.pauseAt((await app.page.evaluate(() => Date.now())) + 2000);
  });

  const expectNoListUntilTyping = async (app: Playground) => {
    await app.page.clock.resume();
    await expect(app.row("other")).toBeVisible();
    await expect(app.page.getByRole("listbox")).toBeHidden();
    await app.edits.press("ControlOrMeta+a");
    await app.page.keyboard.type("remove ot");
    await expect(app.page.getByRole("option", { name: "other" })).toBeVisible();
  };

  test("drops the question that was about to be asked", async ({ app }) => {
    await app.page.keyboard.type("a");
    await app.edits.blur();
    await app.open("other = 1\n");
    await app.page.clock.runFor(200);
    await expectNoListUntilTyping(app);
  });

  test("drops the answer that was on its way", async ({ app }) => {
    await app.page.keyboard.type("a");
    const held = await app.holdWorker();
    await app.page.clock.runFor(200);
    await app.open("other = 1\n");
    await held.release();
    await expectNoListUntilTyping(app);
  });
});

test("what is typed before completion has loaded is still completed", async ({ app }) => {
  const request = new Promise<Route>((hold) => app.page.route("**/completion-*.js", hold));
  await app.edits.press("ControlOrMeta+End");
  await app.page.keyboard.type("remove lamp.wat");
  await (await request).continue();
  await expect(app.page.getByRole("option", { name: "lamp.watts" })).toBeVisible();
});
