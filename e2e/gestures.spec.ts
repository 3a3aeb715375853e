import type { Locator } from "@playwright/test";
import { accessibilityFaults } from "./axe";
import { expect, test } from "./fixtures";
import { longConfig } from "./long-files";
import type { Playground } from "./playground";

const SOURCE = `[package]
name = "kiln"
version = "0.1.0" # bump me

[features]
# needs a GPU
fast = ["simd", "gpu"]

[dependencies]
log = "0.4"
# for jitter
rand = "0.8"
serde = "1"
`;

const script = (app: Playground, ...lines: string[]) =>
  expect(app.edits.locator(".cm-line")).toHaveText([...lines, ""]);
const cell = (app: Playground, label: string, part: "label" | "preview") => app.row(label).locator(`.${part}`);

async function press(app: Playground, ...keys: string[]): Promise<void> {
  for (const key of keys) await app.page.keyboard.press(key);
}

/** With no wait between the keys, as a quick typist would. */
async function goToRow(app: Playground, steps: number): Promise<void> {
  await app.row("version").waitFor();
  await app.tree.focus();
  await press(app, "Home", ...Array(steps).fill("ArrowDown"));
}

/** A point in a row. `depth` goes from 0 at its top to 1 at its bottom. */
async function pointIn(row: Locator, depth = 0.5): Promise<[number, number]> {
  const { x, y, height } = (await row.boundingBox()) ?? { x: NaN, y: NaN, height: NaN };
  return [x + 90, y + height * depth];
}

async function hold(app: Playground, label: string, over: string, depth: number): Promise<void> {
  const { mouse } = app.page;
  await mouse.move(...(await pointIn(app.row(label))));
  await mouse.down();
  await mouse.move(...(await pointIn(app.row(over), depth)), { steps: 3 });
}

test.describe("on a short file", () => {
  test.beforeEach(({ app }) => app.open(SOURCE));

  test("a double-click edits a value in place, and Enter writes set", async ({ app }) => {
    await cell(app, "version", "preview").dblclick();
    await app.page.keyboard.type("0.2.0");
    await expect(app.page.getByRole("tabpanel")).toContainText('set package.version = "0.2.0"');
    expect(await accessibilityFaults(app.page)).toEqual([]);
    await press(app, "Enter");
    await script(app, 'set package.version = "0.2.0"');
    await expect(app.tree).toBeFocused();
    expect(await app.download()).toContain('version = "0.2.0" # bump me');
  });

  test("Enter edits a value, Escape drops what was typed, and a click elsewhere keeps it", async ({ app }) => {
    await goToRow(app, 2);
    await press(app, "Enter");
    await app.box("Value of name").fill("dropped");
    await press(app, "Escape", "Enter");
    await expect(app.box("Value of name")).toHaveValue("kiln");
    await app.box("Value of name").fill("oven");
    await app.row("log").click();
    await script(app, 'set package.name = "oven"');
    await expect(app.selectedRow).toContainText("log");
  });

  test("a double-click renames a key, and so does F2", async ({ app }) => {
    await cell(app, "fast", "label").dblclick();
    await app.page.keyboard.type("quick\n");
    await app.row("dependencies").click();
    await press(app, "F2");
    await app.page.keyboard.type("deps\n");
    await script(app, "rename features.fast to quick", "rename dependencies to deps");
    await expect(app.row("quick")).toContainText("renamed");
  });

  test("a refused name stays in its field, with the reason", async ({ app }) => {
    await cell(app, "rand", "label").dblclick();
    await app.page.keyboard.type("serde\n");
    await expect(app.alert).toContainText("serde");
    await expect(app.box("New key for rand")).toBeFocused();
    await expect(app.box("New key for rand")).toHaveValue("serde");
    await app.page.keyboard.type("rng\n");
    await script(app, "rename dependencies.rand to rng");
  });

  test("Delete removes the row that the keys before it lead to, however slow the worker is", async ({ app }) => {
    await app.row("log").click();
    const worker = await app.holdWorker();
    await press(app, "Delete", "ArrowDown", "ArrowDown", "Delete");
    await worker.release();
    await script(app, "remove dependencies.log", "remove dependencies.serde");
  });

  test("a right-click opens the row's menu", async ({ app }) => {
    await app.row("rand").click({ button: "right", delay: 100 });
    await expect(app.page.getByRole("menu", { name: "Actions on dependencies.rand" })).toBeVisible();
    expect(await accessibilityFaults(app.page)).toEqual([]);
    await app.menuItem("Disable").click();
    await script(app, "disable dependencies.rand");
    await expect(app.tree).toBeFocused();
  });

  for (const key of ["ContextMenu", "Shift+F10"]) {
    test(`${key} opens the row's menu`, async ({ app }) => {
      await goToRow(app, 8);
      await press(app, key);
      await expect(app.menuItem("Set")).toBeFocused();
      await press(app, "d", "Enter");
      await script(app, "disable dependencies.rand");
    });
  }

  for (const [label, place, over, depth, lines] of [
    ["dependencies", "before", "features", 0.1, ["move dependencies before features"]],
    ["log", "after", "serde", 0.9, ["move dependencies.log after dependencies.serde"]],
    ["rand", "into", "package", 0.5, ["move dependencies.rand to package.rand"]],
    ["log", "before", "name", 0.1, ["move dependencies.log to package.log", "move package.log before package.name"]],
  ] as const) {
    test(`${label} is dragged ${place} ${over}`, async ({ app }) => {
      await hold(app, label, over, depth);
      await expect(app.page.getByRole("tabpanel")).toContainText(`Move ${label} ${place} ${over}`);
      await app.page.mouse.up();
      await script(app, ...lines);
      await expect(app.selectedRow).toContainText(label);
    });
  }

  test("Escape ends a drag, and a drop that cannot be made says why", async ({ app }) => {
    await hold(app, "log", "serde", 0.9);
    await press(app, "Escape");
    await app.page.mouse.up();
    await hold(app, "log", "fast", 0.5);
    await app.page.mouse.up();
    await expect(app.alert).toContainText("can only go into a table");
    await expect(app.status).toContainText("0 edits");
  });

  test("Alt and an arrow move a row among its siblings", async ({ app }) => {
    await goToRow(app, 7);
    await press(app, "Alt+ArrowDown", "Alt+ArrowDown", "Alt+ArrowUp");
    await expect(app.status).toContainText("3 edits");
    expect(await app.download()).toContain('# for jitter\nrand = "0.8"\nlog = "0.4"\nserde = "1"\n');
  });

  test("Space picks a row up, and Enter puts it down at another", async ({ app }) => {
    await goToRow(app, 8);
    await press(app, "Space", "Home", "ArrowDown", "Enter");
    await expect(app.page.getByRole("menuitem")).toHaveText([/before package/, /after package/, /into package/]);
    expect(await accessibilityFaults(app.page)).toEqual([]);
    await press(app, "End", "Enter");
    await script(app, "move dependencies.rand to package.rand");
    await expect(app.row("rand")).toContainText("moved");
  });
});

