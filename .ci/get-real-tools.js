// Installs uv, cargo and tomlkit from conda-forge, for the tests of `tomlens repro`.
import { spawnSync } from "node:child_process";
import { rmSync } from "node:fs";
import { hasRealTools, REAL_TOOLS, REAL_TOOLS_FOLDER } from "./real-tools.js";
import { run } from "./shell.js";

if (hasRealTools()) console.log(`The tests of tomlens repro use the tools in ${REAL_TOOLS_FOLDER}`);
else if (spawnSync("micromamba", ["--version"]).status === 0) {
  const packages = Object.entries(REAL_TOOLS).map(([name, version]) => `${name}=${version}`);
  rmSync(REAL_TOOLS_FOLDER, { recursive: true, force: true });
  run(`micromamba create --yes --quiet --prefix "${REAL_TOOLS_FOLDER}" --channel conda-forge ${packages.join(" ")}`);
} else console.log("There is no micromamba, so the tests of tomlens repro on uv, cargo and tomlkit will be skipped.");
