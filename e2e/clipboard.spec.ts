import { expect, test, visit } from "./fixtures";

test("the copied result keeps its byte-order mark and line endings", async ({ app }) => {
  await app.open("\uFEFFa = 1\r\nb = 2\n", "set a = 3");
  expect(await app.copied(() => app.choose("Copy", "Copy the result"))).toBe("\uFEFFa = 3\r\nb = 2\n");
});

test("with nothing to copy, the page says so and leaves the clipboard alone", async ({ app }) => {
  await app.open("a = 1\n");
  await app.page.evaluate(() => navigator.clipboard.writeText("mine"));
  await app.choose("Copy", "Copy as command");
  await expect(app.page.getByText("There are no edits, so there is no command.")).toBeVisible();
  await app.choose("Copy", "Copy as a unified diff");
  await expect(app.page.getByText("so there is no diff.")).toBeVisible();
  expect(await app.clipboard()).toBe("mine");
});

test("a command whose edit fails is copied with a warning", async ({ app }) => {
  await app.open("a = 1\n", "append a = 2");
  expect(await app.copied(() => app.choose("Copy", "Copy as command"))).toBe(
    "tomlens edit config.toml -e 'append a = 2'",
  );
  await expect(app.alert).toContainText("the command will refuse it");
});

test("a browser without ClipboardItem still copies", async ({ context, host }) => {
  await context.addInitScript(() => Reflect.deleteProperty(window, "ClipboardItem"));
  expect(await (await visit(context, host.url)).share()).toContain("#v1/");
});

test("the edits are copied as calls of the library", async ({ app }) => {
  expect(await app.copied(() => app.choose("Copy", "Copy as Document calls"))).toContain(
    'doc.remove("drip");\ndoc.set("lamp.watts", 60);\ndoc.append("lamp.days", "fri");\n',
  );
});
