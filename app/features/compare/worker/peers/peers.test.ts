import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { PEERS } from "./peers";

const installed = (name, file) => readFileSync(`node_modules/${name}/${file}`, "latin1");
const licences = readFileSync("public/licences.txt", "latin1");
const wasm = installed("@rainbowatcher/toml-edit-js", "index_bg.wasm");

test.each(Object.keys(PEERS))("%s is named with the version that is installed", (tool) => {
  const [, name, version] = /(.+)@(.+)/.exec(PEERS[tool].package);
  expect(JSON.parse(installed(name, "package.json")).version).toBe(version);
  if (tool === "toml_edit") expect(/toml_edit-([\d.]+)/.exec(wasm)[1]).toBe(PEERS[tool].version);
  else expect(PEERS[tool].version).toBe(version);
});

test.each(["@decimalturn/toml-patch", "smol-toml"])("the site has the licence of %s", (name) => {
  const words = (text) => text.replace(/\s+/g, " ").trim();
  expect(words(licences)).toContain(words(installed(name, "LICENSE")));
});

test("the site credits each crate that the WebAssembly names", () => {
  const crates = new Set(Array.from(wasm.matchAll(/\/([a-z_-]+)-\d+\.\d+\.\d+[^/]*\/src\//g), ([, name]) => name));
  expect(crates).toContain("toml_edit");
  expect([...crates].filter((name) => !licences.includes(name))).toEqual([]);
});
