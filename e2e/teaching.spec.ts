import { readdirSync, readFileSync } from "node:fs";
import { expect, test } from "./fixtures";

test("journey: learn why a key landed where it did, then mend a file fix by fix", async ({ app }) => {
  await app.choose("Examples", "Why root keys come first");
  await expect(app.details).toContainText(
    "It lands in database, because the last header above it is [database] on line 3",
  );
  await expect(app.details).toContainText("database = { debug = true }");
  await app.button("Try it").click();
  await app.row("debug").filter({ hasText: "added" }).click();
  await expect(app.details).toContainText("It lands in the root table");

  await app.choose("Examples", "Common mistakes");
  const problems = app.page.getByRole("list", { name: "Problems in the TOML" }).getByRole("listitem");
  for (let left = 7; left > 0; left--) {
    await expect(problems).toHaveCount(left);
    await app.button(/^Fix/).first().click();
  }
  await expect(app.result).toContainText("retries = 5");

  await app.button("Next lesson").click();
  await problems
    .last()
    .getByRole("button", { name: /^Line 4/ })
    .click();
  await expect(app.source).toBeFocused();
  await expect(app.selectedRow).toContainText("frame");
});

for (const folder of ["app/examples/lessons", "app/examples/samples"]) {
  for (const name of readdirSync(folder)) {
    const file = readFileSync(`${folder}/${name}`, "utf8").replaceAll("\r\n", "\n");
    const section = (heading: string) => file.split(`--- ${heading}\n`)[1]?.split(/^--- /m)[0]?.split("\n") ?? [];
    const title = section("title")[0] ?? name;

    test(`the example “${title}” loads and shows what it says`, async ({ app }) => {
      const shows = async (lines: string[]) => {
        for (const line of lines.filter((it) => /^(?:\+.|!)/.test(it))) {
          await expect(line.startsWith("+") ? app.result : app.page.locator(".problems")).toContainText(line.slice(1));
        }
      };
      await app.choose("Examples", title);
      await expect(app.page.getByRole("heading", { name: title })).toBeVisible();
      await shows(section("gives"));
      if (!section("try gives").length) return;
      const summary = async () => (await app.status.textContent())?.replace(/ · \d+\sms.*/, "");
      const before = await summary();
      await app.button("Try it").click();
      await expect.poll(summary).not.toBe(before);
      await shows(section("try gives"));
    });
  }
}
