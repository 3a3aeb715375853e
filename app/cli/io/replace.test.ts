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

test("a disk that fills up leaves every file as it was", () => {
  failAfterOne(fs.fsyncSync, actual.fsyncSync, "ENOSPC");
  expect(replaceBoth).toThrow("b: the disk is full. Nothing was written.");
  expect(contents()).toEqual(["a: old", "b: old"]);
});

test("a rename that fails undoes those before it", () => {
  failAfterOne(fs.renameSync, actual.renameSync, "EPERM");
  expect(replaceBoth).toThrow("b: permission is denied. Nothing was written.");
  expect(contents()).toEqual(["a: old", "b: old"]);
});

test("what cannot be undone is named", () => {
  failAfterOne(fs.renameSync, actual.renameSync, "EROFS", 2);
  expect(replaceBoth).toThrow(`These were written: ${join(folder, "a")}.`);
  expect(contents()).toEqual(["a: new", "b: old"]);
});

test("a file that has changed since it was read is not overwritten", () => {
  fs.writeFileSync(join(folder, "b"), "theirs");
  expect(replaceBoth).toThrow("b: it has changed since it was read. Nothing was written.");
  expect(contents()).toEqual(["a: old", "b: theirs"]);
});
