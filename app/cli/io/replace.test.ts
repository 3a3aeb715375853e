import * as fs from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { replaceAll } from "./replace.js";

// These failures come too late for a test of the whole command to arrange.
vi.mock("node:fs", { spy: true });
const actual = await vi.importActual("node:fs");

let folder = "";
const contents = () => fs.readdirSync(folder).map((name) => `${name}: ${fs.readFileSync(join(folder, name), "utf8")}`);
const replaceBoth = () =>
  replaceAll(["a", "b"].map((name) => ({ file: join(folder, name), before: "old", after: "new" })));

/** Lets the first call through, and makes the next `times` fail. */
function failAfterOne(spy, real, code: string, times = 1) {
  spy.mockImplementationOnce(real);
  for (let i = 0; i < times; i++) {
    spy.mockImplementationOnce(() => {
      throw Object.assign(new Error(code), { code });
    });
  }
}

beforeEach(() => {
  folder = fs.mkdtempSync(join(tmpdir(), "tomlens-replace-"));
  for (const name of ["a", "b"]) fs.writeFileSync(join(folder, name), "old");
});
afterEach(() => fs.rmSync(folder, { recursive: true }));

test("a disk that fills up leaves every file as it was", async () => {
  failAfterOne(fs.fsyncSync, actual.fsyncSync, "ENOSPC");
  await expect(replaceBoth).rejects.toThrow("b: the disk is full. Nothing was written.");
  expect(contents()).toEqual(["a: old", "b: old"]);
});

test("a rename that fails undoes those before it", async () => {
  failAfterOne(fs.renameSync, actual.renameSync, "EPERM");
  await expect(replaceBoth).rejects.toThrow("b: permission is denied. Nothing was written.");
  expect(contents()).toEqual(["a: old", "b: old"]);
});

test("what cannot be undone is named", async () => {
  failAfterOne(fs.renameSync, actual.renameSync, "EROFS", 2);
  await expect(replaceBoth).rejects.toThrow(`These were written: ${join(folder, "a")}.`);
  expect(contents()).toEqual(["a: new", "b: old"]);
});

test("a file that has changed since it was read is not overwritten", async () => {
  fs.writeFileSync(join(folder, "b"), "theirs");
  await expect(replaceBoth).rejects.toThrow("b: it has changed since it was read. Nothing was written.");
  expect(contents()).toEqual(["a: old", "b: theirs"]);
});

const fail = (code) => () => {
  throw Object.assign(new Error(code), { code });
};

test("a file that cannot be renamed over is written in place, while a copy is kept", async () => {
  const { ino } = fs.statSync(join(folder, "b"));
  failAfterOne(fs.renameSync, actual.renameSync, "EBUSY");
  let during = [];
  fs.ftruncateSync.mockImplementationOnce((...args) => {
    during = contents();
    actual.ftruncateSync(...args);
  });
  await replaceBoth();
  expect(during).toContainEqual(expect.stringMatching(/\.bak: old$/));
  expect([contents(), fs.statSync(join(folder, "b")).ino]).toEqual([["a: new", "b: new"], ino]);
});

test("a write in place that fails is undone", async () => {
  failAfterOne(fs.renameSync, actual.renameSync, "EBUSY");
  fs.ftruncateSync.mockImplementationOnce(fail("ENOSPC"));
  await expect(replaceBoth).rejects.toThrow("b: the disk is full. Nothing was written.");
  expect(contents()).toEqual(["a: old", "b: old"]);
});

test("if that cannot be undone, the copy stays and is named", async () => {
  failAfterOne(fs.renameSync, actual.renameSync, "EBUSY");
  fs.ftruncateSync.mockImplementationOnce(fail("EIO")).mockImplementationOnce(fail("EIO"));
  const { message } = await replaceBoth().catch((error) => error);
  const copy = /b may be incomplete, and its old text is in (.*)\.$/.exec(message)[1];
  expect(fs.readFileSync(copy, "utf8")).toBe("old");
  expect(contents()).toHaveLength(3);
});

test("a file that was created goes again if a later one fails", async () => {
  failAfterOne(fs.renameSync, actual.renameSync, "EIO");
  const created = { file: join(folder, "c"), before: undefined, after: "new" };
  await expect(replaceAll([created, { file: join(folder, "b"), before: "old", after: "new" }])).rejects.toThrow();
  expect(contents()).toEqual(["a: old", "b: old"]);
});

test("a file that has appeared since it was looked for is not overwritten", async () => {
  await expect(replaceAll([{ file: join(folder, "a"), before: undefined, after: "new" }])).rejects.toThrow("created");
  expect(contents()).toEqual(["a: old", "b: old"]);
});
