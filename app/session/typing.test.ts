import { readFileSync } from "node:fs";
import { afterEach, expect, test, vi } from "vitest";
import { bufferOf, changeBuffer } from "./buffer";
import { Draft, listDrafts } from "./storage/drafts";
import { store } from "./store";
import { rebased, withKey } from "./typed-text";
import { followResult, shownResult, storedTyping, typing } from "./typing";
import { Work } from "./work";

afterEach(() => vi.unstubAllGlobals());

test("the typing in a frozen draft of release 0.3.0 opens whole", () => {
  const key = "tomlens:draft:v1:frozen";
  const record = readFileSync("app/repro/frozen/draft-v1-typing.txt", "utf8");
  vi.stubGlobal("localStorage", { length: 1, key: () => key, getItem: (name) => (name === key ? record : null) });
  const work = new Work(listDrafts()[0].snapshot, "user", new Draft("frozen"));
  store.setState({ ...work.content, work, result: bufferOf('hold = 7\nname = "mine"\n') });
  followResult();
  expect(typing.getState().written).toEqual(["set hold = 7"]);
  expect(shownResult(store.getState()).text.toString()).toBe(`hold = 7\nname = "mine"\nhalf = 'a\n`);
  expect(storedTyping(store.getState())).toEqual(JSON.parse(record).typing);
});

test.each([
  ["above it", { from: 0, insert: "z = 0\n" }, "z = 0\na = 1\nb = 2x\n"],
  ["that removes its line", { from: 6, to: 12 }, "a = 1\nx"],
])("typed text outlasts a change %s", (_, change, shown) => {
  const result = bufferOf("a = 1\nb = 2\n");
  const typed = rebased(withKey(null, changeBuffer(result, { from: 11, insert: "x" })), changeBuffer(result, change));
  expect([typed?.shown.text.toString(), typed?.changes.apply(typed.base).toString()]).toEqual([shown, shown]);
});
