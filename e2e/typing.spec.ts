import type { Locator } from "@playwright/test";
import { accessibilityFaults } from "./axe";
import { expect, test } from "./fixtures";
import { longConfig } from "./long-files";
import type { Playground } from "./playground";

const [UNDO, REDO] = ["ControlOrMeta+z", "ControlOrMeta+Shift+z"];
const SOURCE = '# The kiln\nname = "big"\nhold = 10\n\n[fan]\nspeed = 2\n';

const line = (editor: Locator, text: string) => editor.locator(".cm-line", { hasText: text });
const lines = (editor: Locator) => editor.locator(".cm-line").filter({ hasText: /\S/ });

/** Puts the cursor at the end of a line, by the mouse. */
async function clickEndOf(editor: Locator, text: string): Promise<void> {
  await line(editor, text).click();
  await editor.press("End");
}

async function press(app: Playground, ...keys: string[]): Promise<void> {
  for (const key of keys) await app.page.keyboard.press(key);
}

test("a value that is typed key by key is one line, which later typing updates", async ({ app }) => {
  await app.open(SOURCE);
  await clickEndOf(app.result, "hold");
  await press(app, "Backspace", "Backspace");
  for (const value of ["7", "73", "735", "7351"]) {
    await press(app, value.slice(-1));
    await expect(lines(app.edits)).toHaveText([`set hold = ${value}`]);
  }
  await clickEndOf(app.result, "speed");
  await press(app, "5");
  await expect(lines(app.edits)).toHaveText(["set hold = 7351", "set fan.speed = 25"]);
  await app.page.reload();
  await clickEndOf(app.result, "hold = 7351");
  await press(app, "Backspace");
  await expect(lines(app.edits)).toHaveText(["set hold = 735", "set fan.speed = 25"]);
  await expect(app.result.locator(".diff-added")).toHaveText(["hold = 735", "speed = 25"]);
  await expect(app.selectedRow).toContainText("735");
  await expect(line(app.source, "hold")).toHaveText("hold = 10");
  expect(await accessibilityFaults(app.page)).toEqual([]);
});

test("by keyboard alone, typing adds a key, and updates a gesture's line but not the user's", async ({ app }) => {
  await app.open(SOURCE, "set name = 'small'");
  await app.result.press("ControlOrMeta+End");
  await app.page.keyboard.type("quiet = true");
  await press(app, "Enter", "ControlOrMeta+Home", "ArrowDown", "End", "ArrowLeft");
  await app.page.keyboard.type("er");
  // Keys that come while the worker is busy are written together, in the order of the file and not of the typing.
  await expect
    .poll(async () => (await lines(app.edits).allTextContents()).sort())
    .toEqual(["set fan.quiet = true", "set name = 'small'", "set name = 'smaller'"]);
  await expect(lines(app.edits).first()).toHaveText("set name = 'small'");
  await app.row("hold").click();
  await app.act("Remove");
  await expect(app.edits).toContainText("remove hold");
  await clickEndOf(app.result, "smaller");
  await app.page.keyboard.type("\nhold = 10");
  await expect(app.edits).not.toContainText("hold");
});

test("keys that come while the worker is busy are all kept, and Save waits for them", async ({ app }) => {
  await app.open(SOURCE);
  await clickEndOf(app.result, "hold");
  const held = await app.holdWorker();
  await app.page.keyboard.type("123");
  const saved = app.download();
  await held.release();
  expect(await saved).toBe(SOURCE.replace("10", "10123"));
  await expect(lines(app.edits)).toHaveText(["set hold = 10123"]);
});

test("invalid text stays, with its error, through other changes, other work and a reload", async ({ app }) => {
  await app.open(SOURCE);
  await clickEndOf(app.result, "hold");
  await app.page.keyboard.type("\nlabel = 'half");
  await expect(app.alert).toContainText("Line 4 is not valid TOML yet");
  await expect(app.result.locator(".line-unwritten")).toContainText(["label = 'half"]);
  await expect(app.result.locator(".cm-lintRange-error, .cm-lintPoint-error")).toHaveCount(1);
  expect(await accessibilityFaults(app.page)).toEqual([]);
  await line(app.result, "[fan]").click();
  await expect(app.details.getByRole("heading")).toHaveText("fan");
  await app.source.press("ControlOrMeta+Home");
  await app.page.keyboard.insertText("first = 1\n");
  await expect(app.alert).toContainText("Line 5");
  await app.open("other = 1\n", "", "other.toml");
  await expect(app.result).toHaveText("other = 1");
  await app.page.goBack();
  await expect(app.result).toContainText("label = 'half");
  await app.page.reload();
  await expect(app.alert).toContainText("Line 5");
  await app.button("Save result").click();
  await expect(app.notices).toContainText("not valid TOML: see line 5");
  await clickEndOf(app.result, "half");
  await press(app, "'");
  await expect(app.edits).toContainText("set label = 'half'");
  expect(await app.download()).toBe(`first = 1\n${SOURCE.replace("10\n", "10\nlabel = 'half'\n")}`);
});

