import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import type { Page } from "@playwright/test";
import { accessibilityFaults } from "./axe";
import { expect, test } from "./fixtures";

const exerciseOf = (page: Pick<Page, "getByRole">) => page.getByRole("region", { name: "Exercise" });

/** Opens a page of another origin that holds some HTML, as a course would. */
async function visitCourse(page: Page, html: string): Promise<void> {
  const server = createServer((_, response) =>
    response
      .setHeader("Content-Type", "text/html; charset=utf-8")
      .end(`<!doctype html><title>A course</title><link rel="icon" href="data:,">${html}`),
  );
  await new Promise<void>((listening) => server.listen(0, "127.0.0.1", listening));
  await page.goto(`http://127.0.0.1:${(server.address() as AddressInfo).port}/`);
  server.close().closeAllConnections();
}

test("journey: learn why a key landed where it did, then mend a file fix by fix", async ({ app }) => {
  await app.choose("Examples", "Why root keys come first");
  await app.button("Open in the full playground").click();
  await app.tab("Tree").click();
  await expect(app.details).toContainText(
    "It lands in database, because the last header above it is [database] on line 3",
  );
  await expect(app.details).toContainText("database = { debug = true }");
  await app.write(app.edits, "move database.debug to debug");
  await app.row("debug").filter({ hasText: "moved" }).click();
  await expect(app.details).toContainText("It lands in the root table");

  await app.choose("Examples", "Common mistakes");
  const problems = app.page.getByRole("list", { name: "Problems in the TOML" }).getByRole("listitem");
  for (let left = 7; left > 0; left--) {
    await expect(problems).toHaveCount(left);
    await app.button(/^Fix/).first().click();
  }
  await expect(app.page.getByRole("treeitem", { name: "format, string, zip" })).toBeVisible();

  await app.choose("Examples", "Nothing is defined twice");
  await expect(problems).toHaveCount(3);
  await problems
    .last()
    .getByRole("button", { name: /^Line 4/ })
    .click();
  await expect(app.source).toBeFocused();
  await expect(app.page.locator(".caption")).toContainText("frame is defined on line 4, and again on line 11");
});

test("journey: a teacher writes an exercise, and a learner solves it in another way", async ({ app, stranger }) => {
  const instructions = 'Move to port 443. <img src="x"> **Keep** the `note`.';
  await app.open("[server]\nport = 80  # must be free\n", "set server.port = 443");
  await expect(app.result).toContainText("443");
  await app.choose("Options", "Write an exercise");
  await app.dialog.getByLabel("Title").fill("<b>Ports</b>");
  await app.dialog.getByLabel("Instructions").fill(instructions);
  await app.page.keyboard.press("Escape");
  await app.choose("Options", "Write an exercise");
  await app.dialog.getByLabel("comments must be there").check();
  await expect(app.dialog).toContainText("server.port has the wrong value");
  const link = await app.copied(() => app.button("Copy the link").click());

  const learner = await stranger(link);
  const exercise = exerciseOf(learner.page);
  await expect(exercise.getByRole("heading")).toHaveText("<b>Ports</b>");
  await expect(exercise).toContainText(instructions.replaceAll("`", ""));
  await expect(exercise.getByRole("code")).toHaveText("note");
  await expect(exercise).toContainText("Not yet");
  await expect(learner.page.locator("body")).not.toContainText("= 443");
  await learner.button("Hints").click();
  await learner.write(learner.source, 'server.port = "443"');
  await expect(exercise.getByRole("listitem")).toHaveText([
    "server.port is a string, and should be an integer.",
    "The comment # must be free is missing.",
  ]);
  expect(await accessibilityFaults(learner.page)).toEqual([]);
  await learner.write(learner.source, "server.port = 0x1BB # must be free");
  await expect(exercise).toContainText("Solved");
  await learner.page.reload();
  await expect(exercise).toContainText("Solved");
  await learner.button("Start over").click();
  await expect(exercise).toContainText("Not yet");
  await expect(learner.source).toContainText("port = 80");
});

test("an exercise that cannot be solved, or already is, gives no link", async ({ app }) => {
  await app.choose("Options", "Write an exercise");
  await app.box("Goal").fill("a = ");
  await expect(app.dialog).toContainText("The goal has an error on line 1");
  await app.box("Goal").fill("a = 1");
  await app.dialog.getByRole("textbox", { name: "Start", exact: true }).fill("a = 0x1");
  await expect(app.dialog).toContainText("nothing to solve");
  await expect(app.button("Copy the link")).toBeDisabled();
});

