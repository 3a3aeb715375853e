import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { BLANK } from "../../repro/snapshot";
import { Draft, listDrafts, MAX_DRAFTS } from "./drafts";

const stored = new Map<string, string>();
const work = (source: string) => ({ ...BLANK, source });
const sources = () => listDrafts().map(({ snapshot }) => snapshot.source);

beforeEach(() => {
  stored.clear();
  let now = 0;
  vi.spyOn(Date, "now").mockImplementation(() => ++now);
  vi.stubGlobal("localStorage", {
    get length() {
      return stored.size;
    },
    key: (index: number) => [...stored.keys()][index],
    getItem: (key: string) => stored.get(key) ?? null,
    setItem: (key: string, value: string) => stored.set(key, value),
    removeItem: (key: string) => stored.delete(key),
  });
});

afterEach(() => {
  vi.unstubAllGlobals();
  vi.restoreAllMocks();
});

test("a draft that another tab changed is forked, not overwritten", () => {
  const first = new Draft();
  first.save(work("shared"));
  const second = new Draft(first.id);
  expect([first.save(work("first")), second.save(work("second"))]).toEqual(["saved", "forked"]);
  expect(sources()).toEqual(["second", "first"]);
});

test("a tab does not discard what another has written", () => {
  const first = new Draft();
  first.save(work("example"));
  new Draft(first.id).save(work("edited"));
  first.discard();
  expect(sources()).toEqual(["edited"]);
});

test("only the latest drafts are kept", () => {
  for (let number = 0; number <= MAX_DRAFTS; number++) new Draft().save(work(String(number)));
  expect(sources()).toHaveLength(MAX_DRAFTS);
  expect(sources()).not.toContain("0");
});

test("a record that cannot be read is passed over and left alone", () => {
  stored.set("tomlens:draft:v1:torn", '{"source":"a');
  new Draft().save(work("good"));
  expect(sources()).toEqual(["good"]);
  expect(stored.has("tomlens:draft:v1:torn")).toBe(true);
});

test("blocked storage fails the save and throws nothing", () => {
  vi.stubGlobal("localStorage", undefined);
  expect(new Draft().save(work("a"))).toBe("failed");
  expect(sources()).toEqual([]);
});
