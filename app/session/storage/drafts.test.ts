import { afterEach, beforeEach, describe, expect, test, vi } from "vitest";
import { BLANK } from "../../repro/snapshot";
import { COURSE } from "../../shared/course";
import { Draft, listAttempts, listDrafts, listSaved, MAX_DRAFTS } from "./drafts";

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

describe("attempts at lessons", () => {
  const exercise = { title: "", instructions: "", source: "", edits: "", goal: "a = 1" };
  const attempt = (source: string, example = "tables", fields = {}) => ({ ...work(source), example, ...fields });
  const attempts = () => listAttempts().map(({ snapshot }) => snapshot.source);
  const storeAsReleased = (id: string, snapshot) =>
    stored.set(`tomlens:draft:v1:${id}`, JSON.stringify({ savedAt: 0, ...snapshot }));

  test("push out no draft, and no draft pushes them out", () => {
    for (let number = 0; number < MAX_DRAFTS; number++) new Draft().save(work(String(number)));
    const before = sources();
    for (const { id } of COURSE) for (const fields of [{}, { exercise }]) new Draft().save(attempt(id, id, fields));
    expect(sources()).toEqual(before);
    new Draft().save(work("one more"));
    expect(attempts()).toHaveLength(COURSE.length * 2);
  });

  test("are one for a lesson's example and one for its exercise, the latest first", () => {
    new Draft().save(attempt("first"));
    new Draft().save(attempt("answer", "tables", { exercise }));
    new Draft().save(attempt("second"));
    expect(attempts()).toEqual(["second", "answer"]);
  });

  test("keep their order within one millisecond", () => {
    vi.mocked(Date.now).mockReturnValue(5);
    new Draft().save(attempt("example"));
    new Draft().save(attempt("answer", "tables", { exercise }));
    expect(attempts()).toEqual(["answer", "example"]);
  });

  test("are found again by their id", () => {
    const first = new Draft();
    first.save(attempt("a"));
    expect(listSaved()).toMatchObject([{ id: first.id }]);
    expect(new Draft(first.id).isStored).toBe(true);
  });

  test("are not forked into drafts by a second tab", () => {
    const first = new Draft();
    first.save(attempt("a"));
    new Draft(first.id).save(attempt("b"));
    expect(first.save(attempt("c"))).toBe("saved");
    expect([attempts(), sources()]).toEqual([["c"], []]);
  });

  test("do not include work on a sample", () => {
    new Draft().save(attempt("mine", "cargo"));
    expect([attempts(), sources()]).toEqual([[], ["mine"]]);
  });

  test("become drafts when they leave their lesson", () => {
    const draft = new Draft();
    draft.save(attempt("a"));
    draft.save(work("a"));
    expect([attempts(), sources()]).toEqual([[], ["a"]]);
  });

  test("that release 0.2.0 stored as drafts are all kept, and do not count", () => {
    for (let number = 0; number < MAX_DRAFTS; number++) storeAsReleased(`old${number}`, attempt(`old ${number}`));
    for (let number = 0; number < MAX_DRAFTS; number++) new Draft().save(work(String(number)));
    expect(sources()).toHaveLength(MAX_DRAFTS * 2);
    expect(attempts()).toHaveLength(MAX_DRAFTS);
  });

  test("that release 0.2.0 stored as drafts move when they are saved again", () => {
    storeAsReleased("old", attempt("a"));
    new Draft("old").save(attempt("b"));
    expect([attempts(), sources()]).toEqual([["b"], []]);
  });
});
