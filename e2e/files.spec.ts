import { truncateSync, writeFileSync } from "node:fs";
import { expect, test } from "./fixtures";

test("a legacy code page is chosen with a preview", async ({ app }) => {
  await app.pick(Buffer.from('a = 1\nb = "\xec\xe8\xf0"\n', "latin1"));
  await expect(app.alert).toContainText("byte 0xEC on line 2");
  await expect(app.dialog).toContainText("ìèð");
  await app.page.getByLabel("Code page").selectOption("shift_jis");
  await expect(app.button("Convert and open")).toBeDisabled();
  await expect(app.dialog).not.toContainText("\uFFFD");
  await app.page.getByLabel("Code page").selectOption("windows-1251");
  await expect(app.dialog).toContainText("мир");
  await app.button("Convert and open").click();
  expect(await app.download()).toBe('a = 1\nb = "мир"\n');
});

const CONVERTED = {
  "UTF-16 LE": [Buffer.from("\uFEFFa = '🌱'\r\n", "utf16le"), "a = '🌱'\r\n"],
  "CR alone": [Buffer.from("a = 1\rb = 2\r"), "a = 1\nb = 2\n"],
} as const;

for (const [name, [bytes, text]] of Object.entries(CONVERTED)) {
  test(`a file in ${name} is named and converted`, async ({ app }) => {
    await app.pick(bytes);
    await expect(app.alert).toContainText(name);
    await app.button("Convert and open").click();
    expect(await app.download()).toBe(text);
  });
}

const MISTAKEN = { JSON: '{ "a": 1 }\n', YAML: "a: 1\nb:\n  - c\n", INI: "; mail\n[mail]\nhost = mail.local\n" };

for (const [format, text] of Object.entries(MISTAKEN)) {
  test(`${format} opened by mistake is named`, async ({ app }) => {
    await app.open(text);
    await expect(app.alert).toContainText(`This looks like ${format}, not TOML`);
  });
}

const REFUSED = {
  "a PNG image": (path: string) => writeFileSync(path, "\x89PNG\r\n\x1a\n", "latin1"),
  "too large": (path: string) => {
    writeFileSync(path, "#");
    truncateSync(path, 33 * 2 ** 20);
  },
};

for (const [cause, write] of Object.entries(REFUSED)) {
  test(`a file that is ${cause} is refused, and the work stays`, async ({ app }) => {
    const path = test.info().outputPath("config.toml");
    write(path);
    await app.page.locator("input[type=file]").setInputFiles(path);
    await expect(app.alert).toContainText(cause);
    await expect(app.source).toContainText("Greenhouse");
  });
}
