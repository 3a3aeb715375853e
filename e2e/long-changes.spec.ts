import type { Locator } from "@playwright/test";
import { expect, test } from "./fixtures";
import { longConfig, longTable } from "./long-files";
import type { Playground } from "./playground";

const EDITS = "set service3.port = 1\nremove service20.host\nset service40.retries = 2\nset service55.enabled = true";

const pane = (app: Playground, name: string) => app.page.locator(`.pane-${name}`);
const count = (app: Playground) => app.page.locator(".change-count");

async function scrollBy(editor: Locator, pixels: number): Promise<void> {
  await editor.locator("..").hover();
  await editor.page().mouse.wheel(0, pixels);
}

/** The number of the first line that is wholly in view. */
const topLine = (editor: Locator) =>
  editor.evaluate((content) => {
    const scroller = content.parentElement as HTMLElement;
    const top = scroller.getBoundingClientRect().top;
    const numbers = [...scroller.querySelectorAll(".cm-lineNumbers .cm-gutterElement")];
    return Number(numbers.find((it) => it.clientHeight && it.getBoundingClientRect().top >= top)?.textContent);
  });

test("a long result is folded to its changes, each under its header, and the switch gives the whole text", async ({
  app,
}) => {
  await app.open(longConfig(), EDITS);
  await expect(app.result.locator(".fold")).toHaveText([
    /^38 unchanged lines\[service3\]/,
    /unchanged lines\[service20\]/,
    /unchanged lines\[service40\]/,
    // Its header is among the lines that are shown.
    /^169 unchanged lines$/,
    /^52 unchanged lines$/,
  ]);
  await expect(app.result.locator(".tok-number", { hasText: "8020" })).toBeVisible();

  await app.button("Fold unchanged").click();
  await expect(app.result.locator(".fold")).toHaveCount(0);
  await expect(app.result.getByText("enabled = true")).toBeInViewport();
  await expect(app.result).toContainText("node54.example");
  await app.page.reload();
  await expect(app.result.locator(".diff-added").first()).toBeVisible();
  await expect(app.button("Fold unchanged")).toHaveAttribute("aria-pressed", "false");
});

test("a fold opens a little or wholly, and stays open while the script changes", async ({ app }) => {
  await app.open(longTable("[big]", 100), "set big.key70 = 0");
  const folds = app.result.locator(".fold-all");
  await expect(folds).toHaveText(["68 unchanged lines", "26 unchanged lines"]);
  await app.button("Show the last 20 of them").click();
  await expect(folds.first()).toHaveText("48 unchanged lines");
  await folds.last().click();
  await app.write(app.edits, "set big.key70 = 1");
  await expect(app.result.locator(".diff-added")).toHaveText("key70 = 1");
  await expect(folds).toHaveText(["48 unchanged lines"]);
});

test("a short result, and one with no change, is shown whole", async ({ app }) => {
  await app.open(longTable("[small]", 40), "set small.key39 = 0");
  await expect(app.result).toContainText("key1 = 1");
  await expect(app.button("Fold unchanged")).toBeHidden();
  await app.write(app.edits, "");
  await app.open(longConfig(), "", "long.toml");
  await expect(app.result).toContainText("node1.example");
  await expect(app.result.locator(".fold")).toHaveCount(0);
});

test("Find opens the fold that hides its match", async ({ app }) => {
  await app.open(longConfig(), EDITS);
  await app.result.press("ControlOrMeta+f");
  await expect(app.box("Find")).toBeFocused();
  await app.page.keyboard.type("node33\n");
  await expect(app.result.locator(".cm-line", { hasText: "node33.example" })).toBeInViewport();
});