test("typing can be discarded while the source has errors, and Undo brings it back", async ({ app }) => {
  await app.open(SOURCE);
  await clickEndOf(app.result, "hold");
  await app.page.keyboard.type(" oops");
  await expect(app.button("Discard the typing")).toBeVisible();
  await clickEndOf(app.source, "speed");
  await app.page.keyboard.type(" [");
  await expect(app.page.locator(".why-stale")).toBeVisible();
  await app.button("Discard the typing").click();
  await expect(line(app.result, "hold")).toHaveText("hold = 10");
  await expect(app.button("Discard the typing")).toBeHidden();
  await press(app, UNDO);
  await expect(line(app.result, "hold")).toHaveText("hold = 10 oops");
  await expect(app.button("Discard the typing")).toBeVisible();
});

test("what the edits cannot say is named, and can become the source", async ({ app }) => {
  const typed = SOURCE.replace("[fan]", "[fan ]").replace("2", "3");
  await app.open(SOURCE);
  await app.write(app.result, typed);
  await expect(app.alert).toContainText("cannot say the spacing on line 5");
  await expect(lines(app.edits)).toHaveText(["set fan.speed = 3"]);
  await expect(app.result.locator(".diff-added")).toHaveText("speed = 3");
  expect(await accessibilityFaults(app.page)).toEqual([]);
  await app.button("Discard that part").click();
  await expect(line(app.result, "fan")).toHaveText("[fan]");
  await expect(app.result).toBeFocused();
  await press(app, UNDO);
  await app.button("Make this text the source").click();
  await expect(app.source).toContainText("[fan ]");
  await expect(app.status).toContainText("0 edits");
  expect(await app.download()).toBe(typed);
});

test("Undo takes back the typing and its command together, from any pane", async ({ app }) => {
  await app.open(SOURCE);
  await clickEndOf(app.result, "hold");
  for (const value of ["101", "1012"]) {
    await press(app, value.slice(-1));
    await expect(app.edits).toContainText(value);
  }
  await clickEndOf(app.result, "speed");
  await app.page.keyboard.insertText("5");
  await expect(app.edits).toContainText("25");
  await app.page.keyboard.type("x");
  await expect(app.alert).toBeVisible();
  await press(app, UNDO);
  await expect(lines(app.edits)).toHaveText(["set hold = 1012"]);
  await expect(line(app.result, "speed")).toHaveText("speed = 2");
  await expect(app.alert).toBeHidden();
  await app.edits.press(UNDO);
  await expect(app.status).toContainText("0 edits");
  await expect(line(app.result, "hold")).toHaveText("hold = 10");
  for (const key of [REDO, REDO]) await app.result.press(key);
  await expect(line(app.result, "speed")).toHaveText("speed = 25x");
  await expect(app.edits).toContainText("set hold = 1012");
});

test("a text that is only passed through on the way to an invalid one leaves no edit", async ({ app }) => {
  await app.open(SOURCE);
  await clickEndOf(app.result, "hold");
  await app.page.clock.install();
  await app.page.clock.pauseAt(Date.now() + 60_000);
  await press(app, "Backspace");
  await expect(app.edits).toContainText("set hold = 1");
  await press(app, "Backspace");
  await app.page.clock.resume();
  await expect(app.alert).toContainText("Line 3");
  await expect(app.status).toContainText("0 edits");
  await expect(line(app.result, "hold")).toHaveText("hold =");
});

