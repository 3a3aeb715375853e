// Files shaped like real ones, for a run that is given no folder. They are the same on every run.
import { createHash } from "node:crypto";

const STEMS = "async byte cache clock codec crypt frame glob hash json log mime net path regex sync".split(" ");
const ENDINGS = "core derive io macros rt sys tools types util".split(" ");
const PLATFORMS = ["macosx_11_0_arm64", "manylinux_2_17_x86_64.manylinux2014_x86_64", "musllinux_1_2_aarch64", "win32"];

export const lines = (count: number, line: (index: number) => string): string =>
  Array.from({ length: count }, (_, index) => `${line(index)}\n`).join("");

const hash = (seed: string): string => createHash("sha256").update(seed).digest("hex");
const version = (index: number): string => `${index % 3}.${(index * 7) % 23}.${(index * 13) % 11}`;

function name(index: number): string {
  const lap = Math.floor(index / (STEMS.length * ENDINGS.length));
  return `${STEMS[index % STEMS.length]}-${ENDINGS[index % ENDINGS.length]}${lap || ""}`;
}

function lockedCrate(index: number): string {
  const needs = lines((index * 5) % 9, (need) => ` "${name(index + need + 1)}",`);
  return `[[package]]
name = "${name(index)}"
version = "${version(index)}"
source = "registry+https://example.com/rust/package-index"
checksum = "${hash(name(index))}"
${needs && `dependencies = [\n${needs}]\n`}`;
}

function download(file: string): string {
  const digest = hash(file);
  const size = Number.parseInt(digest.slice(0, 5), 16);
  const url = `https://files.example.com/packages/${digest.slice(0, 2)}/${digest.slice(2)}/${file}`;
  return `{ url = "${url}", hash = "sha256:${hash(digest)}", size = ${size}, upload-time = "2025-03-14T09:26:53.589Z" }`;
}

function lockedWheels(index: number): string {
  const release = `${name(index)}-${version(index)}`;
  const wheel = (build: number): string =>
    `    ${download(`${release}-cp3${build >> 2}-${PLATFORMS[build % 4]}.whl`)},`;
  const need = (other: number): string => `    { name = "${name(index + other + 1)}", marker = "os_name == 'nt'" },`;
  return `[[package]]
name = "${name(index)}"
version = "${version(index)}"
source = { registry = "https://example.com/simple" }
dependencies = [\n${lines(1 + (index % 3), need)}]
sdist = ${download(`${release}.tar.gz`)}
wheels = [\n${lines(index % 5 ? 1 : 64, wheel)}]
`;
}

function manifest(size: number): string {
  const dependency = (index: number): string =>
    index % 3
      ? `${name(index)} = "${version(index)}"`
      : `${name(index)} = { version = "${version(index)}", features = ["std", "serde"], optional = true } # for the CLI`;
  return `[package]
name = "${name(size)}"
version = "${version(size)}"
edition.workspace = true
description = """
Reads, checks and rewrites the "${name(size)}" format."""

# Keep these sorted.
[dependencies]
${lines(size, dependency)}
[target.'cfg(windows)'.dependencies]
${lines(size >> 2, dependency)}
[profile.release]
lto = true
opt-level = 3
`;
}

function service(size: number): string {
  const listener = (index: number): string => `[listeners.${name(index)}]
  # Whether this listener starts with the service. A listener that is
  # turned off keeps its settings and can be started later.
  enabled = ${index % 2 === 0}
  port    = ${8000 + index}
  timeout = ${index}.5 # seconds
  pattern = '^/api/v${index}/\\w+$'
  # certificate = "/etc/ssl/${name(index)}.pem"
`;
  return `# Service settings — every value shown is the default.\nsince = 2024-05-01T08:00:00Z\n\n${lines(size, listener)}`;
}

function keymap(size: number): string {
  const binding = (index: number): string =>
    `\t{ on = ["g", "${index}"], run = "open ${name(index)}", desc = "Go to the \\"${name(index)}\\" view" },`;
  const colour = (index: number): string => `"ui.${name(index)}" = { fg = "#${hash(name(index)).slice(0, 6)}" }`;
  return `[keys]\nleader = "space"\nbindings = [\n${lines(size, binding)}]\n\n[theme]\n${lines(size, colour)}`;
}

/** File names and their text. */
export function sampleFiles(): [string, string][] {
  const configs = [manifest, service, keymap].flatMap((write) =>
    [4, 8, 12, 20, 32, 60].map((size): [string, string] => [`${write.name}-${size}.toml`, write(size)]),
  );
  return [
    ...configs,
    ["Cargo.lock", `# Generated. Do not edit.\nversion = 4\n\n${lines(750, lockedCrate)}`],
    ["uv.lock", `version = 1\nrequires-python = ">=3.10"\n\n${lines(150, lockedWheels)}`],
  ];
}
