import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import type { Page } from "@playwright/test";
import type { Random } from "../../engine/testing/random";
import type { Playground } from "../playground";

const EXAMPLES = readdirSync("app/features/teaching", { recursive: true, encoding: "utf8" })
  .filter((file) => file.endsWith(".txt"))
  .sort()
  .map((file) => readFileSync(join("app/features/teaching", file), "utf8"));
const sections = (name: string) => EXAMPLES.flatMap((file) => file.split(`--- ${name}\n`)[1]?.split(/^--- /m)[0] ?? []);
const SOURCES = [
  ...sections("source"),
  "",
  "\uFEFF# one\r\na = 1 # two\r\n\r\n[t]\nb = 2",
  Array.from({ length: 400 }, (_, i) => `# about ${i}\n[table${i}]\nkey = ${i}\n`).join(""),
];
const SCRIPTS = [...sections("edits"), "remove *\n", "sort .\n", "set *.key = true\n", "format\n"];
const WORDS = ["set ", "remove ", "a", "t.", " = ", "1", "# c", "[", "]", '"', "{", ","];
const ROW_KEYS = ["F2", "Enter", "Delete", "ContextMenu", "Space", "Alt+ArrowUp", "Alt+ArrowDown"];
/** At the end of a line, most of these leave valid TOML. */
const TYPED = ["0", " # why", "\nnew = 1", "\n", "\n[more]", "  ", " oops"];
const KEYS = [
  ...["Enter", "Backspace", "Delete", "Escape", "Tab", "Home", "End", "PageDown"],
  ...["ArrowUp", "ArrowDown", "ArrowLeft", "ArrowRight", "Shift+ArrowDown"],
  ...ROW_KEYS,
  ...["a", "z", "Shift+z", "y", "f", "x", "v", "/", "End", "Space"].map((key) => `ControlOrMeta+${key}`),
];
const CONTROLS = "button, label, [role=tab], [role^=menuitem], [role=treeitem], [role=option], [role=row], del";
const TEXT = ".cm-line, .owned, .cm-lintRange, input";

/** Puts the pointer on one of the elements that a person could see and reach. False where there is none. */
async function pointAt(page: Page, random: Random, selector: string): Promise<boolean> {
  const places = await page.evaluate(
    ([selector, across]) =>
      [...document.querySelectorAll(selector)].flatMap((element) => {
        const { left, top, width, height } = element.getBoundingClientRect();
        const [x, y] = [left + Math.min(width, 200) * across, top + height / 2];
        return element.contains(document.elementFromPoint(x, y)) ? [{ x, y }] : [];
      }),
    [selector, (1 + random.below(9)) / 10] as const,
  );
  if (!places.length) return false;
  const { x, y } = random.pick(places);
  await page.mouse.move(x, y);
  return true;
}

async function click(page: Page, random: Random, selector: string, button: "left" | "right" = "left"): Promise<void> {
  if (!(await pointAt(page, random, selector))) return;
  await page.mouse.down({ button });
  await page.mouse.up({ button });
}

const ROW = "[role=treeitem]";

async function typeInPlace(page: Page, random: Random): Promise<void> {
  if (!(await pointAt(page, random, `${ROW} .label, ${ROW} .preview`))) return;
  for (const clickCount of [1, 2]) {
    await page.mouse.down({ clickCount });
    await page.mouse.up({ clickCount });
  }
  await page.keyboard.type(random.pick(WORDS) + random.pick(["\n", "\n", ""]));
}

async function dragRow(page: Page, random: Random): Promise<void> {
  if (!(await pointAt(page, random, ROW))) return;
  await page.mouse.down();
  await pointAt(page, random, ROW);
  if (!random.below(4)) await page.keyboard.press(random.pick(KEYS));
  await page.mouse.up();
}

export interface Gesture {
  name: string;
  weight: number;
  make(app: Playground, random: Random): Promise<unknown>;
}

const gesture = (name: string, weight: number, make: Gesture["make"]): Gesture => ({ name, weight, make });

/** None waits for the page to catch up. */
export const GESTURES: Gesture[] = [
  gesture("press a control", 8, ({ page }, random) => click(page, random, CONTROLS)),
  gesture("press a tab or a notice", 2, ({ page }, random) => click(page, random, "[role=tab], .notice button")),
  gesture("press in the toolbar", 1, ({ page }, random) => click(page, random, "header button")),
  gesture("choose from a menu", 2, ({ page }, random) => click(page, random, "[role^=menuitem], dialog button")),
  gesture("click in a text", 4, ({ page }, random) => click(page, random, TEXT)),
  gesture("click in Edits", 2, ({ page }, random) => click(page, random, "[aria-label=Edits] .cm-line")),
  gesture("show the tree", 1, ({ page }, random) => click(page, random, "[role=tab][id$=tree]")),
  gesture("type in a row", 2, ({ page }, random) => typeInPlace(page, random)),
  gesture("drag a row", 2, ({ page }, random) => dragRow(page, random)),
  gesture("press a key on a row", 2, async ({ page }, random) => {
    await click(page, random, ROW);
    await page.keyboard.press(random.pick(ROW_KEYS));
  }),
  gesture("right-click a row or a comment", 2, ({ page }, random) =>
    click(page, random, `${ROW}, .comment-row`, "right"),
  ),
  gesture("switch an edit", 1, ({ page }, random) => click(page, random, ".edit-checkboxes input")),
  gesture("type in Result", 4, async ({ page }, random) => {
    await click(page, random, "[aria-label=Result] .cm-line, [aria-label=JSON] .cm-line");
    await page.keyboard.press("End");
    await page.keyboard.type(random.pick(TYPED));
  }),
  gesture("paste over Result", 1, async ({ page }, random) => {
    await click(page, random, "[aria-label=Result] .cm-line");
    await page.keyboard.press("ControlOrMeta+a");
    await page.keyboard.insertText(random.pick(SOURCES));
  }),
  gesture("hover", 2, ({ page }, random) => pointAt(page, random, `${TEXT}, ${CONTROLS}`)),
  gesture("scroll", 1, ({ page }, random) => page.mouse.wheel(0, random.below(8000) - 3000)),
  gesture("type", 4, ({ page }, random) => page.keyboard.type(random.pick(WORDS))),
  gesture("press a key", 6, ({ page }, random) => page.keyboard.press(random.pick(KEYS))),
  gesture("put in a script", 1, ({ page }, random) => page.keyboard.insertText(random.pick(SCRIPTS))),
  gesture("open a file", 2, (app, random) => app.pick(random.pick(SOURCES))),
  gesture("go back or forward", 1, ({ page }, random) =>
    // Back from the page's first entry would leave it.
    page.evaluate(
      (step) => (step > 0 || navigation.canGoBack ? history.go(step) : undefined),
      random.pick([-1, -1, 1]),
    ),
  ),
  gesture("pause", 2, ({ page }, random) => page.waitForTimeout(random.below(250))),
  gesture("resize", 1, ({ page }, random) =>
    page.setViewportSize({ width: random.pick([400, 1000, 1440, 1440, 1440]), height: 900 }),
  ),
];