test("a whole file that is dropped on Result gives the script for the change", async ({ app }) => {
  await app.open(SOURCE);
  const after = SOURCE.replace("name", "title").replace("speed", "# speed");
  const dataTransfer = await app.page.evaluateHandle((text) => {
    const transfer = new DataTransfer();
    transfer.items.add(new File([text], "after.toml"));
    return transfer;
  }, after);
  await app.result.dispatchEvent("dragover", { dataTransfer });
  await expect(app.page.getByText("to get the edits")).toBeVisible();
  await app.result.dispatchEvent("drop", { dataTransfer });
  await expect(app.edits).toContainText("rename name to title");
  await expect(app.edits).toContainText("disable fan.speed");
  await expect(app.source).toContainText('name = "big"');
  expect(await app.download()).toBe(after);
});

test("in a long file, the lines around the cursor hold still as changes come and go", async ({ app }) => {
  await app.open(longConfig());
  await app.result.press("ControlOrMeta+f");
  await expect(app.box("Find")).toBeFocused();
  await app.page.keyboard.type("node33\n");
  await press(app, "Escape", "End", "ArrowLeft");
  const above = line(app.result, "[service33]");
  const top = (await above.boundingBox())?.y;
  await press(app, "x");
  await expect(app.edits).toContainText("service33.host");
  await expect(app.result.locator(".diff-added")).toBeInViewport();
  expect((await above.boundingBox())?.y).toBe(top);
  await press(app, "Backspace");
  await expect(app.status).toContainText("0 edits");
  await expect(app.result.locator(".diff-added")).toBeHidden();
  expect((await above.boundingBox())?.y).toBe(top);
});

test("typing between two folds opens neither", async ({ app }) => {
  await app.open(longConfig(), "set service33.port = 1");
  const folds = app.result.locator(".fold-all");
  await expect(folds).toHaveCount(2);
  const before = await folds.allTextContents();
  await app.result.locator(".diff-added").click();
  await press(app, "End");
  for (const value of ["12", "123", "1234"]) {
    await press(app, value.slice(-1));
    await expect(app.selectedRow).toContainText(value);
  }
  await expect(folds).toHaveText(before);
});

test("a stale result cannot be typed in", async ({ app }) => {
  await app.open(SOURCE);
  await app.source.press("ControlOrMeta+End");
  await app.page.keyboard.insertText("oops");
  await expect(app.result).toHaveAttribute("aria-readonly", "true");
  await press(app, UNDO);
  await expect(app.result).not.toHaveAttribute("aria-readonly");
});

test("Data writes the same lines as Result, and Undo takes back the JSON with them", async ({ app }) => {
  await app.open(SOURCE);
  await clickEndOf(app.result, "speed");
  await press(app, "5");
  await app.tab("Data").click();
  const json = app.box("JSON");
  await clickEndOf(json, '"speed": 25');
  await press(app, "6");
  await expect(lines(app.edits)).toHaveText(["set fan.speed = 256"]);
  await press(app, "x");
  await expect(app.alert).toContainText("not valid JSON yet");
  expect(await accessibilityFaults(app.page)).toEqual([]);
  await app.tab("Tree").click();
  await app.tab("Data").click();
  await expect(json).toContainText("256x");
  await json.press(UNDO);
  await expect(line(json, "speed")).toHaveText(/25$/);
  await expect(lines(app.edits)).toHaveText(["set fan.speed = 25"]);
});

test("Data follows the selection, and keeps its place through an edit and another tab", async ({ app }) => {
  await app.open(longConfig());
  await app.tab("Data").click();
  const json = app.box("JSON");
  await app.source.press("ControlOrMeta+f");
  await expect(app.box("Find")).toBeFocused();
  await app.page.keyboard.type("node40\n");
  await expect(json.locator(".line-selected")).toContainText("node40");
  await expect(json.locator(".line-selected")).toBeInViewport();
  await app.write(app.edits, "set service40.port = 7");
  await expect(line(json, '"port": 7,')).toBeInViewport();
  await app.tab("Tree").click();
  await app.tab("Data").click();
  await expect(line(json, "node40")).toBeInViewport();
});

test("lines that a sort moves are shown as moved", async ({ app }) => {
  await app.open("# last\nz = 1\na = 2\nb = 3\nc = 4\n", "sort .");
  await expect(app.result.locator(".diff-moved")).toContainText(["z = 1"]);
  await expect(app.result.locator(".diff-added, .diff-removed")).toHaveCount(0);
  await expect(app.source.locator(".line-moved")).toContainText(["z = 1"]);
  await expect(app.source.locator(".line-edited")).toHaveCount(0);
  await expect(app.page.locator(".pane-result .note")).toHaveText(/^\d moved$/);
  expect(await accessibilityFaults(app.page)).toEqual([]);
});