test("Next change counts, moves both panes and selects what changed", async ({ app }) => {
  await app.open(longConfig(), EDITS);
  await expect(count(app)).toHaveText("4 of 4");
  await app.button("Next change").click();
  await app.button("Next change").click();
  await expect(count(app)).toHaveText("2 of 4");
  await expect(app.source.locator(".line-edited", { hasText: "node20" })).toBeInViewport();
  await expect(app.result.locator(".diff-current")).toHaveText(/node20/);
  await expect(app.result.locator(".diff-current")).toBeInViewport();
  await expect(app.details).toContainText("service20.host");

  await app.button("Previous change").click();
  await expect(count(app)).toHaveText("1 of 4");
  await expect(app.source.getByText("8003")).toBeInViewport();
});

test("each change has a mark beside the scrollbar, which leads to it", async ({ app }) => {
  await app.open(longConfig(), EDITS);
  const marks = pane(app, "source").locator(".scroll-marks > *");
  await expect(marks).toHaveClass([/replaced/, /removed/, /added/, /replaced current/]);
  await marks.nth(2).click();
  await expect(count(app)).toHaveText("3 of 4");
  await expect(app.source.getByText("node40.example")).toBeInViewport();
  await expect(app.result.getByText("retries")).toBeInViewport();
  await app.button("Fold unchanged").click();
  await expect(pane(app, "result").locator(".scroll-marks > *")).toHaveCount(4);
});

test("thousands of changes are counted, and share no more marks than fit", async ({ app }) => {
  await app.open(longConfig(2000), "set *.port = 1");
  await expect(count(app)).toHaveText(/ of 2,000$/);
  const marks = pane(app, "result").locator(".scroll-marks > *");
  await expect(marks.first()).toBeAttached();
  expect(await marks.count()).toBeLessThan(250);
});

test("either pane scrolls the other to the same lines, until the switch is off", async ({ app }) => {
  await app.open(longTable("[big]", 900), "remove big.key0\nremove big.key1");
  await app.button("Fold unchanged").click();
  const lead = async () => (await topLine(app.source)) - (await topLine(app.result));
  await scrollBy(app.source, 6010);
  await expect.poll(() => topLine(app.result)).toBeGreaterThan(250);
  await expect.poll(lead).toBe(2);
  await expect(count(app)).toHaveText("1 change");
  await scrollBy(app.result, 4000);
  await expect.poll(() => topLine(app.source)).toBeGreaterThan(450);
  await expect.poll(lead).toBe(2);

  await app.button("Link scrolling").click();
  const left = await topLine(app.result);
  await scrollBy(app.source, 3000);
  await expect.poll(() => topLine(app.source)).toBeGreaterThan(600);
  expect(await topLine(app.result)).toBe(left);
  await app.button("Link scrolling").click();
  await expect.poll(lead).toBe(2);
});

test("the header of the table in view stays in sight, and leads to its line", async ({ app }) => {
  await app.open(`${longTable("[first]", 100)}\n${longTable('[[second]]\nname = "two"')}`);
  await scrollBy(app.source, 5000);
  for (const side of ["source", "result"])
    await expect(pane(app, side).locator(".sticky-header")).toHaveText('[[second]] "two"');
  await pane(app, "source").locator(".sticky-header").click();
  await expect(app.source.getByText("[[second]]")).toBeInViewport();
});

test("a row of the tree is shown in both panes, even within a fold", async ({ app }) => {
  await app.open(longConfig(), EDITS);
  await expect(count(app)).toHaveText("4 of 4");
  await app.tree.press("Home");
  await app.row("service10").click();
  for (const editor of [app.source, app.result])
    await expect(editor.locator(".cm-line", { hasText: "[service10]" })).toBeInViewport();
  await expect(count(app)).toHaveText("4 changes");
  await app.button("Next change").click();
  await expect(count(app)).toHaveText("2 of 4");
});

test("a pane that was hidden comes back where it was, or at the top of another file", async ({ app }) => {
  await app.page.setViewportSize({ width: 640, height: 400 });
  await app.open(longConfig(), "set service55.port = 1");
  await expect(app.source.getByText("8055")).toBeInViewport();
  for (const tab of ["Tree", "Source"]) await app.tab(tab).click();
  await expect(app.source.getByText("8055")).toBeInViewport();
  await app.tab("Tree").click();
  await app.open(`broken\n${longConfig()}`, "", "other.toml");
  await expect(app.source.getByText("broken")).toBeInViewport();
});

