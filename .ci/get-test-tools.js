// Installs the programs without which `npm test` skips some tests, or is slower, so that CI skips none.
import { spawnSync } from "node:child_process";
import { aptInstall, howToInstall, isDebian, isRoot, run } from "./shell.js";

const PACKAGES = [
  "chromium-headless-shell",
  // The journey in Firefox and in WebKit
  "firefox-esr webkit2gtk-driver xvfb xauth dbus-x11",
  // Copied commands and diffs
  "zsh fish patch",
  // Exported programs
  `python3-tomlkit librust-toml-edit-dev${spawnSync("cargo", ["--version"]).status === 0 ? "" : " cargo"}`,
].flatMap((names) => names.split(" "));

const isInstalled = (name) => /^Status: .* installed$/m.test(spawnSync("dpkg-query", ["--status", name]).stdout);

if (isDebian) {
  const missing = PACKAGES.filter((name) => !isInstalled(name));
  if (missing.length && isRoot) run(aptInstall(missing.join(" ")));
  else if (missing.length)
    console.log(`Some tests will be skipped for want of a program. ${howToInstall(missing.join(" "))}`);
} else {
  console.log(`This is not Debian. Tests are skipped where they need what these packages hold: ${PACKAGES.join(" ")}`);
}
