import { expect, test } from "./fixtures";
import { longConfig } from "./long-files";

const SOURCE = `[package]\nname = "a"\n\n[deps]\nserde = "1"\nlog = { version = "0.4" }\n\n${longConfig()}`;

const MISTAKES = [
  { script: 'set pakage.name = "b"', words: "Did you mean package?", gives: '[package]\nname = "b"' },
  { script: "delete package.name", words: "Did you mean remove?", gives: "[package]\n\n" },
  { script: 'add deps.rand = "1"', words: "Did you mean set or append?", gives: 'rand = "1"' },
  {
    script: 'set deps.serde.features = ["derive"]',
    words: "first make it a table",
    gives: 'serde = { version = "1", features = ["derive"] }',
  },
  { script: 'set package.name = "C:\\temp\\new"', words: "looks like a Windows path", gives: "name = 'C:\\temp\\new'" },
];

for (const { script, words, gives } of MISTAKES) {
  test(`${script} is explained, and mended with a click`, async ({ app }) => {
    await app.open(SOURCE, script);
    const problems = app.page.getByRole("list", { name: "Problems in the script" });
    await expect(problems).toContainText(words);
    await app.button(/^Fix/).first().click();
    await expect(problems).toBeHidden();
    expect(await app.download()).toContain(gives);
  });
}

test("a Windows path in the source draws a warning, and the edits still run", async ({ app }) => {
  await app.open(`${SOURCE}dir = "C:\\temp\\new"\n`, 'set package.name = "b"');
  const problems = app.page.getByRole("list", { name: "Problems in the TOML" });
  await expect(problems).toContainText("in double quotes \\t is a tab");
  await expect(app.result).toContainText('name = "b"');
  await app.button("Fix: Use single quotes").click();
  await expect(problems).toBeHidden();
  expect(await app.download()).toContain("dir = 'C:\\temp\\new'");
});

test("YAML pasted at the end of a file is named", async ({ app }) => {
  await app.open(SOURCE);
  await app.source.press("ControlOrMeta+End");
  await app.page.keyboard.insertText("server:\n  port: 80\n");
  await expect(app.alert).toContainText("This looks like YAML, not TOML");
});

test("JSON is converted, after saying what cannot carry over, and that can be undone", async ({ app }) => {
  const users = Array.from({ length: 200 }, (_, id) => ({ id }));
  const json = JSON.stringify({ owner: null, big: 0, users }, null, 2).replace(
    '"big": 0',
    '"big": 18446744073709551616',
  );
  await app.open(json, "", "users.json");
  await expect(app.alert).toContainText("This looks like JSON, not TOML");
  await expect(app.alert.getByRole("listitem")).toHaveText([
    /left out: owner/,
    /become strings, with every digit: big/,
  ]);
  await app.button("Convert to TOML").click();
  await expect(app.page.getByText("users.toml").first()).toBeVisible();
  expect(await app.download()).toMatch(/^big = "18446744073709551616"\n\n\[\[users\]\]\nid = 0\n/);
  await app.source.press("ControlOrMeta+z");
  await expect(app.source).toContainText('"owner": null');
});
