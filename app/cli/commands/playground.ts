import { fileURLToPath } from "node:url";
import { version } from "../../../package.json";
import { print } from "../io/output.js";
import { openBrowser } from "../open-browser.js";
import { OpenedFile } from "../opened-file.js";
import { HELP, parseOptions } from "../options.js";
import { serveSite } from "../server.js";

// This file runs from dist/cli, beside the site in dist/app.
const SITE = fileURLToPath(new URL("../app", import.meta.url));

export async function run(args: string[]): Promise<void> {
  const options = parseOptions(args);
  if (options.help) return print(HELP);
  if (options.version) return print(`${version}\n`);
  const file = options.file === undefined ? undefined : await OpenedFile.open(options.file);
  const { url } = await serveSite(SITE, options.port, file).catch(async (error: Error) => {
    if (!options.anyPort) throw error;
    const elsewhere = await serveSite(SITE, 0, file);
    console.error(`Port ${options.port} is taken, so this playground has another, with drafts of its own.`);
    return elsewhere;
  });
  const address = url + (file?.query ?? "");
  console.log(`The playground is at ${address} (Ctrl+C stops it)`);
  if (options.open && !(await openBrowser(address)))
    console.log("No browser could be opened. Open that address yourself.");
}
