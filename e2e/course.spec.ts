import { readdirSync, readFileSync } from "node:fs";
import { deflateSync } from "node:zlib";
import { accessibilityFaults } from "./axe";
import { expect, test } from "./fixtures";
import type { Playground } from "./playground";

const FOLDER = "app/features/teaching/lessons/";

/** Each lesson's sections, by their names. */
const LESSONS = readdirSync(FOLDER).map((name) => {
  const sections = readFileSync(FOLDER + name, "utf8").matchAll(/^--- (.+)\n((?:(?!--- ).*\n)*)/gm);
  return Object.fromEntries([...sections].map(([, section, text]) => [section, text])) as Record<string, string>;
});

/** As the page shows it, with the backticks turned into code. */
const shown = (words = "") => words.trim().replaceAll("`", "");

const linkTo = (fields: object) =>
  `#v1/${deflateSync(JSON.stringify({ source: "a = 1\n", edits: "", ...fields })).toString("base64url")}`;

const exerciseOf = ({ page }: Playground) => page.getByRole("region", { name: "Exercise" });
const stepsOf = ({ page }: Playground) => page.getByRole("navigation", { name: "Lessons" });
const pictureOf = ({ page }: Playground) => page.getByRole("tree", { name: "Structure" });

test("journey: the whole course, a wrong answer and then a right one for each lesson, keeps an earlier draft", async ({
  app,
}) => {
  test.slow();
  const exercise = exerciseOf(app);
  await app.open("mine = 1 # my own\n", "set mine = 2", "mine.toml");
  await app.choose("Examples", "Keys and values");
  for (const [index, lesson] of LESSONS.entries()) {
    await test.step(shown(lesson.title), async () => {
      const solution = lesson["exercise solution"];
      const editor = solution ? app.edits : lesson.shows ? app.result : app.source;
      // Keys take a fraction of the time of clicks, which wait for the page to stand still.
      if (index) await app.button("Next lesson").press("Enter");
      await app.button("Exercise").press("Enter");
      await app.button("Hints").press("Enter");
      await app.button("Show the rule").press("Enter");
      await app.write(editor, lesson["exercise wrong"] ?? "");
      await expect(exercise.getByRole("list", { name: "Hints" })).toContainText(shown(lesson["exercise wrong hint"]));
      await expect(exercise).toContainText(shown(lesson["exercise wrong rule"]));
      await app.write(editor, solution ?? lesson["exercise goal"] ?? "");
      await expect(exercise).toContainText("Solved");
    });
  }
  await expect(app.button("Next lesson")).toBeDisabled();
  await expect(stepsOf(app).getByRole("progressbar")).toHaveAccessibleName(
    `${LESSONS.length} of ${LESSONS.length} lessons done`,
  );

  await app.page.reload();
  await expect(exercise).toContainText("Solved");
  await app.choose("Options", "Drafts");
  await expect(app.dialog.getByRole("listitem")).toHaveText([/^mine\.toml/]);
  await app.button("Restore").click();
  await expect(app.source).toHaveText("mine = 1 # my own");
  await expect(app.edits).toHaveText("set mine = 2");
});

test("lesson 1 is words, one editor and the picture, and one control opens it in the full playground", async ({
  app,
}) => {
  await app.button("Start the lessons").click();
  await expect(app.page.getByRole("region", { name: "About this example" }).locator(":focus")).toContainText(
    "key = value",
  );
  await expect(app.button("Previous lesson")).toBeDisabled();
  await expect(app.page.getByRole("textbox")).toHaveCount(1);
  await expect(app.page.getByRole("tab")).toHaveCount(0);
  await app.write(app.source, "other = 7");
  await expect(pictureOf(app).getByRole("treeitem", { name: "other, integer, 7" })).toBeVisible();
  await expect(stepsOf(app)).toContainText("Lesson 1 of");
  expect(await accessibilityFaults(app.page)).toEqual([]);

  await app.button("Open in the full playground").click();
  await expect(app.result).toHaveText("other = 7");
  await app.write(app.edits, "set other = 8");
  await app.tab("Compare").click();
  await app.button("Back to the lesson").click();
  await expect(stepsOf(app)).toBeVisible();
  await expect(app.result).toContainText("other = 8");
});

test("a lesson reopens where it was left, and its example and its exercise keep their own texts", async ({ app }) => {
  await app.button("Start the lessons").click();
  await expect(app.source).toContainText("Corner bakery");
  await app.write(app.source, "played = true");
  await app.button("Exercise").click();
  await expect(exerciseOf(app).locator(":focus")).toContainText("14 seats");
  await app.write(app.source, "seats = 14");
  await app.button("Back to the example").click();
  await expect(app.source).toHaveText("played = true");
  await app.button("Start over").click();
  await expect(app.source).toContainText("seats = 12");
  await app.button("Exercise").click();
  await expect(app.source).toHaveText("seats = 14");

  await app.button("Next lesson").click();
  await expect(stepsOf(app)).toContainText("Lesson 2 of");
  await app.page.reload();
  await app.button("Previous lesson").click();
  await expect(app.source).toHaveText("seats = 14");
  await app.write(app.source, LESSONS[0]?.["exercise goal"] ?? "");
  await expect(stepsOf(app).getByRole("progressbar")).toHaveAccessibleName(`1 of ${LESSONS.length} lessons done`);
  await app.button("Examples").click();
  await expect(app.page.getByRole("menuitem", { name: "✓" })).toHaveText("1. Keys and values ✓");
});

