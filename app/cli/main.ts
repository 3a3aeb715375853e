#!/usr/bin/env node
import { fileURLToPath } from "node:url";
import { version } from "../../package.json";
import { openBrowser } from "./open-browser.js";
import { HELP, parseOptions } from "./options.js";
import { serveSite } from "./server.js";

async function main(): Promise<void> {
  const options = parseOptions(process.argv.slice(2));
  if (options.help) return console.log(HELP);
  if (options.version) return console.log(version);
  // This file runs from dist/cli, beside the site in dist/app.
  const { url } = await serveSite(fileURLToPath(new URL("../app", import.meta.url)), options.port);
  console.log(`The playground is at ${url} (Ctrl+C stops it)`);
  if (options.open && !(await openBrowser(url))) console.log("No browser could be opened. Open that address yourself.");
}

main().catch((error: Error) => {
  console.error(`tomlens: ${error.message}`);
  process.exitCode = 1;
});
