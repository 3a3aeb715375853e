import { describe, expect, test, vi } from "vitest";

const ours = await import("./index.js");
vi.resetModules();
const theirs = await import("./index.js");

function thrownBy(run) {
  try {
    run();
  } catch (error) {
    return error;
  }
}

const SAMPLES = {
  Document: ({ parse }) => parse("a = 1"),
  TomlDateTime: ({ parse }) => parse("a = 07:30:00").get("a"),
  TomlError: ({ parse }) => thrownBy(() => parse("a")),
  TomlFloat: ({ TomlFloat }) => new TomlFloat(2),
  TomlVerbatim: ({ TomlVerbatim }) => new TomlVerbatim("0o644"),
};

describe("with two copies of the library in one program", () => {
  test.each(Object.keys(SAMPLES))("a %s of one is an instance of that class of the other, and of no other", (name) => {
    expect(theirs[name]).not.toBe(ours[name]);
    const value = SAMPLES[name](theirs);
    expect(Object.keys(SAMPLES).filter((each) => value instanceof ours[each])).toEqual([name]);
  });

  test("one writes the values of the other with their types", () => {
    const data = {
      at: SAMPLES.TomlDateTime(theirs),
      ratio: SAMPLES.TomlFloat(theirs),
      mode: SAMPLES.TomlVerbatim(theirs),
    };
    const text = "at = 07:30:00\nratio = 2.0\nmode = 0o644\n";
    expect(ours.stringify(data)).toBe(text);
    expect(ours.parse("").set(".", data).toString()).toBe(text);
  });

  test("one merges a document of the other", () => {
    expect(ours.parse("a = 1\n").merge(".", theirs.parse("b = 2 # two\n")).toString()).toBe("a = 1\nb = 2 # two\n");
  });

  test("a program's own subclass takes only its own instances", () => {
    class Percent extends ours.TomlFloat {}
    const values = [new Percent(1), new ours.TomlFloat(1), new theirs.TomlFloat(1)];
    expect(values.map((value) => value instanceof Percent)).toEqual([true, false, false]);
    expect(new Percent(1) instanceof theirs.TomlFloat).toBe(true);
  });

  test.each([null, 1, Object.create(null), { constructor: ours.TomlFloat }])("%o is no instance", (value) => {
    expect(value instanceof ours.TomlFloat).toBe(false);
  });
});
