import { execFileSync } from "node:child_process";
import { randomBytes } from "node:crypto";
import { readFileSync } from "node:fs";
import { deflateSync } from "node:zlib";
import { expect, test } from "./fixtures";

const secrets = (tables: number) =>
  Array.from(
    { length: tables },
    (_, n) => `[host${n}]\n# rack ${n}\ntoken = "${randomBytes(96).toString("hex")}"\nport = ${n}\n\n`,
  ).join("");

/** Runs a copied test against the built package, which can import itself by name. */
const runTest = (input: string) =>
  execFileSync(process.execPath, ["--input-type=module"], { input, stdio: "pipe" }).toString();

test("journey: turn a 500-line failing file into a short link and a report", async ({ app, stranger }) => {
  await app.open(`${secrets(100)}[host7]\nport = 1\n`);
  await app.button("Share").click();
  await expect(app.alert).toContainText("some tools cut links past 8,000");
  await app.alert.getByRole("button", { name: "Shrink" }).click();
  await expect(app.dialog).toContainText("502 lines down to 2 lines");
  const link = await app.copied(() => app.button("Use it and copy the link").click());
  expect(link.length).toBeLessThan(400);

  const other = await stranger(link);
  await expect(other.source).toHaveText("[host7][host7]");
  await expect(other.page.locator(".problems")).toContainText("duplicate-table");

  const report = await app.copied(() => app.choose("Report", "Copy as Markdown"));
  expect(report).toContain(`](${link})`);
  expect(report).toContain("```toml\n[host7]\n[host7]\n```");
  await app.button("Undo").click();
  await expect(app.source).toContainText("# rack 99");
});

test("an expected result is diffed, travels in the link and makes the copied test fail", async ({ app, stranger }) => {
  const comment = "# `$" + '{1}` \\ "\u2028 */';
  await app.open(`\uFEFFa = 1\r\n${comment}\r\nb = 2`, "remove b");
  expect(runTest(await app.copied(() => app.choose("Report", "Copy as JavaScript")))).toMatch(/pass 1/);

  await app.choose("Report", "Add an expected result");
  await app.box("Expected").press("ControlOrMeta+End");
  await app.page.keyboard.type(" # kept");
  await expect(app.result.locator("del")).toContainText("a = 1 # kept");
  const failing = await app.copied(() => app.choose("Report", "Copy as JavaScript"));
  expect(() => runTest(failing)).toThrow(expect.objectContaining({ stdout: expect.anything(), status: 1 }));

  const other = await stranger(await app.share());
  await expect(other.box("Expected")).toContainText("# kept");
  await expect(other.page.getByText("differs")).toBeVisible();
});

test("a repro file carries what a link cannot", async ({ app, stranger, host }) => {
  const source = secrets(100);
  await app.open(source, "set host0.port = 1");
  await app.button("Share").click();
  const file = await app.download(() => app.button("Save a repro file").click());
  const other = await stranger(host.url);
  await other.pick(file, "config.tomlens.json");
  await expect(other.edits).toHaveText("set host0.port = 1");
  expect(await other.download()).toBe(source.replace("port = 0", "port = 1"));
});

test("Shrink shows progress and can be cancelled", async ({ app }) => {
  // Every line is needed, so every cut has to be tried.
  await app.open(Array.from({ length: 4000 }, (_, n) => `k${n} = 1\n`).join(""), "set * = 2");
  await expect(app.status).toContainText("4,000 lines changed");
  await app.choose("Report", "Shrink the source");
  await expect(app.dialog.getByRole("progressbar")).toBeVisible();
  await expect(app.dialog).toContainText(/in \d+ tr/);
  await app.button("Cancel").click();
  await expect.poll(() => app.page.workers().length).toBe(1);
  await expect(app.status).toContainText("4,000 lines changed");
});

test("typing is saved without touching the address or the history", async ({ app, host }) => {
  const entries = await app.page.evaluate(() => history.length);
  await app.write(app.source, "mine = 1");
  await app.page.reload();
  await expect(app.source).toHaveText("mine = 1");
  expect([app.page.url(), await app.page.evaluate(() => history.length)]).toEqual([host.url, entries]);
});

test("a link wins over the draft and leaves it, and its own edits outlast a reload", async ({ app, host }) => {
  await app.write(app.source, "mine = 1");
  await app.page.goto("about:blank");
  await app.page.goto(host.url + readFileSync("app/repro/frozen/link-v1.txt", "utf8").trim());
  await expect(app.source).toContainText("# 🌱 beds");
  await app.write(app.edits, "set bed.rows = 4");
  await expect(app.page).toHaveURL(host.url);
  await app.page.reload();
  await expect(app.result).toContainText("rows = 4");
  await app.choose("Options", "Drafts");
  await app.button("Restore").click();
  await expect(app.source).toHaveText("mine = 1");
});

test("an example that arrives late does not replace a file that was opened meanwhile", async ({ app }) => {
  const asked = app.page.waitForRequest(/course/);
  let release = () => {};
  const held = new Promise<void>((resolve) => {
    release = resolve;
  });
  await app.page.route(/course/, (route) => held.then(() => route.continue()));
  await app.choose("Examples", "A pyproject");
  await app.open("theirs = 2");
  release();
  await app.page.evaluate((url) => import(url).then(() => {}), (await asked).url());
  await app.write(app.edits, "set theirs = 3");
  await expect(app.result).toContainText("theirs = 3");
  await expect(app.source).toHaveText("theirs = 2");
});

test("loading an example or a file can be undone", async ({ app }) => {
  await app.write(app.source, "mine = 1");
  await app.choose("Examples", "A pyproject");
  await expect(app.source).toContainText("seedbank");
  await app.open("theirs = 2");
  await app.button("Undo").click();
  await expect(app.source).toContainText("seedbank");
  await app.choose("Options", "Drafts");
  await app.dialog.getByRole("listitem").filter({ hasText: "mine = 1" }).getByText("Restore").click();
  await expect(app.source).toHaveText("mine = 1");
});

const pack = (data: string | Buffer) => `#v1/${deflateSync(data).toString("base64url")}`;
const BAD_LINKS = {
  "cut off": [pack('{"source":"a = 1","edits":""}').slice(0, -5), "cut off or corrupt"],
  corrupt: ["#v1/AAAAAAAA", "cut off or corrupt"],
  newer: ["#v2/AAAAAAAA", "newer tomlens"],
  "too large once inflated": [pack(Buffer.alloc(64 * 2 ** 20, " ")), "more than 8 MiB"],
} as const;

for (const [fault, [fragment, cause]] of Object.entries(BAD_LINKS)) {
  test(`a link that is ${fault} says so and leaves the draft alone`, async ({ app, host }) => {
    await app.write(app.source, "mine = 1");
    await app.page.goto(host.url + fragment);
    await expect(app.alert).toContainText(cause);
    await app.page.reload();
    await expect(app.alert).toContainText(cause);
    await expect(app.source).toHaveText("mine = 1");
  });
}
