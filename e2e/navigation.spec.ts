import { deflateSync } from "node:zlib";
import { expect, test } from "./fixtures";

const linkTo = (source: string) => `#v1/${deflateSync(JSON.stringify({ source, edits: "" })).toString("base64url")}`;

test("Back and Forward move among links, and keep what was typed in each with its undo history", async ({
  app,
  host,
}) => {
  const { page } = app;
  await page.goto(host.url + linkTo("one = 1"));
  await expect(app.source).toHaveText("one = 1");
  await app.write(app.edits, "set one = 11");
  await page.goto(host.url + linkTo("two = 2"));
  await expect(app.source).toHaveText("two = 2");
  await page.goBack();
  await expect(app.result).toContainText("one = 11");
  await page.goBack();
  await expect(app.source).toContainText("Greenhouse");
  await page.goForward();
  await expect(app.source).toHaveText("one = 1");
  await app.edits.press("ControlOrMeta+z");
  await expect(app.status).toContainText("0 edits");
  await page.goForward();
  await expect(app.source).toHaveText("two = 2");
  await expect(page).toHaveURL(host.url + linkTo("two = 2"));
});

test("Back and Forward move among lessons and files, after a reload too", async ({ app }) => {
  const { page } = app;
  const title = page.getByRole("region", { name: "About this" }).getByRole("heading");
  await app.choose("Examples", "Dotted keys");
  await app.button("Next lesson").click();
  await expect(title).not.toContainText("Dotted keys");
  const second = await title.innerText();
  await app.write(app.source, "# my note");
  await app.open("mine = 1");
  await page.reload();
  await expect(app.source).toHaveText("mine = 1");
  await page.goBack();
  await expect(title).toHaveText(second);
  await expect(app.source).toHaveText("# my note");
  await page.goBack();
  await expect(title).toContainText("Dotted keys");
  for (let step = 0; step < 2; step++) await page.goForward();
  await expect(app.source).toHaveText("mine = 1");
});

test("Back finds work that storage could not hold", async ({ app }) => {
  await app.page.evaluate(() => {
    Storage.prototype.setItem = () => {
      throw new DOMException("Full", "QuotaExceededError");
    };
  });
  await app.open("one = 1", "set one = 11", "one.toml");
  await app.choose("Examples", "Dotted keys");
  await expect(app.source).toContainText("pear");
  await app.page.goBack();
  await expect(app.result).toContainText("one = 11");
});

test("a draft that is restored is the same work as its entry", async ({ app }) => {
  await app.open("one = 1", "", "one.toml");
  await app.open("two = 2", "", "two.toml");
  await app.choose("Options", "Drafts");
  await app.dialog.getByRole("listitem").filter({ hasText: "one.toml" }).getByText("Restore").click();
  await app.write(app.source, "one = 11");
  await app.page.goBack();
  await expect(app.source).toHaveText("two = 2");
  await app.page.goBack();
  await expect(app.source).toHaveText("one = 11");
});