test("a row is dragged beyond the rows in view", async ({ app }) => {
  await app.open(longConfig(80));
  const { y, height } = (await app.tree.boundingBox()) ?? { y: NaN, height: NaN };
  const [x] = await pointIn(app.row("service1"));
  await hold(app, "service1", "service2", 0.1);
  await app.page.mouse.move(x, y + height + 100);
  await expect(app.row("service79")).toBeInViewport({ ratio: 0.9 });
  await app.page.mouse.move(...(await pointIn(app.row("service78"), 0.9)));
  await app.page.mouse.up();
  await script(app, "move service1 after service78");
});

test("a long key leaves the columns in line", async ({ app }) => {
  await app.open(`a = 1\n${"long_".repeat(20)}key = 2\n[t.u]\nb = 3\n`);
  await app.row("b").waitFor();
  for (const column of [".kind", ".preview"]) {
    const lefts = await app.tree.locator(column).evaluateAll((all) => all.map((it) => it.getBoundingClientRect().left));
    expect(new Set(lefts).size).toBe(1);
  }
});

test.describe("on a phone", () => {
  test.use({ viewport: { width: 390, height: 700 }, hasTouch: true, isMobile: true });
  test.beforeEach(async ({ app }) => {
    await app.open("a = 1\nb = [2]\nc = 3\n");
    await app.tab("Tree").tap();
  });

  test("a tap leads to the row's menu, and a form's Apply is in view", async ({ app }) => {
    await app.row("b").tap();
    await app.row("b").getByTitle("Actions").tap();
    await app.menuItem("Append").tap();
    await expect(app.button("Apply")).toBeInViewport({ ratio: 1 });
    await app.box("Value").fill("4");
    await app.button("Apply").tap();
    await expect(app.result).toContainText("b = [2, 4]");
  });

  test("a finger drags a row by its grip", async ({ app }) => {
    await app.row("a").tap();
    const grip = (await app.row("a").locator(".grip").boundingBox()) ?? { x: NaN, y: NaN };
    const [, y] = await pointIn(app.row("b"), 0.85);
    const session = await app.page.context().newCDPSession(app.page);
    const touch = (type: "touchStart" | "touchMove" | "touchEnd", ...heights: number[]) =>
      session.send("Input.dispatchTouchEvent", { type, touchPoints: heights.map((y) => ({ x: grip.x + 15, y })) });
    await touch("touchStart", grip.y + 15);
    await touch("touchMove", y);
    await expect(app.page.locator(".gesture")).toContainText("Move a after b");
    await touch("touchEnd");
    await expect(app.status).toContainText("1 edit");
    expect(await app.download()).toBe("b = [2]\na = 1\nc = 3\n");
  });
});
