import { expect, test } from "./fixtures";

test("git's conflict markers are named in the page", async ({ app }) => {
  await app.open("<<<<<<< HEAD\nport = 80\n=======\nport = 8080\n>>>>>>> topic\n");
  await expect(app.page.getByText("is a git conflict marker").first()).toBeVisible();
});

test("the words for any command are in Reference, and work in Edits", async ({ app }) => {
  await app.open(
    "a = 1 # one\nlong = 22 # two\n",
    "rename old to new if-present\nformat align-equals align-comments\n",
  );
  await expect(app.result).toContainText("a    = 1  # one");
  const keywords = ["rename", "to", "if-present", "format", "align-equals", "align-comments"];
  await expect(app.edits.locator(".tok-keyword")).toHaveText(keywords);
  await app.button("Reference").click();
  const line = app.page.getByRole("region", { name: "Reference" }).getByText("COMMAND … if-present");
  await line.scrollIntoViewIfNeeded();
  await expect(line).toBeVisible();
});