test("journey: a teacher embeds an exercise, which leaves a visitor's drafts and history alone", async ({ app }) => {
  await app.choose("Examples", "Keys and values");
  await app.button("Exercise").click();
  await app.choose("Options", "Embed in a page");
  for (const pane of ["edits", "result"]) await app.dialog.getByLabel(pane, { exact: true }).uncheck();
  await app.dialog.getByLabel("data", { exact: true }).check();
  const snippet = await app.copied(() => app.button("Copy the snippet").click());
  await app.write(app.source, "mine = true");
  await expect.poll(() => app.page.evaluate(() => JSON.stringify(localStorage))).toContain("mine = true");
  const stored = () => app.page.evaluate(() => Object.entries(localStorage).sort());
  const before = await stored();

  const course = await app.page.context().newPage();
  await visitCourse(course, snippet);
  const entries = await course.evaluate(() => history.length);
  const frame = course.frameLocator("iframe");
  const source = frame.getByRole("textbox", { name: "Source" });
  await expect(source).toContainText("seats = 12");
  await expect(frame.getByRole("tab")).toHaveText(["Data"]);
  await expect(frame.getByRole("textbox", { name: /^(?:Edits|Result)/ })).toHaveCount(0);
  await expect(frame.getByRole("button", { name: /^(?:Share|Drafts|Next lesson)$/ })).toHaveCount(0);
  const open = frame.getByRole("link", { name: "Open in tomlens" });
  await source.press("ControlOrMeta+a");
  const firstAddress = await open.getAttribute("href");
  await course.keyboard.insertText('name = "Corner bakery"\nseats = 14\nowner = "Ada"');
  await expect(exerciseOf(frame)).toContainText("Solved");
  await expect(open).not.toHaveAttribute("href", firstAddress ?? "");
  const address = await open.getAttribute("href");
  expect(await course.evaluate(() => history.length)).toBe(entries);
  expect(course.frames()[1]?.url()).toContain("?embed=source,data#v1/");
  // Leaving the page is when a draft would be saved at the latest.
  await course.goto("about:blank");
  expect(await stored()).toEqual(before);

  await course.goto(address ?? "");
  await expect(course.getByRole("button", { name: "Share" })).toBeVisible();
  await expect(exerciseOf(course)).toContainText("Solved");
});

test("a teacher asks for the TOML of some data, in a certain form and spelling", async ({ app }) => {
  await app.choose("Options", "Write an exercise");
  await app.dialog.getByRole("textbox", { name: "Start", exact: true }).fill("");
  await app.box("Goal").fill("[lamp]\ncolour = 0xff\nname = 'desk'");
  await app.dialog.getByLabel("lamp as a section").check();
  await app.dialog.getByLabel("lamp.colour in hex").check();
  await app.dialog.getByLabel("Show the data to write").selectOption("As JSON");
  expect(await accessibilityFaults(app.page)).toEqual([]);
  await app.page.goto(await app.copied(() => app.button("Copy the link").click()));

  const exercise = exerciseOf(app.page);
  await expect(exercise).toContainText("Write lamp as a section and lamp.colour in hex.");
  await expect(exercise.getByRole("figure")).toContainText('"colour": 255');
  await app.button("Hints").click();
  await app.write(app.source, 'lamp = { colour = 255, name = "desk" }');
  await expect(exercise.getByRole("listitem")).toHaveText([
    "lamp is written inline, and should be written as a section.",
    "lamp.colour is written in decimal, and should be written in hex.",
  ]);
  await app.write(app.source, '[lamp]\ncolour = 0x00FF\nname = "desk"');
  await expect(exercise).toContainText("Solved");
});

test("an exercise is embedded from its start, and opens on its task in a narrow frame", async ({ app }) => {
  await app.open("port = 80\n", "set port = 443");
  await expect(app.result).toContainText("443");
  await app.choose("Options", "Write an exercise");
  await app.dialog.getByLabel("Instructions").fill("Move the server to the port that HTTPS uses. ".repeat(3));
  await app.button("Embed it").click();
  const snippet = await app.copied(() => app.button("Copy the snippet").click());
  await app.page.setViewportSize({ width: 390, height: 800 });
  await visitCourse(app.page, snippet);
  const frame = app.page.frameLocator("iframe");
  await expect(frame.getByRole("textbox", { name: "Result" })).toHaveText("port = 80");
  await expect(exerciseOf(frame).getByRole("heading")).toBeInViewport({ ratio: 1 });
});
