import { parse } from "smol-toml";
import { expect, test } from "vitest";
import { sampleFiles } from "./samples.js";

test.each(sampleFiles())("the generated %s is valid TOML", (_name, text) => {
  expect(parse(text)).not.toEqual({});
});
