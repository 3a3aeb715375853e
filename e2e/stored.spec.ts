// All that a release left in a browser's local storage. These samples are never regenerated.
import { readFileSync } from "node:fs";
import { expect, test } from "./fixtures";
import type { Playground } from "./playground";

async function returnWith({ page }: Playground, release: string): Promise<void> {
  const stored: Record<string, string> = JSON.parse(readFileSync(`app/repro/frozen/storage-${release}.txt`, "utf8"));
  await page.evaluate((entries) => {
    for (const [key, value] of entries) localStorage.setItem(key, value);
    // As in a new tab, which has no work of its own.
    history.replaceState(null, "");
  }, Object.entries(stored));
  await page.reload();
}

test("from release 0.2.0: the latest draft, its carried edits and the preferences", async ({ app }) => {
  await returnWith(app, "0.2.0");
  await expect(app.page.getByRole("region", { name: "Carried edits" })).toContainText(
    "Edits from first.toml carried over, and run on this file: set a = 2",
  );
  await expect(app.page.locator("html")).toHaveAttribute("data-theme", "dark");
  await expect(app.page.getByRole("separator", { name: "Pane width" }).first()).toHaveAttribute("aria-valuenow", "41");
  await app.button("Options").click();
  await expect(app.menuItem("Show whitespace")).toBeChecked();
  await expect(app.menuItem("Wrap long lines")).not.toBeChecked();
});

test("from release 0.2.0: the progress, and the attempts that were among the drafts", async ({ app }) => {
  await returnWith(app, "0.2.0");
  await app.button("Examples").click();
  await expect(app.page.getByRole("menuitem", { name: "✓" })).toHaveText([/Keys and values/, /Dotted keys/]);
  await app.menuItem("Keys and values").click();
  await expect(app.source).toContainText('owner = "Ada"');
  await expect(app.page.getByRole("region", { name: "Exercise" })).toContainText("Solved");
  await app.choose("Examples", "Dotted keys");
  await expect(app.edits).toHaveText("set pear.grams = 7351");
  await app.choose("Options", "Drafts");
  await expect(app.dialog.getByRole("listitem")).toHaveText([/^second\.toml/, /^first\.toml/]);
});

test("from release 0.3.0: a lesson's exercise and its example, each as it was left", async ({ app }) => {
  await returnWith(app, "0.3.0");
  await expect(app.source).toHaveText("frame.wood = 'oak'");
  await expect(app.page.getByRole("tree", { name: "The data to write" })).toContainText("glass");
  await app.button("Back to the example").click();
  await expect(app.source).toHaveText("played = { with = true }");
});