test("on a phone the pane that is behind moves too", async ({ app }) => {
  await app.page.setViewportSize({ width: 390, height: 800 });
  await app.tab("Edits").click();
  await app.pick(JSON.stringify({ tomlens: 1, source: longConfig(), edits: EDITS }));
  await expect(count(app)).toHaveText("1 of 4");
  await app.button("Next change").click();
  await expect(app.result.locator("del", { hasText: "node20" })).toBeInViewport();
  await app.tab("Source").click();
  await expect(app.source.getByText("node20.example")).toBeInViewport();

  await app.tab("Tree").click();
  await app.tree.press("End");
  await expect(app.source.getByText("[service59]")).toBeInViewport();
  await app.tab("Result").click();
  await expect(app.result.locator(".cm-line", { hasText: "[service59]" })).toBeInViewport();
});

test("the source stays where it is read while a new line is begun, and the result joins it when the edits go", async ({
  app,
}) => {
  await app.open(longConfig(), "set service3.port = 1\n");
  await expect(count(app)).toHaveText("1 of 1");
  await scrollBy(app.source, 8000);
  await expect.poll(() => topLine(app.source)).toBeGreaterThan(250);
  const reading = await topLine(app.source);
  await app.page.keyboard.type("set ser");
  await expect(app.status).toContainText("1 failed");
  expect(await topLine(app.source)).toBe(reading);
  await app.button("Clear").click();
  await expect.poll(() => topLine(app.result)).toBe(reading);
});

test("a broken file opens on its error, and once that is fixed the result is level with it", async ({ app }) => {
  await app.open(longConfig().replace("port = 8040", "port = eighty"));
  await expect(app.source.getByText("eighty")).toBeInViewport();
  await scrollBy(app.source, -100_000);
  await expect.poll(() => topLine(app.source)).toBe(1);
  await app.button(/^Fix/).click();
  await expect(app.source.getByText('"eighty"')).toBeInViewport();
  await expect(app.result.getByText('"eighty"')).toBeInViewport();
  expect(await topLine(app.source)).toBeLessThan(485);
});

test("the place in a long file outlasts Back and another layout", async ({ app }) => {
  await app.open(longConfig(), EDITS);
  await expect(count(app)).toHaveText("4 of 4");
  await app.button("Fold unchanged").click();
  await scrollBy(app.source, -7000);
  await expect.poll(() => topLine(app.result)).toBeLessThan(450);
  const left = await topLine(app.source);
  const distance = async (editor: Locator) => Math.abs((await topLine(editor)) - left);
  await app.choose("Examples", "Dotted keys");
  await expect(app.source).toContainText("pear");
  await app.page.goBack();
  for (const editor of [app.source, app.result]) await expect.poll(() => distance(editor)).toBeLessThan(4);
  await app.page.setViewportSize({ width: 390, height: 800 });
  await app.tab("Result").click();
  await expect.poll(() => distance(app.result)).toBeLessThan(4);
  await app.button("Next change").click();
  await expect(count(app)).toHaveText("3 of 4");
});

test("a broken file that is pasted over a long one has no stale result", async ({ app }) => {
  await app.open(longConfig(), EDITS);
  await expect(count(app)).toContainText("4");
  await app.write(app.source, "[a]\nb = c");
  await expect(pane(app, "result")).toContainText("No result yet");
});

test("a link that was shared from the result opens on its selection", async ({ app, stranger }) => {
  await app.open(longConfig(), EDITS);
  await app.result.getByText("retries").click();
  const other = await stranger(await app.share());
  await expect(other.result.getByText("retries")).toBeInViewport();
  await expect(other.source.getByText("node40.example")).toBeInViewport();
});
