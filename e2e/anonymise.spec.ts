import { inflateSync } from "node:zlib";
import { accessibilityFaults } from "./axe";
import { expect, test } from "./fixtures";

const PRIVATE = `title = "Northwind billing"

[customers.bigbank]
plan = "gold"
# rotated by Carol on 2031-04-05
password = "hunter2-Пароль"
token = 'tk_9f8e7d6c5b4a'
account = 48213377

[mail]
host = "smtp.northwind.example"
`;
const SECRETS = /northwind|bigbank|carol|2031|password|hunter2|Пароль|9f8e7d6c5b4a|0a1b2c3d4e5f|48213377|gold/i;

const contentOf = (link: string) => inflateSync(Buffer.from(link.split("#v1/")[1] ?? "", "base64url")).toString();

test("journey: a reporter shrinks, anonymises and shares, and a stranger finds no secret", async ({
  app,
  stranger,
}) => {
  const edits = 'remove customers.bigbank.password\nset customers.bigbank.token = "tk_0a1b2c3d4e5f"';
  await app.open(PRIVATE, edits, "northwind-prod.toml");
  await expect(app.status).toContainText("3 lines changed");
  await app.choose("Report", "Add an expected result");
  await app.choose("Report", "Shrink the source");
  const preview = app.dialog.getByRole("region", { name: "What the link will hold" });
  await expect(preview).toContainText("northwind-prod.toml");
  await expect(preview).toContainText("Expected result");
  await app.button("Use it").click();
  await app.row("token").first().click();

  await expect(app.button("Report")).toBeInViewport();
  await app.choose("Report", "Anonymise");
  await expect(app.dialog).toContainText("The symptom survives");
  await expect(preview.getByRole("term")).toHaveText([
    "File name",
    "Source",
    "Edits",
    "Expected result",
    "Selected row",
  ]);
  await expect(app.dialog).not.toContainText(SECRETS);
  const previewed = await preview.getByRole("definition").allTextContents();
  await app.button("Use this").click();
  const link = await app.share();
  expect(contentOf(link)).not.toMatch(SECRETS);
  const { name, source, edits: script, expected, selection } = JSON.parse(contentOf(link));
  expect([name, source, script, expected, selection.row]).toEqual(previewed);

  const maintainer = await stranger(link);
  await expect(maintainer.status).toContainText("2 edits · 3 lines changed");
  await expect(maintainer.page.locator("body")).not.toContainText(SECRETS);
});

test("a word that the symptom needs is shown, and stays only if the user says so", async ({ app }) => {
  await app.open("# Copyright Northwind\n[bigbank]\nplan = 1\n", "remove bigbank");
  await app.choose("Report", "Anonymise");
  await expect(app.dialog).toContainText("The symptom does not survive");
  const preview = app.dialog.getByRole("region", { name: "What the link will hold" });
  await expect(preview).not.toContainText("Copyright");
  await app.dialog.getByRole("checkbox", { name: "Keep Copyright" }).check();
  await expect(app.dialog).toContainText("The symptom survives");
  await app.dialog.getByLabel("Also keep").fill("plan");
  await expect(app.dialog).toContainText("Kept by you: Copyright plan");
  expect(await accessibilityFaults(app.page)).toEqual([]);
  await app.button("Use this").click();
  await expect(app.source).toHaveText(/^# Copyright (?!Northwind)\w{9}.*\[(?!bigbank)\w{7}\]plan = /);
  await app.button("Undo").click();
  await expect(app.source).toContainText("Northwind");
});