test("an attempt outlasts a look at the example where nothing can be stored", async ({ app }) => {
  await app.page.evaluate(() => {
    Storage.prototype.setItem = () => {
      throw new DOMException("Full", "QuotaExceededError");
    };
  });
  await app.button("Start the lessons").click();
  await app.button("Exercise").click();
  await app.write(app.source, "seats = 14");
  await app.button("Back to the example").click();
  await expect(app.source).toContainText("seats = 12");
  await app.button("Exercise").click();
  await expect(app.source).toHaveText("seats = 14");
});

test("the lessons on direct editing can be done as they say", async ({ app }) => {
  await app.choose("Examples", "Typing in Result");
  await app.result.getByText("2", { exact: true }).dblclick();
  await app.page.keyboard.type("3");
  await expect(app.edits).toHaveText("set van.seats = 3");
  await expect(pictureOf(app).getByRole("treeitem", { name: "seats, integer, 3" })).toBeVisible();

  await app.button("Next lesson").click();
  await app.button("Exercise").click();
  await app.tree.getByText("bikes").dblclick();
  await app.page.keyboard.type("cycles\n");
  await expect(app.result).toContainText("cycles = 2");
  await app.row("ladder").click();
  await app.page.keyboard.press("Delete");
  await expect(exerciseOf(app)).toContainText("Solved");
});

test("hints come in steps: what is wrong, then the rule, and a solution only on request", async ({ app }) => {
  const exercise = exerciseOf(app);
  await app.choose("Examples", "Inline tables");
  await app.button("Exercise").click();
  await expect(exercise.getByRole("treeitem", { name: "wood, string, oak" })).toBeVisible();
  await app.button("Hints").click();
  await expect(exercise.getByRole("listitem")).toHaveText(["frame is missing."]);
  await expect(exercise.getByRole("listitem").getByRole("code")).toHaveText("frame");
  await expect(exercise.getByRole("heading", { level: 3 })).toHaveText(["What is wrong"]);
  await app.button("Show the rule").click();
  await expect(exercise.getByRole("heading", { level: 3 })).toHaveText(["What is wrong", "The rule"]);
  await expect(exercise).not.toContainText('wood = "oak"');
  await app.button("Show a solution").click();
  await expect(exercise).toContainText('frame = { wood = "oak", glass = true }');
  expect(await accessibilityFaults(app.page)).toEqual([]);
});

test("a link to a lesson shows the edits, the expected result or the report that it holds", async ({ app, host }) => {
  const example = "keys-and-values";
  await app.page.goto(host.url + linkTo({ example, edits: "set a = 2\n" }));
  await expect(stepsOf(app)).toContainText("Lesson 1 of");
  await expect(app.edits).toHaveText("set a = 2");
  await expect(app.result).toContainText("a = 2");

  await app.page.goto(host.url + linkTo({ example: "types", expected: "a = 3\n" }));
  await expect(app.box("Expected")).toHaveText("a = 3");

  await app.page.goto(host.url + linkTo({ example, tab: "compare", report: { description: "It lost my note." } }));
  await expect(app.box("Description")).toHaveValue("It lost my note.");
  await expect(app.button("Back to the lesson")).toBeVisible();
});

test("on a phone a lesson is one page, and the editor and the picture are in view together", async ({ app }) => {
  await app.page.setViewportSize({ width: 390, height: 760 });
  await app.choose("Examples", "Why root keys come first");
  const box = pictureOf(app).getByRole("treeitem", { name: "debug" });
  await box.scrollIntoViewIfNeeded();
  await expect(app.source.getByText("debug")).toBeInViewport();
  await expect(app.button("Next lesson")).toBeInViewport({ ratio: 1 });
  expect(await app.page.locator(".learning").evaluate((page) => page.scrollWidth)).toBe(390);
});

test("the first screen loads no lesson, and nothing of the picture", async ({ context, host }) => {
  const page = await context.newPage();
  const scripts: Promise<string>[] = [];
  page.on("response", (response) => response.url().endsWith(".js") && scripts.push(response.text()));
  await page.goto(host.url);
  await expect(page.getByRole("status")).toContainText("UTF-8");
  const loaded = (await Promise.all(scripts)).join("");
  expect(loaded).toContain("Start the lessons");
  for (const words of ["Corner bakery", "Show the rule", "last good picture"]) expect(loaded).not.toContain(words);
});
